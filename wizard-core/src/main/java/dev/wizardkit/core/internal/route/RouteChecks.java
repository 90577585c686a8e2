package dev.wizardkit.core.internal.route;

import dev.wizardkit.core.StepValidator;
import dev.wizardkit.core.ValidationResult;
import dev.wizardkit.core.WizardSnapshot.Standing;
import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.core.internal.data.Values;
import dev.wizardkit.core.internal.graph.FieldClaim;
import dev.wizardkit.core.internal.graph.FieldErrors;
import dev.wizardkit.core.internal.graph.Ownership;
import dev.wizardkit.core.internal.graph.StepNode;
import dev.wizardkit.core.internal.state.ApiAccess;
import dev.wizardkit.core.internal.state.ClosedFields;
import dev.wizardkit.core.internal.state.Route;
import dev.wizardkit.core.internal.state.State;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** What the route as a whole asks of a state, beyond the checks of each step. */
public final class RouteChecks {
  private RouteChecks() {}

  public static <T> boolean needsCheck(State<T> state, StepNode<T> step) {
    return switch (state.standing(step)) {
      case UNCHECKED, VOID -> false;
      case SKIPPED -> !step.spec.optional && !state.route().isClosed(step);
      case OPEN, PASSED, REVISITED -> !state.route().isClosed(step);
    };
  }

  public static <T> boolean isPassed(State<T> state, StepNode<T> step) {
    return state.standing(step) == Standing.PASSED
        && !step.spec.exit
        && !Submissions.isDue(state, step)
        && !MovePlanner.awaitsChoice(state, step);
  }

  /**
   * What is left to check when all steps are valid: a {@code completes()} step's rules, and the
   * unclaimed ones.
   */
  public static <T> ValidationResult rest(State<T> state) {
    Route<T> route = state.route();
    ValidationResult result = ValidationResult.valid();
    Set<StepValidator<? super T>> asked = null;
    for (int i = route.size() - 1; i >= 0; i--) {
      StepNode<T> step = route.at(i);
      if (step.spec.completes) {
        result = result.and(StepChecks.check(state, step, true));
      }
      for (int v = 0; v < step.restValidators.size(); v++) {
        StepValidator<? super T> validator = step.restValidators.get(v);
        asked = asked != null ? asked : Collections.newSetFromMap(new IdentityHashMap<>(4));
        if (asked.add(validator)) {
          result =
              result.and(
                  StepChecks.answer(
                      validator.validateRest(
                          state.answers(), state.context(step, ApiAccess.Purpose.REST)),
                      step));
        }
      }
    }
    return FieldErrors.without(result, field -> isAbandoned(state, field));
  }

  public static <T> boolean isAbandoned(State<T> state, String field) {
    Ownership<T> ownership = state.graph().ownership;
    List<FieldClaim<T>> listed = ownership.claimsOn(field);
    List<FieldClaim<T>> claims =
        listed.isEmpty() ? ownership.innermostSectionClaimsOn(field) : listed;
    return !claims.isEmpty()
        && claims.stream().noneMatch(claim -> state.counts(claim.owner, field));
  }

  /** The errors that open steps find in closed fields, and that the user could never correct. */
  public static <T> ValidationResult uncorrectable(State<T> state) {
    Route<T> route = state.route();
    boolean answersToCome = false;
    for (int i = route.closed(); i < route.size() && !route.isGuessAt(i); i++) {
      StepNode<T> step = route.at(i);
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
            FieldErrors.without(
                StepChecks.preview(state, step),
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
                    && (state.counts(claim.owner, field)
                        || (state.counts(claim.owner, claim.name())
                            && ClosedFields.lacksRow(state, field))));
  }

  private static <T> boolean isEmpty(State<T> state, String field) {
    return Values.isEmpty(state.field(field).get(state.route().answers));
  }
}
