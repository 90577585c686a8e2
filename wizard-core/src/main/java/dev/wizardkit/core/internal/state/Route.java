package dev.wizardkit.core.internal.state;

import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.core.internal.graph.StepNode;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The steps that a state's answers lead through, and the answers as they count. Immutable. */
public final class Route<T> {
  /** In {@code positions}: the walk has not come there, and still might. */
  public static final int UNSEEN = -1;

  /** In {@code positions}: on another branch. */
  public static final int DROPPED = -2;

  /** In {@code positions}: passed over. */
  public static final int DISABLED = -3;

  public final RouteLayout<T> layout;
  public final T answers;

  public Route(RouteLayout<T> layout, T answers) {
    this.layout = layout;
    this.answers = answers;
  }

  /** How many steps at the start lie behind the barrier. */
  public int closed() {
    return layout.closed;
  }

  /**
   * Whether the wizard can be finished from the last step; if not, the route loops, waits or
   * aborts.
   */
  public boolean finishes() {
    return layout.finishes;
  }

  public int size() {
    return layout.steps.size();
  }

  public StepNode<T> at(int position) {
    return layout.steps.get(position);
  }

  /** Negative for a step that is not on the route. */
  public int position(StepNode<T> step) {
    return layout.positions[step.index];
  }

  public boolean contains(StepNode<T> step) {
    return position(step) >= 0;
  }

  public boolean isClosed(StepNode<T> step) {
    return contains(step) && position(step) < closed();
  }

  public List<StepNode<T>> steps(int from, int to) {
    return List.copyOf(layout.steps.subList(from, to));
  }

  public List<StepNode<T>> steps() {
    return Collections.unmodifiableList(layout.steps);
  }

  /** Whether both lead the same way, and offer the same choices. */
  public boolean leadsAs(Route<T> other) {
    return layout == other.layout
        || (closed() == other.closed()
            && finishes() == other.finishes()
            && loopTarget() == other.loopTarget()
            && layout.steps.equals(other.layout.steps)
            && layout.choices.equals(other.layout.choices));
  }

  public @Nullable StepNode<T> loopTarget() {
    return layout.loopTarget;
  }

  /** Whether a predicate threw on the way to this position. */
  public boolean isGuessAt(int position) {
    return layout.failureAt <= position;
  }

  public void requireCertainAt(int position) {
    RuntimeException failure = layout.failure;
    if (failure != null && isGuessAt(position)) {
      throw failure;
    }
  }

  public Set<String> hiddenFields(StepNode<T> step) {
    return layout.hidden.getOrDefault(step, Set.of());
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
    return layout.choices.getOrDefault(step, List.of());
  }
}
