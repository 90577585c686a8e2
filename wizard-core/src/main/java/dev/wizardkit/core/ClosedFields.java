package dev.wizardkit.core;

import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.core.internal.data.Values;
import java.util.List;
import java.util.Set;

/** Keeps edits away from the fields of closed steps, also where an open step owns them too. */
final class ClosedFields {
  private ClosedFields() {}

  static <T> void guard(State<T> before, State<T> edited, Set<String> rejectedFields) {
    for (Node<T> step : edited.position.closed()) {
      for (OwnedField<T> field : step.fields) {
        if (!field.access.sameIn(before.data, edited.data) && closes(edited, step, field.name())) {
          throw refusal(field.name(), step);
        }
      }
      for (String field : rejectedFields) {
        if (step.spec.owns(field) && closes(edited, step, field)) {
          throw refusal(field, step);
        }
      }
    }
  }

  /** What a step skipped or hid is not its answer, so an open step may still ask for it. */
  private static <T> boolean closes(State<T> state, Node<T> step, String field) {
    return state.counts(step, field)
        || state.graph().ownership.claimsOn(field).stream()
            .allMatch(claim -> state.route().isClosed(claim.owner));
  }

  /** The errors that open steps find in closed fields, and that the user could never correct. */
  static <T> ValidationResult uncorrectable(State<T> state) {
    Route<T> route = state.route();
    boolean answersToCome = false;
    for (int i = route.closed(); i < route.size() && !route.isGuessAt(i); i++) {
      Node<T> step = route.at(i);
      List<String> shown = route.shownFields(step);
      answersToCome |=
          shown.stream().anyMatch(field -> !isClosed(state, field) && isEmpty(state, field));
      boolean mayBeFilled = step != state.current() && !step.spec.load.isEmpty();
      if (!step.spec.optional
          && !mayBeFilled
          && shown.stream().anyMatch(field -> overlapsClosed(state, field))) {
        // An error on a given answer may be about one still to come, such as its repetition.
        boolean onlyMissing = answersToCome;
        ValidationResult errors =
            StepRules.preview(state, step)
                .without(
                    field -> !isClosed(state, field) || (onlyMissing && !isEmpty(state, field)));
        if (!errors.isValid()) {
          return errors;
        }
      }
    }
    return ValidationResult.valid();
  }

  private static <T> boolean overlapsClosed(State<T> state, String field) {
    return state.graph().ownership.claimsOn(field).stream()
        .anyMatch(claim -> state.route().isClosed(claim.owner));
  }

  private static <T> boolean isClosed(State<T> state, String field) {
    return state.graph().ownership.claimsOn(field).stream()
        .anyMatch(
            claim ->
                FieldPath.covers(claim.name(), field)
                    && state.route().isClosed(claim.owner)
                    && state.counts(claim.owner, field));
  }

  private static <T> boolean isEmpty(State<T> state, String field) {
    return Values.isEmpty(state.run.definition.read(state.route().answers, field));
  }

  private static Refusal refusal(String field, Node<?> step) {
    return new Refusal(
        Outcome.Reason.CLOSED,
        "Field \"" + field + "\" belongs to step \"" + step.id() + "\", which is closed");
  }
}
