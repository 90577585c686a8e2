package dev.wizardkit.core;

import java.util.Set;

/** Keeps edits away from the fields of closed steps, also where an open step owns them too. */
final class ClosedFields {
  private ClosedFields() {}

  static <T> void guard(State<T> before, State<T> edited, Set<String> rejectedFields) {
    for (Node<T> step : edited.position.closed()) {
      for (OwnedField<T> field : step.fields) {
        if (!field.access.sameIn(before.data, edited.data)) {
          throw refusal(field.name(), step);
        }
      }
      for (String field : rejectedFields) {
        if (step.spec.owns(field)) {
          throw refusal(field, step);
        }
      }
    }
  }

  private static Refusal refusal(String field, Node<?> step) {
    return new Refusal(
        Outcome.Reason.CLOSED,
        "Field \"" + field + "\" belongs to step \"" + step.id() + "\", which is closed");
  }
}
