package dev.wizardkit.core.internal.run;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.RejectedException;
import dev.wizardkit.core.ValidationResult;
import dev.wizardkit.core.internal.graph.Refusal;
import dev.wizardkit.core.internal.graph.StepNode;
import dev.wizardkit.core.internal.route.Destination;
import dev.wizardkit.core.internal.route.MovePlanner;
import dev.wizardkit.core.internal.route.RouteChecks;
import dev.wizardkit.core.internal.route.StepChecks;
import dev.wizardkit.core.internal.state.Outcomes;
import dev.wizardkit.core.internal.state.Route;
import dev.wizardkit.core.internal.state.State;
import org.jspecify.annotations.Nullable;

/**
 * Validation without a move. Several can wait at once; any edit or move supersedes them, but a move
 * waits for one that is {@link #proving}.
 */
public final class CheckCommand<T> extends Command<T> {
  public enum Question {
    /** The only one that shows errors and raises a flag. */
    VALIDATE,
    VALIDATE_ALL,
    CAN_SUBMIT,
    CAN_FINISH
  }

  private final Question question;

  /** How many steps a finish would check; negative if no finish is in question. */
  private int checkedToFinish = -1;

  private @Nullable StepNode<T> firstInvalid;
  private ValidationResult found = ValidationResult.valid();

  public CheckCommand(Session<T> session, Question question) {
    super(session);
    this.question = question;
  }

  @Override
  Phase run(Phase phase) throws Exception {
    return switch (phase) {
      case BEGIN -> begin();
      case VALIDATE -> checkCurrent();
      default -> question == Question.VALIDATE_ALL ? collectErrors() : checkWayToFinish();
    };
  }

  private Phase begin() {
    if (question == Question.CAN_FINISH
        || (question == Question.CAN_SUBMIT && MovePlanner.isLast(work))) {
      work = MovePlanner.withChoice(work, null);
      Destination<T> end = MovePlanner.toEnd(work);
      if (!end.finishes()) {
        throw Refusal.unreachable("The route does not lead to a finish");
      }
      checkedToFinish = end.checked();
    }
    return question == Question.VALIDATE_ALL ? Phase.CHECK_ROUTE : Phase.VALIDATE;
  }

  private Phase checkCurrent() throws Exception {
    boolean finishing = checkedToFinish >= 0;
    Then<ValidationResult> then =
        result -> {
          State<T> before = work;
          work = showsErrors() ? work : StepChecks.withoutBlankRows(work, result);
          return work != before
              ? Phase.BEGIN
              : finishing && result.isValid() ? Phase.CHECK_ROUTE : answer(work.current(), result);
        };
    return work.route().contains(work.current())
        ? when(AsyncChecks.check(this, work.current(), finishing), LoadingFlags.VALIDATING, then)
        : then.run(ValidationResult.valid());
  }

  private Phase checkWayToFinish() throws Exception {
    if (round == checkedToFinish) {
      work.route().requireCertainAt(work.route().size());
      return answer(work.current(), RouteChecks.rest(work));
    }
    return work.route().at(round) == work.current()
        ? Phase.AGAIN
        : AsyncChecks.checkOnTheWay(
            this,
            round,
            true,
            (step, result) -> {
              throw Refusal.unreachable(step + " is not passed and valid");
            });
  }

  private Phase collectErrors() throws Exception {
    Route<T> route = work.route();
    if (round < route.size() && !route.isGuessAt(round)) {
      StepNode<T> step = route.at(round);
      return RouteChecks.needsCheck(work, step)
          ? when(
              AsyncChecks.check(this, step, false),
              LoadingFlags.VALIDATING,
              result -> note(step, result))
          : Phase.AGAIN;
    } else if (firstInvalid != null) {
      return answer(firstInvalid, found);
    }
    route.requireCertainAt(route.size());
    ValidationResult rest = route.finishes() ? RouteChecks.rest(work) : found;
    return answer(MovePlanner.ownerOf(work, rest), rest);
  }

  private Phase note(StepNode<T> step, ValidationResult result) {
    if (firstInvalid == null && !result.isValid()) {
      firstInvalid = step;
    }
    found = found.and(result);
    return Phase.AGAIN;
  }

  private Phase answer(StepNode<T> step, ValidationResult result) {
    Outcome answer =
        result.isValid() ? Outcomes.STAYED : new Outcome.Invalid(step.id(), result.errors());
    return end(answer, state -> showsErrors() ? state.withErrors(result.errors()) : state);
  }

  @Override
  Phase rejected(RejectedException rejection) {
    return answer(work.current(), ValidationResult.of(rejection.errors()));
  }

  @Override
  boolean isExclusive() {
    return false;
  }

  @Override
  int flags(int activity) {
    return showsErrors() ? activity : LoadingFlags.IDLE;
  }

  @Override
  boolean showsErrors() {
    return question == Question.VALIDATE;
  }
}
