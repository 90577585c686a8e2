package dev.wizardkit.core;

import dev.wizardkit.core.WizardSnapshot.Mark;
import dev.wizardkit.core.WizardSnapshot.Standing;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The state in which a leg ends. Pure, but for the clock. */
final class Arrival {
  private Arrival() {}

  static <T> State<T> after(State<T> state, Leg<T> leg, Move.Cause cause) {
    Node<T> target = leg.target();
    if (target == null) {
      return state.ended(WizardStatus.COMPLETED, cause);
    }
    Route<T> route = state.route();
    State<T> next = leave(state);
    Trail<T> trail;
    if (leg.kind() == Leg.Kind.ABORT) {
      trail = new Trail<>(target, state.position.trail());
    } else if (leg.kind() == Leg.Kind.TRIGGER) {
      next = behindBarrier(next, leg.checked(), target);
      trail = new Trail<>(target, null);
    } else {
      int position = route.position(target);
      int barrier = lastBarrier(route, Math.min(position, leg.checked()));
      if (barrier > route.closed()) {
        next = closeUpTo(next, route, barrier, route.at(barrier));
      }
      if (leg.kind() == Leg.Kind.LOOP) {
        next = reopenFrom(next, route, position);
      }
      trail =
          leg.checked() > 0
              ? walked(next, route, Math.min(position, leg.checked()), target)
              : cutBack(next, route, target);
    }
    next = enter(next, trail, cause, target == state.current() && cause != Move.Cause.TIMER);
    if (leg.finishes() || leg.aborts()) {
      return next.ended(leg.aborts() ? WizardStatus.ABORTED : WizardStatus.COMPLETED, cause);
    }
    return leg.kind() == Leg.Kind.ALONG ? next : Dependents.follow(state, next);
  }

  /**
   * Closes the first {@code closing} steps of the route, and opens any later ones that were closed.
   */
  static <T> State<T> behindBarrier(State<T> state, int closing, Node<T> start) {
    Route<T> route = state.route();
    return reopenFrom(closeUpTo(state, route, closing, start), route, closing);
  }

  private static <T> State<T> closeUpTo(
      State<T> state, Route<T> route, int closing, Node<T> start) {
    List<Node<T>> closed = route.steps(0, closing);
    return state
        .withMarks(closed, step -> sealed(state.mark(step), route.hiddenFields(step)))
        .withPosition(
            state.position.withBarrier(closed.isEmpty() ? null : new Barrier<>(closed, start)));
  }

  /** A field hidden now stays hidden, or it could come back into the result unchecked. */
  private static <T> Mark<T> sealed(Mark<T> mark, Set<String> hidden) {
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
          Mark<T> mark = state.mark(step);
          boolean stands =
              mark.choice() == null
                  && step.events.isEmpty()
                  && (mark.standing() == Standing.PASSED || mark.standing() == Standing.SKIPPED);
          return stands ? mark : mark.withStanding(Standing.OPEN).withChoice(null);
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
  private static <T> Trail<T> walked(State<T> next, Route<T> route, int checked, Node<T> target) {
    Barrier<T> barrier = next.position.barrier();
    Trail<T> trail =
        barrier != null && !route.contains(barrier.start())
            ? new Trail<>(barrier.start(), null)
            : null;
    for (int i = next.position.closed().size(); i <= checked; i++) {
      trail = new Trail<>(route.at(i), trail);
    }
    return trail != null && trail.step == target ? trail : new Trail<>(target, trail);
  }

  /** The barrier's step stays at the bottom even when disabled, since a snapshot finds it there. */
  private static <T> Trail<T> cutBack(State<T> next, Route<T> route, Node<T> target) {
    Barrier<T> barrier = next.position.barrier();
    Trail<T> trail = next.position.trail();
    while (trail != null
        && (!route.contains(trail.step) || route.position(trail.step) >= route.position(target))) {
      if (trail.previous == null && barrier != null && barrier.start() != target) {
        break;
      }
      trail = trail.previous;
    }
    return new Trail<>(target, trail);
  }

  private static <T> State<T> leave(State<T> state) {
    Mark<T> mark = state.mark(state.current());
    boolean stillSkipped = mark.standing() == Standing.REVISITED;
    return state.withMark(
        state.current(), mark.left(stillSkipped ? Standing.SKIPPED : mark.standing()));
  }

  private static <T> State<T> enter(
      State<T> state, Trail<T> trail, Move.Cause cause, boolean keepsTimer) {
    Node<T> step = trail.step;
    long now = state.settings().clock.millis();
    Position<T> from = state.position;
    State<T> entered =
        state
            .withPosition(
                new Position<>(
                    trail,
                    from.barrier(),
                    from.visits().then(step.id(), now, cause),
                    keepsTimer ? from.timer() : Countdown.start(step, now)))
            .withErrors(Map.of());
    return entered.standing(step) == Standing.SKIPPED
        ? entered.withMark(step, entered.mark(step).withStanding(Standing.REVISITED))
        : entered;
  }
}
