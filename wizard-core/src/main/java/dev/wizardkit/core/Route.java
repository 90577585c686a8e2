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
    private static final Details<?> NONE = new Details<>();

    @SuppressWarnings("unchecked") // It holds nothing.
    static <T> Details<T> none() {
      return (Details<T>) NONE;
    }

    /** The step to which Next leads back from the last one. */
    @Nullable Node<T> loopTarget;

    /** What a predicate threw. The route from {@code failureAt} on is then a guess. */
    @Nullable RuntimeException failure;

    int failureAt = Integer.MAX_VALUE;
    final Map<Node<T>, Set<String>> hidden = new HashMap<>();

    /** For each step on which choices apply, the enabled ones. */
    final Map<Node<T>, List<Node<T>>> choices = new HashMap<>();
  }

  final Layout<T> layout;
  final T answers;

  Route(Layout<T> layout, T answers) {
    this.layout = layout;
    this.answers = answers;
  }

  /** How many steps at the start lie behind the barrier. */
  int closed() {
    return layout.closed();
  }

  /**
   * Whether the wizard can be finished from the last step; if not, the route loops, waits or
   * aborts.
   */
  boolean finishes() {
    return layout.finishes();
  }

  int size() {
    return layout.size();
  }

  Node<T> at(int position) {
    return layout.nodes().get(layout.order()[position]);
  }

  /** Negative for a step that is not on the route. */
  int position(Node<T> step) {
    return layout.positions()[step.index];
  }

  boolean contains(Node<T> step) {
    return position(step) >= 0;
  }

  boolean isClosed(Node<T> step) {
    return contains(step) && position(step) < closed();
  }

  List<Node<T>> steps(int from, int to) {
    return IntStream.range(from, to).mapToObj(this::at).toList();
  }

  boolean hasSameSteps(Route<?> other) {
    return closed() == other.closed()
        && Arrays.equals(layout.order(), 0, size(), other.layout.order(), 0, other.size());
  }

  boolean hasSameChoices(Route<T> other) {
    return details().choices.equals(other.details().choices);
  }

  @Nullable Node<T> loopTarget() {
    return details().loopTarget;
  }

  /** Whether a predicate threw on the way to this position. */
  boolean isGuessAt(int position) {
    return details().failureAt <= position;
  }

  void requireCertainAt(int position) {
    RuntimeException failure = details().failure;
    if (failure != null && isGuessAt(position)) {
      throw failure;
    }
  }

  Set<String> hiddenFields(Node<T> step) {
    return details().hidden.getOrDefault(step, Set.of());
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
    return details().choices.getOrDefault(step, List.of());
  }

  private Details<T> details() {
    return layout.details();
  }
}
