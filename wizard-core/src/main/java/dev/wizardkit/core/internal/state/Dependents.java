package dev.wizardkit.core.internal.state;

import dev.wizardkit.core.RejectedInput;
import dev.wizardkit.core.WizardSnapshot.Standing;
import dev.wizardkit.core.internal.data.DataField;
import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.core.internal.graph.Ownership;
import dev.wizardkit.core.internal.graph.StepNode;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Empties the fields that depend on changed ones, and reopens their steps. */
public final class Dependents {
  private Dependents() {}

  public static <T> State<T> follow(State<T> before, State<T> changed) {
    return follow(before, changed, field -> true);
  }

  /**
   * A row that has not {@code stayed} in its place is not compared with the one that stood there.
   */
  static <T> State<T> follow(State<T> before, State<T> changed, Predicate<String> stayed) {
    if (changed.graph().ownership.dependents.isEmpty() || before == changed) {
      return changed;
    }
    State<T> earlier = withRevisitSkipped(before);
    State<T> after = changed;
    State<T> later = withRevisitSkipped(after);
    Set<List<String>> emptied = new HashSet<>();
    // Emptying one field can change the source of another, or take entries away.
    for (int i = 0; i < after.graph().ownership.dependents.size(); i++) {
      Ownership.Dependent<T> dependent = after.graph().ownership.dependents.get(i);
      if (isHit(earlier, later, dependent)
          && (!dependent.isOfRow() || stayed.test(dependent.field().name()))
          && emptied.add(List.of(dependent.owner().id(), dependent.field().name()))) {
        after = empty(before, after, dependent);
        later = withRevisitSkipped(after);
        i = -1;
      }
    }
    return after;
  }

  /** Merely looking at a skipped step again must not empty anything. */
  private static <T> State<T> withRevisitSkipped(State<T> state) {
    StepNode<T> step = state.current();
    return state.standing(step) == Standing.REVISITED
        ? state.withMark(step, state.mark(step).withStanding(Standing.SKIPPED))
        : state;
  }

  private static <T> boolean isHit(
      State<T> before, State<T> after, Ownership.Dependent<T> dependent) {
    if (after.position.closed().contains(dependent.owner())) {
      return false;
    }
    return dependent.sources().stream()
            .anyMatch(source -> !source.equivalentIn(before.data, after.data))
        || (counts(after, dependent)
            && hasAbandonedSource(after, dependent)
                != (counts(before, dependent) && hasAbandonedSource(before, dependent)));
  }

  private static <T> boolean counts(State<T> state, Ownership.Dependent<T> dependent) {
    StepNode<T> owner = state.graph().find(dependent.owner().id());
    return owner != null && state.counts(owner, dependent.field().name());
  }

  private static <T> boolean hasAbandonedSource(State<T> state, Ownership.Dependent<T> dependent) {
    return dependent.sources().stream()
        .anyMatch(source -> !source.equivalentIn(state.data, state.route().answers));
  }

  private static <T> State<T> empty(
      State<T> before, State<T> after, Ownership.Dependent<T> dependent) {
    DataField<T> field = dependent.field();
    State<T> emptied =
        field.sameIn(before.data, after.data)
            ? after.withData(field.set(after.data, DataField.noAnswer()))
            : after;
    Map<String, RejectedInput> rejected = new LinkedHashMap<>(after.feedback.rejected());
    // Like a value, text that the same edit brought here is kept.
    rejected
        .entrySet()
        .removeIf(
            text ->
                FieldPath.covers(field.name(), text.getKey())
                    && text.getValue().equals(before.feedback.rejected().get(text.getKey())));
    // A one-time code was proof for the old source, even if it is typed again.
    StepNode<T> owner = emptied.graph().node(dependent.owner().id());
    StepMark<T> mark = emptied.mark(owner).withVerified(null);
    return emptied
        .withFeedback(after.feedback.withRejected(rejected))
        .withMark(
            owner, mark.standing() == Standing.PASSED ? mark.withStanding(Standing.OPEN) : mark);
  }
}
