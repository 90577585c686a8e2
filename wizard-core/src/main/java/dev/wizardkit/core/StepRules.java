package dev.wizardkit.core;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.internal.data.DataField;
import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.core.internal.data.Values;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The synchronous checks of one step. */
final class StepRules {
  private StepRules() {}

  static <T> ValidationResult check(State<T> state, Node<T> step, boolean finishing) {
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
  static <T> boolean holds(State<T> state, Node<T> step) {
    try {
      return check(state, step, false).isValid();
    } catch (RuntimeException e) {
      return false;
    }
  }

  /**
   * The errors of a step that is yet to come. Its validators may throw on what is still missing.
   */
  static <T> ValidationResult preview(State<T> state, Node<T> step) {
    try {
      return step.spec.validateOnce
          ? tidy(state, step, builtIn(state, step))
          : check(state, step, false);
    } catch (RuntimeException e) {
      return ValidationResult.valid();
    }
  }

  /**
   * Whether a {@code validateOnce()} step has passed with the answers and the fields that it has
   * now.
   */
  static <T> boolean isVerified(State<T> state, Node<T> step) {
    T verified = step.spec.validateOnce ? state.mark(step).verified() : null;
    return verified != null
        && step.sameAnswers(verified, state.route().answers)
        && state.route().hiddenFields(step).containsAll(state.mark(step).hiddenFields());
  }

  static ValidationResult answer(@Nullable ValidationResult result, Node<?> step) {
    if (result == null) {
      throw new NullPointerException(
          step + " has a validator that gave null. Give ValidationResult.valid()");
    }
    return result;
  }

  private static <T> ValidationResult builtIn(State<T> state, Node<T> step) {
    ValidationResult result = ValidationResult.valid();
    T answers = state.route().answers;
    for (int i = 0; i < step.requiredFields.size(); i++) {
      DataField<T> field = step.requiredFields.get(i);
      if (Values.isEmpty(field.get(answers))) {
        result =
            result.and(
                ValidationResult.error(
                    field.name(), Messages.REQUIRED.in(state.settings().locale())));
      }
    }
    if (!step.spec.options.isEmpty()) {
      for (String field : step.spec.options.keySet()) {
        Object value = state.run.definition.read(answers, field);
        Collection<?> picked =
            value instanceof Collection<?> several ? several : Collections.singleton(value);
        if (!Values.isEmpty(value) && !offersAll(options(state, step, field), picked)) {
          result =
              result.and(
                  ValidationResult.error(
                      field, Messages.NOT_AN_OPTION.in(state.settings().locale())));
        }
      }
    }
    return result;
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

  static <T> List<Object> options(State<T> state, Node<T> step, String field) {
    try {
      return List.copyOf(
          requireNonNull(step.spec.options.get(field))
              .apply(state.answers(), state.context(step, false)));
    } catch (RuntimeException e) {
      // Views ask before the source is answered, where both are on one step.
      if (step.spec.dependsOn.getOrDefault(field, List.of()).stream()
          .anyMatch(
              source -> Values.isEmpty(state.run.definition.read(state.route().answers, source)))) {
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
      State<T> state, Node<T> step, ValidationResult result) {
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

  /** Drops errors on hidden fields, and puts the rest in the step's field order. */
  static <T> ValidationResult tidy(State<T> state, Node<T> step, ValidationResult result) {
    if (result.isValid()) {
      return result;
    }
    List<String> fields = step.step.fields();
    Map<String, List<String>> ordered = new LinkedHashMap<>();
    result.errors().entrySet().stream()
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
}
