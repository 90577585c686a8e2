package dev.wizardkit.core;

import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Validation without a move. Several can wait at once; any edit or move supersedes them, but a move
 * waits for one that is {@link #proving}.
 */
final class CheckTask<T> extends Task<T> {
  enum Question {
    /** The only one that shows errors and raises a flag. */
    VALIDATE,
    VALIDATE_ALL,
    CAN_SUBMIT,
    CAN_FINISH
  }

  private final Question question;
  private @Nullable Node<T> firstInvalid;
  private ValidationResult found = ValidationResult.valid();

  CheckTask(Session<T> session, Question question) {
    super(session);
    this.question = question;
  }

  @Override
  boolean isExclusive() {
    return false;
  }

  @Override
  LoadingSlice flags(LoadingSlice activity) {
    return question == Question.VALIDATE ? activity : LoadingSlice.IDLE;
  }

  @Override
  void run() throws Exception {
    if (question == Question.VALIDATE_ALL) {
      checkAllFrom(0);
    } else if (question == Question.CAN_FINISH
        || (question == Question.CAN_SUBMIT && Planner.isLast(work))) {
      checkFinish();
    } else {
      checkCurrent(false, result -> answer(work.current(), result));
    }
  }

  private void checkCurrent(boolean finishing, Then<ValidationResult> then) throws Exception {
    if (work.route().contains(work.current())) {
      when(Verifier.check(this, work.current(), finishing), LoadingSlice.VALIDATING, then);
    } else {
      then.run(ValidationResult.valid());
    }
  }

  private void checkFinish() throws Exception {
    work = Planner.withChoice(work, null);
    Leg<T> leg = Planner.toEnd(work);
    if (!leg.finishes()) {
      throw Refusal.unreachable("The route does not lead to a finish");
    }
    checkCurrent(
        true,
        result -> {
          if (!result.isValid()) {
            answer(work.current(), result);
            return;
          }
          Verifier.walk(
              this,
              leg,
              work.current(),
              stop -> {
                if (stop.isPresent()) {
                  throw Refusal.unreachable(stop.get().step() + " is not passed and valid");
                }
                work.route().requireCertainAt(work.route().size());
                answer(work.current(), Verifier.rest(work));
              });
        });
  }

  private void checkAllFrom(int start) throws Exception {
    Route<T> route = work.route();
    for (int i = start; i < route.size() && !route.isGuessAt(i); i++) {
      Node<T> step = route.at(i);
      if (Verifier.needsCheck(work, step)) {
        CompletableFuture<ValidationResult> check = Verifier.check(this, step, false);
        if (!check.isDone()) {
          int next = i + 1;
          when(
              check,
              LoadingSlice.VALIDATING,
              result -> {
                note(step, result);
                checkAllFrom(next);
              });
          return;
        }
        note(step, check.join());
      }
    }
    if (firstInvalid != null) {
      answer(firstInvalid, found);
    } else {
      route.requireCertainAt(route.size());
      ValidationResult rest = route.finishes() ? Verifier.rest(work) : found;
      answer(Planner.ownerOf(work, rest), rest);
    }
  }

  private void note(Node<T> step, ValidationResult result) {
    if (firstInvalid == null && !result.isValid()) {
      firstInvalid = step;
    }
    found = found.and(result);
  }

  private void answer(Node<T> step, ValidationResult result) {
    Outcome answer =
        result.isValid() ? Outcomes.STAYED : new Outcome.Invalid(step.id(), result.errors());
    end(answer, state -> question == Question.VALIDATE ? state.withErrors(result.errors()) : state);
  }

  @Override
  void rejected(RejectedException rejection) {
    answer(work.current(), ValidationResult.of(rejection.errors()));
  }

  @Override
  boolean showsErrors() {
    return question == Question.VALIDATE;
  }
}
