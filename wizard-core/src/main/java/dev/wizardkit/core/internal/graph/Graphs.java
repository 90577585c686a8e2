package dev.wizardkit.core.internal.graph;

import dev.wizardkit.core.internal.data.DataModel;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A definition's graphs. It has one, unless entries or row rules make its steps depend on the
 * length of lists. Safe from any thread.
 */
public final class Graphs<T> {
  /** Of entries' steps and rows with rules, in one run. */
  static final int MAX_SIZE = 10_000;

  private static final int KEPT = 32;

  /** With all lists empty. */
  public final Graph<T> base;

  /** As declared. */
  public final List<StepSpec<T>> steps;

  private final String initial;
  private final DataModel<T> model;

  /** By the lengths of their lists, least recently used first. Guarded by itself. */
  private final Map<List<Integer>, SoftReference<Graph<T>>> recent =
      new LinkedHashMap<>(4, 0.75f, true);

  public Graphs(List<StepSpec<T>> steps, String initial, DataModel<T> model) {
    this.steps = steps;
    this.initial = initial;
    this.model = model;
    this.base = new Graph<>(steps, initial, model, list -> 0);
  }

  /**
   * The graph with the entries and rows that the data has. Throws a {@link Refusal} past the
   * limits.
   */
  public Graph<T> of(T data) {
    if (base.fits(data)) {
      return base;
    }
    List<Integer> lengths = new ArrayList<>();
    measure(steps, data, lengths, 0);
    synchronized (recent) {
      SoftReference<Graph<T>> kept = recent.get(lengths);
      Graph<T> known = kept == null ? null : kept.get();
      if (known != null) {
        return known;
      }
    }
    Graph<T> graph = new Graph<>(steps, initial, model, list -> Graph.length(list, data));
    synchronized (recent) {
      recent.put(lengths, new SoftReference<>(graph));
      if (recent.size() > KEPT) {
        recent.remove(recent.keySet().iterator().next());
      }
    }
    return graph;
  }

  /** As {@link #of}, for data that a programmer gave. */
  public Graph<T> require(T data) {
    try {
      return of(data);
    } catch (Refusal tooLarge) {
      throw new IllegalArgumentException(tooLarge.getMessage(), tooLarge);
    }
  }

  private int measure(List<StepSpec<T>> specs, T data, List<Integer> lengths, int sizeBefore) {
    int size = sizeBefore;
    for (StepSpec<T> spec : specs) {
      for (RowRules rules : spec.rows) {
        int rows = Graph.length(model.field(rules.list()), data);
        lengths.add(rows);
        size = within(size + rows);
      }
      RepeatSpec<T> repeat = spec.repeat;
      if (repeat != null) {
        int entries = Graph.length(model.field(repeat.field()), data);
        if (entries > RepeatSpec.MAX_ENTRIES) {
          throw Refusal.unreachable(
              "\"" + repeat.field() + "\" can have at most " + RepeatSpec.MAX_ENTRIES + " entries");
        }
        lengths.add(entries);
        for (int i = 0; i < entries; i++) {
          List<StepSpec<T>> entry = repeat.entrySteps().apply(i);
          size = measure(entry, data, lengths, within(size + entry.size()));
        }
      }
    }
    return size;
  }

  private static boolean isIndex(String id, int start, int end) {
    boolean digits = end > start && end - start <= 3;
    for (int i = start; digits && i < end; i++) {
      digits = id.charAt(i) >= '0' && id.charAt(i) <= '9';
    }
    return digits;
  }

  private static int within(int size) {
    if (size > MAX_SIZE) {
      throw Refusal.unreachable(
          "A run can have at most " + MAX_SIZE + " steps in entries and rows with rules");
    }
    return size;
  }

  /** The step with this id, also that of an entry which no session has. */
  public StepSpec<T> step(String id) {
    StepSpec<T> ofEntry = base.find(id) == null ? search(steps, id) : null;
    return ofEntry != null ? ofEntry : base.node(id).spec;
  }

  private @Nullable StepSpec<T> search(List<StepSpec<T>> specs, String id) {
    for (StepSpec<T> spec : specs) {
      if (spec.id.equals(id)) {
        return spec;
      } else if (spec.repeat != null
          && id.startsWith(spec.id)
          && id.startsWith("[", spec.id.length())) {
        int start = spec.id.length() + 1;
        int end = id.indexOf(']', start);
        return isIndex(id, start, end)
            ? search(spec.repeat.entrySteps().apply(Integer.parseInt(id, start, end, 10)), id)
            : null;
      }
    }
    return null;
  }
}
