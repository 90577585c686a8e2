package dev.wizardkit.core.internal.graph;

import dev.wizardkit.core.internal.data.DataModel;
import dev.wizardkit.core.internal.data.FieldPath;
import java.lang.ref.SoftReference;
import java.util.List;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A definition's graphs. It has one, unless entries or row rules make its steps depend on the
 * length of lists. Safe from any thread.
 */
public final class Graphs<T> {
  private static final int KEPT = 32;

  /** With all lists empty. */
  public final Graph<T> base;

  /** As declared. */
  public final List<StepSpec<T>> steps;

  private final String initial;
  private final DataModel<T> model;

  /** Newest first. Threads that race may lose one, which is then made again. */
  private volatile List<SoftReference<Graph<T>>> recent = List.of();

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
    List<SoftReference<Graph<T>>> known = recent;
    for (SoftReference<Graph<T>> kept : known) {
      Graph<T> graph = kept.get();
      if (graph != null && graph.fits(data)) {
        return graph;
      }
    }
    Graph<T> graph = new Graph<>(steps, initial, model, list -> Graph.length(list, data));
    recent =
        Stream.concat(Stream.of(new SoftReference<>(graph)), known.stream()).limit(KEPT).toList();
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

  /** The step with this id, also that of an entry which no session has. */
  public StepSpec<T> step(String id) {
    StepSpec<T> ofEntry = base.find(id) == null ? search(steps, id) : null;
    return ofEntry != null ? ofEntry : base.node(id).spec;
  }

  private @Nullable StepSpec<T> search(List<StepSpec<T>> specs, String id) {
    for (StepSpec<T> spec : specs) {
      if (spec.id.equals(id)) {
        return spec;
      } else if (spec.repeat != null && id.startsWith(spec.id + "[")) {
        Matcher index = FieldPath.ENTRY_INDEX.matcher(id).region(spec.id.length(), id.length());
        return index.lookingAt()
            ? search(spec.repeat.entrySteps().apply(Integer.parseInt(index.group(1))), id)
            : null;
      }
    }
    return null;
  }
}
