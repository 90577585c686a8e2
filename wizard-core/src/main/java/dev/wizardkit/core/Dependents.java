package dev.wizardkit.core;

import dev.wizardkit.core.WizardSnapshot.Mark;
import dev.wizardkit.core.WizardSnapshot.Standing;
import dev.wizardkit.core.internal.data.DataField;
import dev.wizardkit.core.internal.data.FieldPath;
import java.util.ArrayList;
import java.util.List;

/** Empties the fields that depend on changed ones, and reopens their steps. */
final class Dependents {
  private Dependents() {}

  static <T> State<T> follow(State<T> before, State<T> edited) {
    List<Ownership.Dependent<T>> all = before.graph().ownership.dependents;
    if (all.isEmpty() || before.data == edited.data) {
      return edited;
    }
    State<T> after = edited;
    List<Ownership.Dependent<T>> waiting = new ArrayList<>(all);
    // Emptying one field can change the source of another.
    for (int i = 0; i < waiting.size(); i++) {
      Ownership.Dependent<T> dependent = waiting.get(i);
      if (isHit(before, after, dependent)) {
        after = empty(before, after, dependent);
        waiting.remove(i);
        i = -1;
      }
    }
    return after;
  }

  /**
   * Whether the field belongs to a dependent whose source changed, so that its rejected text goes
   * too.
   */
  static <T> boolean wasEmptied(State<T> before, State<T> after, String field) {
    return before.graph().ownership.dependents.stream()
        .anyMatch(
            dependent ->
                FieldPath.covers(dependent.field().name(), field)
                    && isHit(before, after, dependent));
  }

  private static <T> boolean isHit(
      State<T> before, State<T> after, Ownership.Dependent<T> dependent) {
    return dependent.sources().stream()
            .anyMatch(source -> !source.equivalentIn(before.data, after.data))
        && !before.position.closed().contains(dependent.owner());
  }

  private static <T> State<T> empty(
      State<T> before, State<T> after, Ownership.Dependent<T> dependent) {
    DataField<T> field = dependent.field();
    State<T> emptied =
        field.sameIn(before.data, after.data)
            ? after.withData(field.set(after.data, DataField.noAnswer()))
            : after;
    // A one-time code was proof for the old source, even if it is typed again.
    Mark<T> mark = emptied.mark(dependent.owner()).withVerified(null);
    return emptied.withMark(
        dependent.owner(),
        mark.standing() == Standing.PASSED ? mark.withStanding(Standing.OPEN) : mark);
  }
}
