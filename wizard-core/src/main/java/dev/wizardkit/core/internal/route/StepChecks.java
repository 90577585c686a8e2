package dev.wizardkit.core.internal.route;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.StepValidator;
import dev.wizardkit.core.ValidationResult;
import dev.wizardkit.core.internal.data.DataField;
import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.core.internal.data.Values;
import dev.wizardkit.core.internal.graph.FieldErrors;
import dev.wizardkit.core.internal.graph.StepNode;
import dev.wizardkit.core.internal.state.BlankRows;
import dev.wizardkit.core.internal.state.EngineMessages;
import dev.wizardkit.core.internal.state.RememberedAnswers;
import dev.wizardkit.core.internal.state.State;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The synchronous checks of one step. */
public final class StepChecks {
  private StepChecks() {}

  public static <T> ValidationResult check(State<T> state, StepNode<T> step, boolean finishing) {
    ValidationResult result = builtIn(state, step);
    if (!isVerified(state, step)) {
      List<StepValidator<? super T>> validators = step.spec.validators;
      for (int i = 0; i < validators.size(); i++) {
        result =
            result.and(
                answer(
                    validators.get(i).validate(state.answers(), state.context(step, finishing)),
                    step));
      }
    }
    return tidy(state, step, withRejectedInputs(state, step, result));
  }

  /**
   * Whether the checks pass, where nobody waits for their errors. One that throws does not pass.
   */
  static <T> boolean holds(State<T> state, StepNode<T> step) {
    try {
      return check(state, step, false).isValid();
    } catch (RuntimeException e) {
      return false;
    }
  }

  /**
   * The errors of a step that is yet to come. Its validators may throw on what is still missing.
   */
  static <T> ValidationResult preview(State<T> state, StepNode<T> step) {
    try {
      return step.spec.validateOnce
          ? tidy(state, step, builtIn(state, step))
          : check(state, step, false);
    } catch (RuntimeException e) {
      return ValidationResult.valid();
    }
  }

  /** Without the current step's blank rows that have errors, unless their list needs them. */
  public static <T> State<T> withoutBlankRows(State<T> state, ValidationResult errors) {
    State<T> without = BlankRows.withoutInvalid(state, errors.errors().keySet());
    return without == state
            || preview(without, without.current()).errors().keySet().stream()
                .anyMatch(
                    field ->
                        !errors.errors().containsKey(field)
                            && errors.errors().keySet().stream()
                                .anyMatch(inRow -> inRow.startsWith(field + "[")))
        ? state
        : without;
  }

  /**
   * Whether a {@code validateOnce()} step has passed with the answers and the fields that it has
   * now.
   */
  public static <T> boolean isVerified(State<T> state, StepNode<T> step) {
    T verified = step.spec.validateOnce ? state.mark(step).verified() : null;
    return verified != null
        && step.sameAnswers(RememberedAnswers.recall(state, step, verified), state.route().answers)
        && state.route().hiddenFields(step).containsAll(state.mark(step).hiddenFields());
  }

  public static ValidationResult answer(@Nullable ValidationResult result, StepNode<?> step) {
    if (result == null) {
      throw new NullPointerException(
          step + " has a validator that gave null. Give ValidationResult.valid()");
    }
    return result;
  }

  private static <T> ValidationResult builtIn(State<T> state, StepNode<T> step) {
    ValidationResult result = ValidationResult.valid();
    T answers = state.route().answers;
    for (int i = 0; i < step.requiredFields.size(); i++) {
      DataField<T> field = step.requiredFields.get(i);
      if (Values.isEmpty(field.get(answers))) {
        result = result.and(EngineMessages.REQUIRED.on(field.name(), state));
      }
    }
    if (!step.rules.options.isEmpty()) {
      for (String field : step.rules.options.keySet()) {
        Object value = state.field(field).get(answers);
        if (!Values.isEmpty(value) && !offers(options(state, step, field), value)) {
          result = result.and(EngineMessages.NOT_AN_OPTION.on(field, state));
        }
      }
    }
    return result;
  }

  /** An array or an optional is one of the options, or holds only such. */
  private static boolean offers(List<Object> options, @Nullable Object value) {
    return offersAll(options, Values.elements(value))
        || (!(value instanceof Collection) && offersAll(options, Collections.singleton(value)));
  }

  /** Options may be made afresh on each call, and have no {@code equals}. */
  private static boolean offersAll(List<Object> options, Collection<?> picked) {
    Set<Object> equal = new HashSet<>(options);
    return picked.stream()
        .allMatch(
            value ->
                equal.contains(value)
                    || options.stream().anyMatch(option -> Values.equivalent(option, value)));
  }

  public static <T> List<Object> options(State<T> state, StepNode<T> step, String field) {
    try {
      return List.copyOf(
          requireNonNull(step.rules.options.get(field))
              .apply(state.answers(), state.context(step, false)));
    } catch (RuntimeException e) {
      // Views ask before the source is answered, where both are on one step.
      if (step.rules.dependsOn.getOrDefault(field, List.of()).stream()
          .anyMatch(source -> Values.isEmpty(state.field(source).get(state.route().answers)))) {
        return List.of();
      }
      throw new IllegalStateException(
          step
              + ": the options of \""
              + field
              + "\" threw or were null. If they rest on an answer that may be missing, name it with dependsOn",
          e);
    }
  }

  /**
   * What the rules say about a field's old value is beside the point while its text is rejected.
   */
  private static <T> ValidationResult withRejectedInputs(
      State<T> state, StepNode<T> step, ValidationResult result) {
    if (state.feedback.rejected().isEmpty()) {
      return result;
    }
    Map<String, List<String>> errors = new LinkedHashMap<>(result.errors());
    state
        .feedback
        .rejected()
        .forEach(
            (field, input) -> {
              if (step.spec.owns(field) || (step == state.current() && !isOwned(state, field))) {
                errors.put(field, List.of(input.message()));
              }
            });
    return ValidationResult.of(errors);
  }

  private static boolean isOwned(State<?> state, String field) {
    return state.graph().ownership.claimsOn(field).stream()
        .anyMatch(claim -> FieldPath.covers(claim.name(), field));
  }

  /**
   * Drops errors on hidden fields and in unfinished entries, and puts the rest in the step's field
   * order.
   */
  public static <T> ValidationResult tidy(
      State<T> state, StepNode<T> step, ValidationResult result) {
    if (result.isValid()) {
      return result;
    }
    List<String> fields = step.step.fields();
    Map<String, List<String>> ordered = new LinkedHashMap<>();
    (step.spec.repeat == null ? result : HubErrors.withoutUnfinished(state, step, result))
        .errors().entrySet().stream()
            .filter(error -> !state.route().hides(step, error.getKey()))
            .sorted(Comparator.comparingInt(error -> rank(fields, error.getKey())))
            .forEachOrdered(error -> ordered.put(error.getKey(), error.getValue()));
    return ValidationResult.of(ordered);
  }

  private static int rank(List<String> fields, String field) {
    int rank = 0;
    while (rank < fields.size() && !FieldPath.covers(fields.get(rank), field)) {
      rank++;
    }
    return rank;
  }

  /**
   * While errors are shown, each edit checks the step again, so that they clear as they are fixed.
   */
  public static <T> State<T> recheck(State<T> before, State<T> after) {
    StepNode<T> step = after.current();
    if (after == before || before.feedback.errors().isEmpty()) {
      return after;
    } else if (!after.route().contains(step)) {
      return after.withErrors(Map.of());
    } else if (!step.spec.validateOnce) {
      // The user has not got to the blanks of a row that was added since.
      Predicate<String> untouched =
          field ->
              field.contains("[")
                  && !after.feedback.errors().containsKey(field)
                  && BlankRows.isBlank(after, field)
                  && BlankRows.isBlank(before, field)
                  && step.spec.owns(field.substring(0, field.lastIndexOf('[')));
      return after.withErrors(FieldErrors.without(check(after, step, false), untouched).errors());
    }
    Predicate<String> retyped =
        field ->
            step.fields.stream()
                .anyMatch(
                    own ->
                        (field.isEmpty() || FieldPath.covers(own.name(), field))
                            && !own.access.sameIn(before.data, after.data));
    return after.withErrors(
        FieldErrors.without(ValidationResult.of(after.feedback.errors()), retyped).errors());
  }
}
