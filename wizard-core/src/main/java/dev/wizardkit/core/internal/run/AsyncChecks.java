package dev.wizardkit.core.internal.run;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.wizardkit.core.AsyncStepValidator;
import dev.wizardkit.core.ValidationResult;
import dev.wizardkit.core.internal.graph.StepNode;
import dev.wizardkit.core.internal.route.RouteChecks;
import dev.wizardkit.core.internal.route.StepChecks;
import dev.wizardkit.core.internal.route.Submissions;
import dev.wizardkit.core.internal.state.RememberedAnswers;
import dev.wizardkit.core.internal.state.State;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/**
 * A step's checks as a command runs them: the synchronous ones, and then the others side by side.
 */
final class AsyncChecks {
  /** Never handed out, so it can be shared. */
  private static final CompletableFuture<ValidationResult> VALID =
      completedFuture(ValidationResult.valid());

  private AsyncChecks() {}

  static <T> CompletableFuture<ValidationResult> check(
      Command<T> command, StepNode<T> step, boolean finishing) {
    State<T> state = command.work;
    ValidationResult result = StepChecks.check(state, step, finishing);
    if (!result.isValid()) {
      return completedFuture(result);
    } else if (StepChecks.isVerified(state, step)) {
      return VALID;
    }
    // An onSubmit may well have taken the very name that an async validator would now find taken.
    boolean asks =
        !step.spec.asyncValidators.isEmpty() && (!step.submits() || Submissions.isDue(state, step));
    CompletableFuture<ValidationResult> answer = asks ? ask(command, step, finishing) : VALID;
    return step.spec.validateOnce
        ? answer.thenApply(last -> remember(command, step, last))
        : answer;
  }

  /** Whether the check was over at once and found nothing, as most are. */
  @SuppressWarnings("ReferenceEquality")
  static boolean isPassed(CompletableFuture<ValidationResult> check) {
    return check == VALID;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A failure is passed on to the combined future.
  private static <T> CompletableFuture<ValidationResult> ask(
      Command<T> command, StepNode<T> step, boolean finishing) {
    State<T> state = command.work;
    if (step.spec.validateOnce) {
      command.proving = true;
    }
    List<CompletableFuture<ValidationResult>> answers = new ArrayList<>();
    for (AsyncStepValidator<? super T> validator : step.spec.asyncValidators) {
      answers.add(
          command.limited(validator.validate(state.answers(), state.context(step, finishing))));
    }
    CompletableFuture<ValidationResult> all = completedFuture(ValidationResult.valid());
    for (CompletableFuture<ValidationResult> answer : answers) {
      all = all.thenCombine(answer, (sofar, next) -> sofar.and(StepChecks.answer(next, step)));
    }
    CompletableFuture<ValidationResult> result =
        all.thenApply(errors -> StepChecks.tidy(state, step, errors));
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
      Command<T> command, StepNode<T> step, ValidationResult result) {
    if (result.isValid()) {
      T answers = RememberedAnswers.of(command.work, step);
      Set<String> hidden = command.work.route().hiddenFields(step);
      UnaryOperator<State<T>> verified =
          state -> {
            StepNode<T> same = state.graph().find(step.id());
            return same == null
                ? state
                : state.withMark(same, state.mark(same).withVerified(answers).withHidden(hidden));
          };
      command.session.keep(command, verified);
      command.work = verified.apply(command.work);
    }
    return result;
  }

  /**
   * Checks the step at this place on the route, and gives the next round if it is passed and valid.
   * Otherwise {@code stop} gets its errors, which are none if it merely has not been passed.
   */
  static <T> Phase checkOnTheWay(
      Command<T> command,
      int position,
      boolean finishing,
      BiFunction<StepNode<T>, ValidationResult, Phase> stop)
      throws Exception {
    State<T> state = command.work;
    StepNode<T> step = state.route().at(position);
    if (!RouteChecks.needsCheck(state, step)) {
      return Phase.AGAIN;
    }
    state.route().requireCertainAt(position);
    if (!RouteChecks.isPassed(state, step)) {
      return stop.apply(step, ValidationResult.valid());
    }
    CompletableFuture<ValidationResult> check = check(command, step, finishing);
    return isPassed(check)
        ? Phase.AGAIN
        : command.when(
            check,
            LoadingFlags.VALIDATING,
            result -> result.isValid() ? Phase.AGAIN : stop.apply(step, result));
  }
}
