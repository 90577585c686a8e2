package dev.wizardkit.core.internal.run;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.Move;
import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.core.internal.graph.Refusal;
import dev.wizardkit.core.internal.graph.StepNode;
import dev.wizardkit.core.internal.route.Destination;
import dev.wizardkit.core.internal.route.HubNavigation;
import dev.wizardkit.core.internal.route.MovePlanner;
import dev.wizardkit.core.internal.state.Edit;
import dev.wizardkit.core.internal.state.EntryKeys;
import dev.wizardkit.core.internal.state.Outcomes;
import dev.wizardkit.core.internal.state.State;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A move that the user asks for by Next, Skip, Back, a jump, Submit or Finish. */
public final class NavigationCommand<T> extends MoveCommand<T> {
  private @Nullable String stepId;
  private @Nullable UnaryOperator<T> edit;
  private @Nullable String permanentId;
  private int stepsBack;
  private boolean addsEntry;

  /** Set for {@code submit()}, and cleared if it turns out to finish. */
  private boolean stays;

  private NavigationCommand(Session<T> session, Move.Cause cause) {
    super(session, cause);
  }

  public static <T> CompletableFuture<Outcome> forward(
      Session<T> session,
      Move.Cause cause,
      @Nullable String stepId,
      @Nullable UnaryOperator<T> edit) {
    NavigationCommand<T> command = new NavigationCommand<>(session, cause);
    command.stepId = stepId;
    command.edit = edit;
    return command.start();
  }

  public static <T> CompletableFuture<Outcome> back(Session<T> session, int steps) {
    NavigationCommand<T> command = new NavigationCommand<>(session, Move.Cause.BACK);
    command.stepsBack = steps;
    return command.start();
  }

  public static <T> CompletableFuture<Outcome> addEntry(Session<T> session, String hubId) {
    NavigationCommand<T> command = new NavigationCommand<>(session, Move.Cause.JUMP);
    command.stepId = hubId;
    command.addsEntry = true;
    return command.start();
  }

  public static <T> CompletableFuture<Outcome> submit(Session<T> session) {
    NavigationCommand<T> command = new NavigationCommand<>(session, Move.Cause.FINISH);
    command.stays = true;
    return command.start();
  }

  @Override
  boolean mayValidate() {
    return cause != Move.Cause.BACK;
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
      session.keep(this, edited::withTimerOf);
      if (predecessor != null) {
        predecessor.end(Outcomes.SUPERSEDED);
      }
    }
  }

  @Override
  Phase begin() {
    stays = stays && !MovePlanner.isLast(work);
    return switch (cause) {
      case BACK -> stepsBack == 0 ? end(Outcomes.STAYED) : depart(Departure.AS_IT_IS);
      case SKIP -> skip();
      case JUMP -> addsEntry ? addEntry() : jump(target());
      default -> goOn();
    };
  }

  private Phase skip() {
    if (!MovePlanner.maySkip(work)) {
      throw new Refusal(Outcome.Reason.NOT_OPTIONAL, work.current() + " is not optional");
    } else if (stepId != null) {
      work = MovePlanner.withChoice(MovePlanner.asSkipped(work), stepId);
    }
    return depart(Departure.SKIPPED);
  }

  /** The move may drop a blank row before the target's, or a hook may move it. */
  private StepNode<T> target() {
    String id =
        permanentId == null ? requireNonNull(stepId) : EntryKeys.currentId(work, permanentId);
    if (id == null) {
      throw Refusal.unreachable("The entry of \"" + stepId + "\" is gone");
    }
    StepNode<T> target = HubNavigation.target(work, id);
    if (target.entry != null) {
      permanentId = EntryKeys.permanentId(work, id);
    }
    return target;
  }

  /** The entry is part of the move, and so is not added if that fails. */
  private Phase addEntry() {
    StepNode<T> hub = work.graph().target(requireNonNull(stepId));
    work = HubNavigation.withNewEntry(work, hub);
    stepId = FieldPath.row(hub.id(), hub.parts.size());
    return depart(Departure.AS_IT_IS);
  }

  private Phase jump(StepNode<T> target) {
    if (target == work.current()) {
      return end(Outcomes.STAYED);
    }
    return MovePlanner.isBehind(work, target)
            || !work.route().contains(target)
            || HubNavigation.leadsThroughHub(work, target)
        ? depart(Departure.AS_IT_IS)
        : goOn();
  }

  private Phase goOn() {
    if (stays) {
      return work.route().contains(work.current()) ? Phase.VALIDATE : end(Outcomes.STAYED);
    }
    work = MovePlanner.withChoice(work, cause == Move.Cause.NEXT ? stepId : null);
    return depart(Departure.CHECKED);
  }

  @Override
  Phase choose() throws Exception {
    return stays && !isDiverted()
        ? end(Outcomes.STAYED, state -> state.withErrors(Map.of()))
        : super.choose();
  }

  @Override
  Destination<T> destination(@Nullable StepNode<T> instead) {
    if (instead != null) {
      return MovePlanner.redirect(work, instead);
    }
    return switch (cause) {
      case BACK -> MovePlanner.back(work, stepsBack);
      case JUMP -> MovePlanner.jump(work, target());
      case FINISH -> MovePlanner.toEnd(work);
      default -> chosen(MovePlanner.ahead(work));
    };
  }

  /** A hook may have changed what is on offer since the user picked. */
  private Destination<T> chosen(Destination<T> destination) {
    StepNode<T> target = destination.target();
    if (stepId != null && (target == null || !target.id().equals(stepId))) {
      throw Refusal.unreachable(work.current() + " no longer leads to \"" + stepId + "\"");
    } else if (cause == Move.Cause.NEXT) {
      MovePlanner.withChoice(work, null);
    }
    return destination;
  }

  @Override
  int flags(int activity) {
    return stays ? activity : super.flags(activity);
  }
}
