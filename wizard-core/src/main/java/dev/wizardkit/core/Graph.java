package dev.wizardkit.core;

import dev.wizardkit.core.WizardSnapshot.Mark;
import dev.wizardkit.core.internal.data.DataModel;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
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
final class Graph<T> {
  final List<Node<T>> nodes = new ArrayList<>();
  final Node<T> initial;
  final Ownership<T> ownership;
  final List<Node<T>> gated;
  final List<Node<T>> submitting;
  final boolean hasTimers;
  final Mark<?>[] noMarks;
  final RouteMemo<T> routes = new RouteMemo<>();

  private final Map<String, Node<T>> byId = new LinkedHashMap<>();

  Graph(List<StepSpec<T>> steps, String initialId, DataModel<T> model) {
    for (StepSpec<T> spec : steps) {
      Node<T> node = new Node<>(nodes.size(), spec);
      nodes.add(node);
      byId.put(spec.id, node);
    }
    initial = node(initialId);
    ownership = new Ownership<>(nodes, model);
    findReach();
    nodes.forEach(this::link);
    gated = nodes.stream().filter(node -> !node.gates.isEmpty()).toList();
    submitting = nodes.stream().filter(Node::submits).toList();
    hasTimers = nodes.stream().anyMatch(node -> !node.timers.isEmpty());
    noMarks = new Mark<?>[nodes.size()];
    Arrays.fill(noMarks, Mark.none());
  }

  static String unknownStep(String id, Collection<String> known) {
    return "There is no step \"" + id + "\". Steps are: " + String.join(", ", known);
  }

  /** For an id that a programmer gave. */
  Node<T> node(String id) {
    Node<T> node = byId.get(id);
    if (node == null) {
      throw new IllegalArgumentException(unknownStep(id, byId.keySet()));
    }
    return node;
  }

  /** For an id that may come from an end user. */
  Node<T> target(String id) {
    Node<T> node = byId.get(id);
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
    record Frame<T>(Node<T> node, Iterator<Node<T>> successors) {}
    BitSet entered = new BitSet();
    Deque<Frame<T>> stack = new ArrayDeque<>();
    entered.set(initial.index);
    stack.push(new Frame<>(initial, successors(initial).iterator()));
    while (!stack.isEmpty()) {
      Frame<T> top = stack.element();
      if (top.successors.hasNext()) {
        Node<T> next = top.successors.next();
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

  private List<Node<T>> successors(Node<T> node) {
    return node.spec.allTransitions().map(transition -> node(transition.target())).toList();
  }

  private void link(Node<T> node) {
    Ways<T> ways = node.spec.ways;
    node.exits = exits(node, ways);
    node.spec.gates.forEach(
        gate ->
            node.gates.add(
                new Node.Gate<>(
                    gate.condition(),
                    exits(node, gate.bypass()),
                    gate.section() == null ? node.fields : ownership.claimsIn(gate.section()))));
    node.events.addAll(edges(node, ways, Transition.Kind.EVENT));
    node.timers.addAll(edges(node, ways, Transition.Kind.TIMER));
    node.timers.sort(Comparator.comparing(timer -> timer.transition().delay().orElseThrow()));
  }

  private Node.Exits<T> exits(Node<T> node, Ways<T> ways) {
    List<Node.Edge<T>> next = edges(node, ways, Transition.Kind.NEXT);
    List<Node.Edge<T>> choices = edges(node, ways, Transition.Kind.CHOICE);
    if (!choices.isEmpty()) {
      next.stream()
          .filter(n -> choices.stream().noneMatch(c -> c.target() == n.target()))
          .forEach(choices::add);
    }
    return new Node.Exits<>(
        edges(node, ways, Transition.Kind.BRANCH),
        choices,
        next.isEmpty() ? null : next.get(0),
        ways.ends());
  }

  private List<Node.Edge<T>> edges(Node<T> from, Ways<T> ways, Transition.Kind kind) {
    List<Node.Edge<T>> edges = new ArrayList<>();
    for (Transition<T> transition : ways.of(kind)) {
      Node<T> target = node(transition.target());
      BitSet drops = (BitSet) from.reach.clone();
      drops.andNot(target.reach);
      drops.clear(from.index);
      edges.add(new Node.Edge<>(transition, target, drops.isEmpty() ? new BitSet(0) : drops));
    }
    return edges;
  }
}
