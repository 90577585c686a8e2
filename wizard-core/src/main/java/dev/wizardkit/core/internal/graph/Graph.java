package dev.wizardkit.core.internal.graph;

import dev.wizardkit.core.Transition;
import dev.wizardkit.core.internal.data.DataModel;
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

/**
 * A checked definition's steps, linked and indexed so that a move has almost nothing to look up.
 */
public final class Graph<T> {
  public final List<StepNode<T>> nodes = new ArrayList<>();
  public final StepNode<T> initial;
  public final Ownership<T> ownership;
  public final List<StepNode<T>> gated;
  public final List<StepNode<T>> submitting;
  public final boolean hasTimers;
  private final Map<String, StepNode<T>> byId = new LinkedHashMap<>();

  public Graph(List<StepSpec<T>> steps, String initialId, DataModel<T> model) {
    for (StepSpec<T> spec : steps) {
      StepNode<T> node = new StepNode<>(nodes.size(), spec);
      nodes.add(node);
      byId.put(spec.id, node);
    }
    initial = node(initialId);
    ownership = new Ownership<>(nodes, model);
    findReach();
    nodes.forEach(this::link);
    gated = nodes.stream().filter(node -> !node.gates.isEmpty()).toList();
    submitting = nodes.stream().filter(StepNode::submits).toList();
    hasTimers = nodes.stream().anyMatch(node -> !node.timers.isEmpty());
  }

  public static String unknownStep(String id, Collection<String> known) {
    return "There is no step \"" + id + "\". Steps are: " + String.join(", ", known);
  }

  /** For an id that a programmer gave. */
  public StepNode<T> node(String id) {
    StepNode<T> node = byId.get(id);
    if (node == null) {
      throw new IllegalArgumentException(unknownStep(id, byId.keySet()));
    }
    return node;
  }

  /** For an id that may come from an end user. */
  public StepNode<T> target(String id) {
    StepNode<T> node = byId.get(id);
    if (node == null) {
      throw Refusal.unreachable(unknownStep(id, byId.keySet()));
    }
    return node;
  }

  /**
   * Depth first, without recursion. A step still on the stack closes a loop, and has no reach to
   * give yet.
   */
  private void findReach() {
    record Frame<T>(StepNode<T> node, Iterator<StepNode<T>> successors) {}
    BitSet entered = new BitSet();
    Deque<Frame<T>> stack = new ArrayDeque<>();
    entered.set(initial.index);
    stack.push(new Frame<>(initial, successors(initial).iterator()));
    while (!stack.isEmpty()) {
      Frame<T> top = stack.element();
      if (top.successors.hasNext()) {
        StepNode<T> next = top.successors.next();
        if (!entered.get(next.index)) {
          entered.set(next.index);
          stack.push(new Frame<>(next, successors(next).iterator()));
        }
      } else {
        stack.pop();
        successors(top.node).forEach(next -> top.node.reach.or(next.reach));
        top.node.reach.set(top.node.index);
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
      drops.clear(from.index);
      edges.add(new StepNode.Edge<>(transition, target, drops.isEmpty() ? new BitSet(0) : drops));
    }
    return edges;
  }
}
