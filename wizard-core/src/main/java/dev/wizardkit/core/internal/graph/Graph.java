package dev.wizardkit.core.internal.graph;

import dev.wizardkit.core.Transition;
import dev.wizardkit.core.internal.data.DataField;
import dev.wizardkit.core.internal.data.DataModel;
import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.core.internal.data.Values;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A checked definition's steps, linked and indexed so that a move has almost nothing to look up.
 */
public final class Graph<T> {
  /** Of entries' steps and rows with rules, in one run. */
  private static final int MAX_SIZE = 10_000;

  public final List<StepNode<T>> nodes = new ArrayList<>();
  public final StepNode<T> initial;
  public final Ownership<T> ownership;
  public final List<StepNode<T>> gated;
  public final List<StepNode<T>> submitting;
  public final boolean hasTimers;
  public final boolean hasHubs;
  public boolean hasLoop;
  public int entryCount;
  private int size;

  private record ListLength<T>(DataField<T> list, int length) {}

  /** The lists that its entries and row rules were made for. */
  private final List<ListLength<T>> lists = new ArrayList<>();

  private final Map<String, StepNode<T>> byId = new LinkedHashMap<>();

  Graph(
      List<StepSpec<T>> steps,
      String initialId,
      DataModel<T> model,
      ToIntFunction<DataField<T>> lengths) {
    add(steps, null, model, lengths);
    initial = node(initialId);
    ownership = new Ownership<>(nodes, model);
    findReach(initial);
    nodes.forEach(hub -> hub.parts.forEach(part -> findReach(node(part.spec.start()))));
    nodes.forEach(this::link);
    hasHubs = nodes.stream().anyMatch(node -> node.spec.isHub());
    gated = nodes.stream().filter(node -> !node.gates.isEmpty()).toList();
    submitting = nodes.stream().filter(StepNode::submits).toList();
    hasTimers = nodes.stream().anyMatch(node -> !node.timers.isEmpty());
  }

  /** Adds the steps of one part or of the top level, each hub followed by its parts. */
  private void add(
      List<StepSpec<T>> specs,
      @Nullable PartNode<T> part,
      DataModel<T> model,
      ToIntFunction<DataField<T>> lengths) {
    List<StepNode<T>> level = part == null ? new ArrayList<>() : part.steps;
    String partId = part == null || part.row != null ? null : part.id();
    for (StepSpec<T> spec :
        specs.stream().filter(step -> Objects.equals(step.partId, partId)).toList()) {
      StepSpec<T> rules = spec.rows.isEmpty() ? spec : spec.fieldRules();
      for (RowRules row : spec.rows) {
        int rows = measure(model.field(row.list()), lengths);
        grow(rows);
        IntStream.range(0, rows).forEach(i -> row.addTo(rules, i, model));
      }
      StepNode<T> node = new StepNode<>(nodes.size(), spec, rules, part, level);
      nodes.add(node);
      level.add(node);
      byId.put(spec.id, node);
      for (PartSpec task : PartOrder.of(spec.tasks)) {
        PartNode<T> section = new PartNode<>(task, node, null);
        node.parts.stream()
            .filter(earlier -> task.after().contains(earlier.id()))
            .forEach(section.after::add);
        node.parts.add(section);
        add(specs, section, model, lengths);
      }
      RepeatSpec<T> repeat = spec.repeat;
      int entries = repeat == null ? 0 : measure(model.field(repeat.field()), lengths);
      if (repeat != null && entries > RepeatSpec.MAX_ENTRIES) {
        throw repeat.full(RepeatSpec.MAX_ENTRIES);
      }
      for (int i = 0; repeat != null && i < entries; i++) {
        String id = FieldPath.row(spec.id, i);
        node.parts.add(
            new PartNode<>(
                new PartSpec(
                    id, spec.title, id + "." + repeat.definition().initialStep().id(), List.of()),
                node,
                model.field(FieldPath.row(repeat.field(), i))));
        List<StepSpec<T>> entry = repeat.entrySteps().apply(i);
        grow(entry.size());
        add(entry, node.parts.get(i), model, lengths);
        entryCount++;
      }
    }
  }

  private void grow(int by) {
    size += by;
    if (size > MAX_SIZE) {
      throw Refusal.unreachable(
          "A run can have at most " + MAX_SIZE + " steps in entries and rows with rules");
    }
  }

  private int measure(DataField<T> list, ToIntFunction<DataField<T>> lengths) {
    int length = lengths.applyAsInt(list);
    lists.add(new ListLength<>(list, length));
    return length;
  }

  static <T> int length(DataField<T> list, T data) {
    return Values.elements(list.get(data)).size();
  }

  /** Whether an edit can make another graph necessary. */
  public boolean dependsOnLists() {
    return !lists.isEmpty();
  }

  /** Whether the data has the entries and rows that this graph was made for. */
  public boolean fits(T data) {
    for (int i = 0; i < lists.size(); i++) {
      if (length(lists.get(i).list, data) != lists.get(i).length) {
        return false;
      }
    }
    return true;
  }

  public @Nullable StepNode<T> find(String id) {
    return byId.get(id);
  }

  private String unknownStep(String id) {
    return unknownStep(
        id, nodes.stream().filter(node -> node.entry == null).map(StepNode::id).toList());
  }

  public static String unknownStep(String id, Collection<String> known) {
    return "There is no step \"" + id + "\". Steps are: " + String.join(", ", known);
  }

  /** For an id that a programmer gave. */
  public StepNode<T> node(String id) {
    StepNode<T> node = byId.get(id);
    if (node == null) {
      throw new IllegalArgumentException(unknownStep(id));
    }
    return node;
  }

  /** For an id that may come from an end user. */
  public StepNode<T> target(String id) {
    StepNode<T> node = byId.get(id);
    if (node == null) {
      throw Refusal.unreachable(unknownStep(id));
    }
    return node;
  }

  /**
   * Depth first, without recursion. A step still on the stack closes a loop, and has no reach to
   * give yet.
   */
  private void findReach(StepNode<T> start) {
    record Frame<T>(StepNode<T> node, Iterator<StepNode<T>> successors) {}
    BitSet entered = new BitSet();
    Deque<Frame<T>> stack = new ArrayDeque<>();
    entered.set(start.place);
    stack.push(new Frame<>(start, successors(start).iterator()));
    while (!stack.isEmpty()) {
      Frame<T> top = stack.element();
      if (top.successors.hasNext()) {
        StepNode<T> next = top.successors.next();
        hasLoop |= entered.get(next.place) && !next.reach.get(next.place);
        if (!entered.get(next.place)) {
          entered.set(next.place);
          stack.push(new Frame<>(next, successors(next).iterator()));
        }
      } else {
        stack.pop();
        successors(top.node).forEach(next -> top.node.reach.or(next.reach));
        top.node.reach.set(top.node.place);
      }
    }
  }

  private List<StepNode<T>> successors(StepNode<T> node) {
    return node.spec.allTransitions().map(transition -> node(transition.target())).toList();
  }

  private void link(StepNode<T> node) {
    WaysOut<T> ways = node.spec.ways;
    node.exits = exits(node, ways);
    node.spec.gates.forEach(
        gate ->
            node.gates.add(
                new StepNode.Gate<>(
                    gate.condition(),
                    exits(node, gate.bypass()),
                    gate.section() == null ? node.fields : ownership.claimsIn(gate.section()))));
    node.events.addAll(edges(node, ways, Transition.Kind.EVENT));
    node.timers.addAll(edges(node, ways, Transition.Kind.TIMER));
    node.timers.sort(Comparator.comparing(timer -> timer.transition().delay().orElseThrow()));
  }

  private StepNode.Exits<T> exits(StepNode<T> node, WaysOut<T> ways) {
    List<StepNode.Edge<T>> next = edges(node, ways, Transition.Kind.NEXT);
    List<StepNode.Edge<T>> choices = edges(node, ways, Transition.Kind.CHOICE);
    if (!choices.isEmpty()) {
      next.stream()
          .filter(n -> choices.stream().noneMatch(c -> c.target() == n.target()))
          .forEach(choices::add);
    }
    return new StepNode.Exits<>(
        edges(node, ways, Transition.Kind.BRANCH),
        choices,
        next.isEmpty() ? null : next.get(0),
        ways.ends());
  }

  private List<StepNode.Edge<T>> edges(StepNode<T> from, WaysOut<T> ways, Transition.Kind kind) {
    List<StepNode.Edge<T>> edges = new ArrayList<>();
    for (TransitionSpec<T> transition : ways.of(kind)) {
      StepNode<T> target = node(transition.target());
      BitSet drops = (BitSet) from.reach.clone();
      drops.andNot(target.reach);
      drops.clear(from.place);
      edges.add(new StepNode.Edge<>(transition, target, drops.isEmpty() ? new BitSet(0) : drops));
    }
    return edges;
  }
}
