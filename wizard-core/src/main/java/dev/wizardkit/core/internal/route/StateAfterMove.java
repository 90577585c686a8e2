package dev.wizardkit.core.internal.route;

import dev.wizardkit.core.Move;
import dev.wizardkit.core.WizardSnapshot.Standing;
import dev.wizardkit.core.WizardStatus;
import dev.wizardkit.core.internal.graph.StepNode;
import dev.wizardkit.core.internal.state.Barrier;
import dev.wizardkit.core.internal.state.Countdown;
import dev.wizardkit.core.internal.state.Dependents;
import dev.wizardkit.core.internal.state.Position;
import dev.wizardkit.core.internal.state.Route;
import dev.wizardkit.core.internal.state.State;
import dev.wizardkit.core.internal.state.StepMark;
import dev.wizardkit.core.internal.state.WalkedPath;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The state in which a destination ends. Pure, but for the clock. */
public final class StateAfterMove {
  private StateAfterMove() {}

  /**
   * Records how the current step is left, with what follows for the answers that depend on its own.
   */
  public static <T> State<T> left(State<T> state, Standing as) {
    return Dependents.follow(state, marked(state, as));
  }

  /** Without validation, the step's answers count only if its synchronous checks hold. */
  public static <T> State<T> leftUnchecked(State<T> state) {
    return left(
        state,
        StepChecks.holds(marked(state, Standing.UNCHECKED), state.current())
            ? Standing.UNCHECKED
            : Standing.VOID);
  }

  private static <T> State<T> marked(State<T> state, Standing as) {
    return state.withMark(state.current(), state.mark(state.current()).left(as));
  }

  public static <T> State<T> of(State<T> state, Destination<T> destination, Move.Cause cause) {
    StepNode<T> target = destination.target();
    if (target == null) {
      return state.ended(WizardStatus.COMPLETED, cause);
    }
    Route<T> route = state.route();
    State<T> next = leave(state, target);
    WalkedPath<T> path;
    if (destination.kind() == Destination.Kind.ABORT) {
      path = new WalkedPath<>(target, state.position.path());
    } else if (destination.kind() == Destination.Kind.TRIGGER) {
      next = behindBarrier(next, destination.checked(), target);
      path = new WalkedPath<>(target, null);
    } else {
      int position = route.position(target);
      int barrier = lastBarrier(route, Math.min(position, destination.checked()));
      if (barrier > route.closed()) {
        next = closeUpTo(next, route, barrier, route.at(barrier));
      }
      if (destination.kind() == Destination.Kind.LOOP) {
        next = reopenFrom(next, route, position);
      }
      StepNode<T> top = target.outermost();
      path =
          HubNavigation.pathDownTo(
              state,
              target,
              destination.checked() > 0
                  ? walked(next, route, Math.min(route.position(top), destination.checked()), top)
                  : cutBack(next, route, top));
    }
    next = enter(next, path, cause, target == state.current() && cause != Move.Cause.TIMER);
    if (destination.finishes() || destination.aborts()) {
      return next.ended(
          destination.aborts() ? WizardStatus.ABORTED : WizardStatus.COMPLETED, cause);
    }
    return destination.kind() == Destination.Kind.ALONG ? next : Dependents.follow(state, next);
  }

  /**
   * Closes the first {@code closing} steps of the route, and opens any later ones that were closed.
   */
  static <T> State<T> behindBarrier(State<T> state, int closing, StepNode<T> start) {
    Route<T> route = state.route();
    return reopenFrom(closeUpTo(state, route, closing, start), route, closing);
  }

  private static <T> State<T> closeUpTo(
      State<T> state, Route<T> route, int closing, StepNode<T> start) {
    List<StepNode<T>> closed = route.steps(0, closing);
    return sealEmptyEntries(state, route, closed)
        .withMarks(closed, step -> sealed(state.mark(step), route.hiddenFields(step)))
        .withPosition(
            state.position.withBarrier(closed.isEmpty() ? null : new Barrier<>(closed, start)));
  }

  /** Hides what an entry with all its steps left out holds, or it would pass for a hook's entry. */
  private static <T> State<T> sealEmptyEntries(
      State<T> state, Route<T> route, List<StepNode<T>> closed) {
    List<StepNode<T>> leftOut =
        closed.stream()
            .flatMap(hub -> hub.parts.stream())
            .filter(part -> part.row != null && part.steps.stream().noneMatch(route::contains))
            .flatMap(part -> part.steps.stream())
            .filter(step -> route.position(step) != Route.UNSEEN)
            .toList();
    return state.withMarks(
        leftOut, step -> sealed(state.mark(step), Set.copyOf(step.step.fields())));
  }

  /** A field hidden now stays hidden, or it could come back into the result unchecked. */
  private static <T> StepMark<T> sealed(StepMark<T> mark, Set<String> hidden) {
    return hidden.equals(mark.hiddenFields()) ? mark : mark.withHidden(hidden);
  }

  /**
   * After a loop, nothing that an event, a timer or a choice decided in the last round still
   * stands.
   */
  private static <T> State<T> reopenFrom(State<T> state, Route<T> route, int position) {
    return state.withMarks(
        route.steps(position, route.size()),
        step -> {
          StepMark<T> mark = state.mark(step);
          boolean stands =
              (mark.choice() == null || step.spec.isHub())
                  && step.events.isEmpty()
                  && (mark.standing() == Standing.PASSED || mark.standing() == Standing.SKIPPED);
          return stands
              ? mark
              : mark.withStanding(Standing.OPEN)
                  .withChoice(step.spec.isHub() ? mark.choice() : null);
        });
  }

  private static <T> int lastBarrier(Route<T> route, int upTo) {
    int position = upTo;
    while (position > route.closed() && !route.at(position).spec.noReturn) {
      position--;
    }
    return position;
  }

  /** The checked steps are the path, whether or not the user came through them just now. */
  private static <T> WalkedPath<T> walked(
      State<T> next, Route<T> route, int checked, StepNode<T> target) {
    Barrier<T> barrier = next.position.barrier();
    WalkedPath<T> path =
        barrier != null && !route.contains(barrier.start())
            ? new WalkedPath<>(barrier.start(), null)
            : null;
    for (int i = next.position.closed().size(); i <= checked; i++) {
      path = route.at(i).part == null ? new WalkedPath<>(route.at(i), path) : path;
    }
    return path != null && path.step == target ? path : new WalkedPath<>(target, path);
  }

  /** The barrier's step stays at the bottom even when disabled, since a snapshot finds it there. */
  private static <T> WalkedPath<T> cutBack(State<T> next, Route<T> route, StepNode<T> target) {
    Barrier<T> barrier = next.position.barrier();
    WalkedPath<T> path = next.position.path();
    while (path != null
        && (!route.contains(path.step)
            || path.step.part != null
            || route.position(path.step) >= route.position(target))) {
      if (path.previous == null && barrier != null && barrier.start() != target) {
        break;
      }
      path = path.previous;
    }
    return new WalkedPath<>(target, path);
  }

  /** A skipped step stays so when it was merely looked at, but not a hub whose part is entered. */
  private static <T> State<T> leave(State<T> state, StepNode<T> target) {
    StepNode<T> step = state.current();
    if (state.standing(step) != Standing.REVISITED) {
      return marked(state, state.standing(step));
    }
    return marked(state, target != step && step.isAbove(target) ? Standing.OPEN : Standing.SKIPPED);
  }

  private static <T> State<T> enter(
      State<T> state, WalkedPath<T> path, Move.Cause cause, boolean keepsTimer) {
    StepNode<T> step = path.step;
    long now = state.settings().clock.millis();
    Position<T> from = state.position;
    State<T> entered =
        state
            .withPosition(
                new Position<>(
                    path,
                    from.barrier(),
                    from.visits().then(step.id(), now, cause),
                    keepsTimer ? from.timer() : Countdown.start(step, now),
                    from.status()))
            .withErrors(Map.of());
    return entered.standing(step) == Standing.SKIPPED
        ? entered.withMark(step, entered.mark(step).withStanding(Standing.REVISITED))
        : entered;
  }
}
