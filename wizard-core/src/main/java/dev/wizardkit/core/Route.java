package dev.wizardkit.core;

import dev.wizardkit.core.internal.data.FieldPath;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The steps that a state's answers lead through, and the answers as they count. Immutable. */
final class Route<T> {
  /** In {@code positions}: the walk has not come there, and still might. */
  static final int UNSEEN = -1;

  /** In {@code positions}: on another branch. */
  static final int DROPPED = -2;

  /** In {@code positions}: passed over. */
  static final int DISABLED = -3;

  /** What few routes have. */
  static final class Details<T> {
    /** The step to which Next leads back from the last one. */
    @Nullable Node<T> loopTarget;

    /** What a predicate threw. The route from {@code failureAt} on is then a guess. */
    @Nullable RuntimeException failure;

    int failureAt = Integer.MAX_VALUE;
    final Map<Node<T>, Set<String>> hidden = new HashMap<>();

    /** For each step on which choices apply, the enabled ones. */
    final Map<Node<T>, List<Node<T>>> choices = new HashMap<>();
  }

  final T answers;

  /** How many steps at the start lie behind the barrier. */
  final int closed;

  /**
   * Whether the wizard can be finished from the last step; if not, the route loops, waits or
   * aborts.
   */
  final boolean finishes;

  private final List<Node<T>> nodes;
  private final int[] order;
  private final int[] positions;
  private final int size;
  private final @Nullable Details<T> details;

  Route(
      List<Node<T>> nodes,
      int[] order,
      int[] positions,
      int size,
      int closed,
      boolean finishes,
      T answers,
      @Nullable Details<T> details) {
    this.nodes = nodes;
    this.order = order;
    this.positions = positions;
    this.size = size;
    this.closed = closed;
    this.finishes = finishes;
    this.answers = answers;
    this.details = details;
  }

  int size() {
    return size;
  }

  Node<T> at(int position) {
    return nodes.get(order[position]);
  }

  /** Negative for a step that is not on the route. */
  int position(Node<T> step) {
    return positions[step.index];
  }

  boolean contains(Node<T> step) {
    return position(step) >= 0;
  }

  boolean isClosed(Node<T> step) {
    return contains(step) && position(step) < closed;
  }

  List<Node<T>> steps(int from, int to) {
    return IntStream.range(from, to).mapToObj(this::at).toList();
  }

  boolean hasSameSteps(Route<?> other) {
    return closed == other.closed && Arrays.equals(order, 0, size, other.order, 0, other.size);
  }

  boolean hasSameChoices(Route<T> other) {
    return (details == null ? Map.of() : details.choices)
        .equals(other.details == null ? Map.of() : other.details.choices);
  }

  @Nullable Node<T> loopTarget() {
    return details == null ? null : details.loopTarget;
  }

  /** Whether a predicate threw on the way to this position. */
  boolean isGuessAt(int position) {
    return details != null && details.failureAt <= position;
  }

  void requireCertainAt(int position) {
    if (details != null && details.failure != null && isGuessAt(position)) {
      throw details.failure;
    }
  }

  Set<String> hiddenFields(Node<T> step) {
    return details == null ? Set.of() : details.hidden.getOrDefault(step, Set.of());
  }

  boolean hides(Node<T> step, String field) {
    return hides(hiddenFields(step), field);
  }

  static boolean hides(Set<String> hidden, String field) {
    return !hidden.isEmpty() && hidden.stream().anyMatch(name -> FieldPath.covers(name, field));
  }

  List<String> shownFields(Node<T> step) {
    List<String> all = step.step.fields();
    return hiddenFields(step).isEmpty()
        ? all
        : all.stream().filter(field -> !hides(step, field)).toList();
  }

  List<Node<T>> choices(Node<T> step) {
    return details == null ? List.of() : details.choices.getOrDefault(step, List.of());
  }
}
