package dev.wizardkit.core;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A move that the user asks for by Next, Skip, Back, a jump, Submit or Finish. */
final class NavigationTask<T> extends MoveTask<T> {
  private @Nullable String stepId;
  private @Nullable UnaryOperator<T> edit;
  private int stepsBack;

  /** Set for {@code submit()}, and cleared if it turns out to finish. */
  private boolean stays;

  private NavigationTask(Session<T> session, Move.Cause cause) {
    super(session, cause);
  }

  static <T> CompletableFuture<Outcome> forward(
      Session<T> session,
      Move.Cause cause,
      @Nullable String stepId,
      @Nullable UnaryOperator<T> edit) {
    NavigationTask<T> task = new NavigationTask<>(session, cause);
    task.stepId = stepId;
    task.edit = edit;
    return task.start();
  }

  static <T> CompletableFuture<Outcome> back(Session<T> session, int steps) {
    NavigationTask<T> task = new NavigationTask<>(session, Move.Cause.BACK);
    task.stepsBack = steps;
    return task.start();
  }

  static <T> CompletableFuture<Outcome> submit(Session<T> session) {
    NavigationTask<T> task = new NavigationTask<>(session, Move.Cause.FINISH);
    task.stays = true;
    return task.start();
  }

  @Override
  boolean mayValidate() {
    return cause != Move.Cause.BACK;
  }

  @Override
  void run() throws Exception {
    stays = stays && !Planner.isLast(work);
    switch (cause) {
      case BACK -> goBack();
      case SKIP -> skip();
      case JUMP -> jump(work.graph().target(requireNonNull(stepId)));
      default -> goOn();
    }
  }

  /** The edit stands whatever becomes of the move, since it is what the user typed. */
  @Override
  void prepare() {
    if (edit == null) {
      return;
    }
    State<T> edited = session.rechecked(work, new Edit<>(work).update(edit).guarded());
    if (edited != work) {
      work = edited;
      session.keep(this, live -> edited.withTimer(live.position.timer()));
      if (predecessor != null) {
        predecessor.end(Outcomes.SUPERSEDED);
      }
    }
  }

  private void goBack() throws Exception {
    if (stepsBack == 0) {
      end(Outcomes.STAYED);
    } else {
      depart(Departure.AS_IT_IS);
    }
  }

  private void skip() throws Exception {
    if (!Planner.maySkip(work)) {
      throw new Refusal(Outcome.Reason.NOT_OPTIONAL, work.current() + " is not optional");
    }
    if (stepId != null) {
      Node<T> step = work.current();
      // What is on offer must not rest on the answers that are being skipped.
      work =
          Planner.withChoice(
              Dependents.follow(
                  work, work.withMark(step, work.mark(step).left(WizardSnapshot.Standing.SKIPPED))),
              stepId);
    }
    depart(Departure.SKIPPED);
  }

  private void jump(Node<T> target) throws Exception {
    if (target == work.current()) {
      end(Outcomes.STAYED);
    } else if (Planner.isBehind(work, target) || !work.route().contains(target)) {
      depart(Departure.AS_IT_IS);
    } else {
      goOn();
    }
  }

  private void goOn() throws Exception {
    if (stays && work.route().contains(work.current())) {
      validate(false);
    } else if (stays) {
      end(Outcomes.STAYED);
    } else {
      work = Planner.withChoice(work, cause == Move.Cause.NEXT ? stepId : null);
      depart(Departure.CHECKED);
    }
  }

  @Override
  void plan() throws Exception {
    if (stays && !diverted) {
      end(Outcomes.STAYED, state -> state.withErrors(Map.of()));
    } else {
      super.plan();
    }
  }

  @Override
  Leg<T> leg(@Nullable Node<T> instead) {
    if (instead != null) {
      return Planner.redirect(work, instead);
    }
    return switch (cause) {
      case BACK -> Planner.back(work, stepsBack);
      case JUMP -> Planner.jump(work, work.graph().target(requireNonNull(stepId)));
      case FINISH -> Planner.toEnd(work);
      default -> chosen(Planner.ahead(work));
    };
  }

  /** A hook may have changed what is on offer since the user picked. */
  private Leg<T> chosen(Leg<T> leg) {
    Node<T> target = leg.target();
    if (stepId != null && (target == null || !target.id().equals(stepId))) {
      throw Refusal.unreachable(work.current() + " no longer leads to \"" + stepId + "\"");
    } else if (cause == Move.Cause.NEXT) {
      Planner.withChoice(work, null);
    }
    return leg;
  }

  @Override
  LoadingSlice flags(LoadingSlice activity) {
    return stays ? activity : super.flags(activity);
  }
}
