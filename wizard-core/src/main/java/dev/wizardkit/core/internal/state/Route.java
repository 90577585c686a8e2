package dev.wizardkit.core.internal.state;

import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.core.internal.graph.StepNode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The steps that a state's answers lead through, and the answers as they count. Immutable. */
public final class Route<T> {
  /** In {@code positions}: the walk has not come there, and still might. */
  public static final int UNSEEN = -1;

  /** In {@code positions}: on another branch. */
  public static final int DROPPED = -2;

  /** In {@code positions}: passed over. */
  public static final int DISABLED = -3;

  /** What few routes have. */
  public static final class Details<T> {
    private static final Details<?> NONE = new Details<>();

    @SuppressWarnings("unchecked") // It holds nothing.
    public static <T> Details<T> none() {
      return (Details<T>) NONE;
    }

    /** The step to which Next leads back from the last one. */
    public @Nullable StepNode<T> loopTarget;

    /** What a predicate threw. The route from {@code failureAt} on is then a guess. */
    public @Nullable RuntimeException failure;

    public int failureAt = Integer.MAX_VALUE;
    public final Map<StepNode<T>, Set<String>> hidden = new HashMap<>();

    /** For each step on which choices apply, the enabled ones. */
    public final Map<StepNode<T>, List<StepNode<T>>> choices = new HashMap<>();
  }

  public final RouteLayout<T> layout;
  public final T answers;

  public Route(RouteLayout<T> layout, T answers) {
    this.layout = layout;
    this.answers = answers;
  }

  /** How many steps at the start lie behind the barrier. */
  public int closed() {
    return layout.closed();
  }

  /**
   * Whether the wizard can be finished from the last step; if not, the route loops, waits or
   * aborts.
   */
  public boolean finishes() {
    return layout.finishes();
  }

  public int size() {
    return layout.size();
  }

  public StepNode<T> at(int position) {
    return layout.nodes().get(layout.order()[position]);
  }

  /** Negative for a step that is not on the route. */
  public int position(StepNode<T> step) {
    return layout.positions()[step.index];
  }

  public boolean contains(StepNode<T> step) {
    return position(step) >= 0;
  }

  public boolean isClosed(StepNode<T> step) {
    return contains(step) && position(step) < closed();
  }

  public List<StepNode<T>> steps(int from, int to) {
    return IntStream.range(from, to).mapToObj(this::at).toList();
  }

  public boolean hasSameSteps(Route<?> other) {
    return closed() == other.closed()
        && Arrays.equals(layout.order(), 0, size(), other.layout.order(), 0, other.size());
  }

  public boolean hasSameChoices(Route<T> other) {
    return details().choices.equals(other.details().choices);
  }

  public @Nullable StepNode<T> loopTarget() {
    return details().loopTarget;
  }

  /** Whether a predicate threw on the way to this position. */
  public boolean isGuessAt(int position) {
    return details().failureAt <= position;
  }

  public void requireCertainAt(int position) {
    RuntimeException failure = details().failure;
    if (failure != null && isGuessAt(position)) {
      throw failure;
    }
  }

  public Set<String> hiddenFields(StepNode<T> step) {
    return details().hidden.getOrDefault(step, Set.of());
  }

  public boolean hides(StepNode<T> step, String field) {
    return hides(hiddenFields(step), field)
        || (!step.spec.isHub() && step.leavesToEntries(field))
        || (!step.entriesFrom.isEmpty()
            && step.entriesFrom.stream().anyMatch(list -> hides(hiddenFields(list.owner), field)));
  }

  public static boolean hides(Set<String> hidden, String field) {
    return !hidden.isEmpty() && FieldPath.owner(hidden, field) != null;
  }

  public List<String> shownFields(StepNode<T> step) {
    List<String> all = step.step.fields();
    return hiddenFields(step).isEmpty()
        ? all
        : all.stream().filter(field -> !hides(step, field)).toList();
  }

  public List<StepNode<T>> choices(StepNode<T> step) {
    return details().choices.getOrDefault(step, List.of());
  }

  private Details<T> details() {
    return layout.details();
  }
}
