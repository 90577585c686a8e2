package dev.wizardkit.core;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.wizardkit.core.WizardSnapshot.Standing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Runs a task's checks: of one step, of the steps that a leg passes, and of the rules that no step
 * claims.
 */
final class Verifier {
  /** Never handed out, so it can be shared. */
  private static final CompletableFuture<ValidationResult> VALID =
      completedFuture(ValidationResult.valid());

  /**
   * The step at which a walk stopped.
   *
   * @param result its errors; valid if it merely has not been passed
   */
  record Stop<T>(Node<T> step, ValidationResult result) {}

  private Verifier() {}

  static <T> CompletableFuture<ValidationResult> check(
      Task<T> task, Node<T> step, boolean finishing) {
    State<T> state = task.work;
    ValidationResult result = StepRules.check(state, step, finishing);
    if (!result.isValid()) {
      return completedFuture(result);
    } else if (StepRules.isVerified(state, step)) {
      return VALID;
    }
    // An onSubmit may well have taken the very name that an async validator would now find taken.
    boolean asks =
        !step.spec.asyncValidators.isEmpty() && (!step.submits() || Submissions.isDue(state, step));
    CompletableFuture<ValidationResult> answer = asks ? ask(task, step, finishing) : VALID;
    return step.spec.validateOnce ? answer.thenApply(last -> remember(task, step, last)) : answer;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A failure is passed on to the combined future.
  private static <T> CompletableFuture<ValidationResult> ask(
      Task<T> task, Node<T> step, boolean finishing) {
    State<T> state = task.work;
    if (step.spec.validateOnce) {
      task.proving = true;
    }
    List<CompletableFuture<ValidationResult>> answers = new ArrayList<>();
    for (AsyncStepValidator<? super T> validator : step.spec.asyncValidators) {
      answers.add(
          task.limited(validator.validate(state.answers(), state.context(step, finishing))));
    }
    CompletableFuture<ValidationResult> all = completedFuture(ValidationResult.valid());
    for (CompletableFuture<ValidationResult> answer : answers) {
      all = all.thenCombine(answer, (sofar, next) -> sofar.and(StepRules.answer(next, step)));
    }
    CompletableFuture<ValidationResult> result =
        all.thenApply(errors -> StepRules.tidy(state, step, errors));
    for (CompletableFuture<ValidationResult> answer : answers) {
      answer.whenComplete(
          (value, thrown) -> {
            if (thrown != null) {
              result.completeExceptionally(thrown);
            }
          });
    }
    return result;
  }

  private static <T> ValidationResult remember(
      Task<T> task, Node<T> step, ValidationResult result) {
    if (result.isValid()) {
      T answers = task.work.route().answers;
      Set<String> hidden = task.work.route().hiddenFields(step);
      UnaryOperator<State<T>> verified =
          state -> state.withMark(step, state.mark(step).withVerified(answers).withHidden(hidden));
      task.session.keep(task, verified);
      task.work = verified.apply(task.work);
    }
    return result;
  }

  /**
   * Walks the steps that the leg must check, and gives the first that is not passed and valid, or
   * null.
   *
   * @param fresh a step that has just been found valid with these answers
   */
  static <T> void walk(
      Task<T> task, Leg<T> leg, @Nullable Node<T> fresh, Task.Then<Optional<Stop<T>>> then)
      throws Exception {
    walkFrom(0, task, leg, fresh, then);
  }

  private static <T> void walkFrom(
      int start,
      Task<T> task,
      Leg<T> leg,
      @Nullable Node<T> fresh,
      Task.Then<Optional<Stop<T>>> then)
      throws Exception {
    Route<T> route = task.work.route();
    for (int i = start; i < leg.checked() && !task.over; i++) {
      Node<T> step = route.at(i);
      if (step == fresh || !needsCheck(task.work, step)) {
        continue;
      }
      route.requireCertainAt(i);
      if (!isPassed(task.work, step)) {
        then.run(Optional.of(new Stop<>(step, ValidationResult.valid())));
        return;
      }
      CompletableFuture<ValidationResult> check = check(task, step, leg.finishes());
      // Looping on while answers are at hand keeps the stack flat on a long route.
      if (!check.isDone() || !check.join().isValid()) {
        int next = i + 1;
        task.when(
            check,
            LoadingSlice.VALIDATING,
            result -> {
              if (result.isValid()) {
                walkFrom(next, task, leg, fresh, then);
              } else {
                then.run(Optional.of(new Stop<>(step, result)));
              }
            });
        return;
      }
    }
    if (!task.over) {
      then.run(Optional.empty());
    }
  }

  static <T> boolean needsCheck(State<T> state, Node<T> step) {
    return switch (state.standing(step)) {
      case UNCHECKED, VOID -> false;
      case SKIPPED -> !step.spec.optional && !state.route().isClosed(step);
      case OPEN, PASSED, REVISITED -> !state.route().isClosed(step);
    };
  }

  static <T> boolean isPassed(State<T> state, Node<T> step) {
    return state.standing(step) == Standing.PASSED
        && !Submissions.isDue(state, step)
        && !Planner.awaitsChoice(state, step);
  }

  /**
   * What is left to check when all steps are valid: a {@code completes()} step's rules, and the
   * unclaimed ones.
   */
  static <T> ValidationResult rest(State<T> state) {
    Route<T> route = state.route();
    ValidationResult result = ValidationResult.valid();
    Set<StepValidator<? super T>> asked = null;
    for (int i = route.size() - 1; i >= 0; i--) {
      Node<T> step = route.at(i);
      if (step.spec.completes) {
        result = result.and(StepRules.check(state, step, true));
      }
      for (int v = 0; v < step.restValidators.size() && state.standing(step).counts(); v++) {
        StepValidator<? super T> validator = step.restValidators.get(v);
        asked = asked != null ? asked : Collections.newSetFromMap(new IdentityHashMap<>(4));
        if (asked.add(validator)) {
          result =
              result.and(
                  StepRules.answer(
                      validator.validateRest(state.answers(), state.context(step, true).forRest()),
                      step));
        }
      }
    }
    return result.isValid() ? result : result.without(field -> isAbandoned(state, field));
  }

  static <T> boolean isAbandoned(State<T> state, String field) {
    Ownership<T> ownership = state.graph().ownership;
    List<OwnedField<T>> listed = ownership.claimsOn(field);
    List<OwnedField<T>> claims = listed.isEmpty() ? ownership.sectionClaimsOn(field) : listed;
    return !claims.isEmpty()
        && claims.stream().noneMatch(claim -> state.counts(claim.owner, field));
  }
}
