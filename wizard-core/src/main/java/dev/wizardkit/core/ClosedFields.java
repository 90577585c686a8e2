package dev.wizardkit.core;

import dev.wizardkit.core.WizardSnapshot.Standing;
import dev.wizardkit.core.internal.data.FieldPath;
import java.util.Set;

/** Keeps edits away from the fields of closed steps. */
final class ClosedFields {
  private ClosedFields() {}

  /**
   * Refuses a change to a closed step's field, unless the current step owns the field too, as a
   * revision step does. The closed step is then checked again at the next barrier or finish.
   */
  static <T> State<T> guard(State<T> before, State<T> edited, Set<String> rejectedFields) {
    if (edited.position.barrier() == null) {
      return edited;
    }
    State<T> after = edited;
    StepSpec<T> current = before.current().spec;
    for (Node<T> step : edited.position.closed()) {
      for (OwnedField<T> field : step.fields) {
        if (!field.access.sameIn(before.data, edited.data)) {
          requireOwnedBy(before, edited, field);
          if (after.standing(step).counts()) {
            after = after.withMark(step, after.mark(step).withStanding(Standing.AMENDED));
          }
        }
      }
      for (String field : rejectedFields) {
        if (step.spec.owns(field) && !current.owns(field)) {
          throw refusal(field, step);
        }
      }
    }
    return after;
  }

  /** The current step may own just a part of the field; the rest must be unchanged. */
  private static <T> void requireOwnedBy(State<T> before, State<T> edited, OwnedField<T> field) {
    T undone = edited.data;
    for (OwnedField<T> claim : field.overlaps) {
      if (claim.owner == before.current()) {
        if (FieldPath.covers(claim.name(), field.name())) {
          return;
        }
        undone = claim.access.set(undone, claim.access.valueToRestore(before.data));
      }
    }
    if (!field.access.sameIn(before.data, undone)) {
      throw refusal(field.name(), field.owner);
    }
  }

  private static Refusal refusal(String field, Node<?> step) {
    return new Refusal(
        Outcome.Reason.CLOSED,
        "Field \"" + field + "\" belongs to step \"" + step.id() + "\", which is closed");
  }
}
