package dev.wizardkit.core;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.WizardSnapshot.Standing;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the leg for a command on today's route, or throws a {@link Refusal}. Pure. */
final class Planner {
  private Planner() {}

  static <T> Leg<T> ahead(State<T> state) {
    Leg<T> leg = aheadIfAny(state);
    if (leg != null) {
      return leg;
    }
    Node<T> loopTarget = state.route().loopTarget();
    throw loopTarget != null
        ? Refusal.closed(loopTarget)
        : Refusal.unreachable(state.current() + " cannot be left by Next");
  }

  static <T> @Nullable Leg<T> aheadIfAny(State<T> state) {
    Route<T> route = state.route();
    int next = from(state) + 1;
    if (next < route.size()) {
      return straightTo(state, next);
    } else if (route.finishes()) {
      return new Leg<>(Leg.Kind.ALONG, null, route.size());
    }
    Node<T> target = route.loopTarget();
    if (target == null || route.isClosed(target)) {
      return null;
    }
    return new Leg<>(Leg.Kind.LOOP, target, straightTo(state, route.position(target)).checked());
  }

  /** To the end, or as far as the route goes. */
  static <T> Leg<T> toEnd(State<T> state) {
    Route<T> route = state.route();
    int last = route.size() - 1;
    if (route.finishes() && (from(state) == last || !route.at(last).spec.completes)) {
      return new Leg<>(Leg.Kind.ALONG, null, route.size());
    } else if (from(state) == last) {
      throw Refusal.unreachable(
          "The wizard cannot be finished from step \"" + state.current().id() + "\"");
    }
    return new Leg<>(Leg.Kind.ALONG, route.at(last), last);
  }

  static <T> Leg<T> jump(State<T> state, Node<T> target) {
    int position = openPosition(state, target);
    if (!isBehind(state, target)) {
      return new Leg<>(Leg.Kind.ALONG, target, position);
    }
    // A step that came onto the route behind the user is no way past another such step.
    Route<T> route = state.route();
    Set<Node<T>> walked = new HashSet<>(state.position.trail().stepsOn(route));
    int stop = walked.contains(target) ? position : route.closed();
    while (stop < position
        && (walked.contains(route.at(stop)) || state.standing(route.at(stop)) != Standing.OPEN)) {
      stop++;
    }
    return straightTo(state, stop);
  }

  static <T> boolean isBehind(State<T> state, Node<T> target) {
    return state.route().contains(target) && state.route().position(target) <= from(state);
  }

  static <T> Leg<T> back(State<T> state, int steps) {
    Trail<T> earlier = state.position.trail();
    for (int i = 0; i < steps && earlier != null; i++) {
      earlier = earlier.previousOn(state.route());
    }
    if (earlier != null) {
      return earlier.step.directly;
    }
    List<Node<T>> path = state.position.trail().stepsOn(state.route());
    int closed = state.route().closed();
    if (steps - path.size() < closed) {
      throw Refusal.closed(state.route().at(closed - 1));
    }
    throw Refusal.unreachable(
        "The path has " + (path.size() - 1 + closed) + " steps before this one, not " + steps);
  }

  /** Where a middleware sent a move that no event or timer caused. */
  static <T> Leg<T> redirect(State<T> state, Node<T> target) {
    return target.spec.aborts && !state.route().contains(target)
        ? new Leg<>(Leg.Kind.ABORT, target, 0)
        : straightTo(state, openPosition(state, target));
  }

  /**
   * By an event or a timer: the route is fixed up to here, or up to the step that it loops back to.
   */
  static <T> Leg<T> trigger(State<T> state, Node<T> declared) {
    Route<T> route = state.route();
    int here = route.position(state.current());
    if (here < 0) {
      throw Refusal.unreachable(state.current() + " is no longer on the route");
    }
    int position = route.position(declared);
    int closing = position >= 0 && position <= here ? position : here + 1;
    Route<T> onward = Arrival.behindBarrier(state, closing, declared).route();
    route.requireCertainAt(here);
    onward.requireCertainAt(closing);
    Node<T> loopTarget = onward.loopTarget();
    if (onward.size() > closing) {
      return new Leg<>(Leg.Kind.TRIGGER, onward.at(closing), closing);
    } else if (loopTarget != null) {
      return trigger(state, loopTarget);
    }
    throw Refusal.unreachable(declared + " is disabled, and leads to no step that is enabled");
  }

  static <T> boolean isLast(State<T> state) {
    return state.route().finishes() && from(state) == state.route().size() - 1;
  }

  static <T> boolean mayCancel(State<T> state) {
    for (int i = from(state); i >= 0; i--) {
      if (state.route().at(i).spec.noCancel) {
        return false;
      }
    }
    return !state.current().spec.noCancel;
  }

  static <T> boolean maySkip(State<T> state) {
    return state.current().spec.optional || !state.route().contains(state.current());
  }

  static <T> boolean goesBack(State<T> state, Leg<T> leg) {
    return leg.kind() == Leg.Kind.ALONG
        && state.position.trail().stepsOn(state.route()).contains(leg.target());
  }

  /**
   * Whether the leg still holds after a load: it rests on no checks, and its target is still next.
   */
  static <T> boolean staysSound(State<T> before, State<T> after, Leg<T> leg) {
    if (before.data == after.data || leg.aborts()) {
      return true;
    } else if (leg.checked() > 0 || leg.kind() != Leg.Kind.ALONG || leg.finishes()) {
      return false;
    }
    int length = before.route().position(requireNonNull(leg.target())) + 1;
    return after.route().size() >= length
        && after.route().steps(0, length).equals(before.route().steps(0, length));
  }

  /**
   * The step to show these errors on: the open one nearest behind that owns a field of theirs, else
   * the nearest passed one ahead, else the current.
   */
  static <T> Node<T> ownerOf(State<T> state, ValidationResult result) {
    for (String field : result.errors().keySet()) {
      for (int i = from(state); i >= state.route().closed(); i--) {
        if (state.route().at(i).spec.owns(field)) {
          return state.route().at(i);
        }
      }
    }
    return ownerAhead(state, result);
  }

  /**
   * For a finish from an earlier step: a passed owner that no open step or barrier lies before, or
   * the current step.
   */
  private static <T> Node<T> ownerAhead(State<T> state, ValidationResult result) {
    Route<T> route = state.route();
    boolean mayLeave = !Submissions.isDue(state, state.current());
    for (int i = from(state) + 1; mayLeave && i < route.size(); i++) {
      Node<T> step = route.at(i);
      if (result.errors().keySet().stream().anyMatch(step.spec::owns)
          && !step.spec.noReturn
          && Verifier.isPassed(state, step)) {
        return step;
      }
      mayLeave =
          !step.spec.noReturn
              && (!Verifier.needsCheck(state, step) || Verifier.isPassed(state, step));
    }
    return state.current();
  }

  /** Records the way on that the user picked, or makes sure that none needs picking. */
  static <T> State<T> withChoice(State<T> state, @Nullable String stepId) {
    Node<T> step = state.current();
    boolean onRoute = state.route().contains(step);
    if (stepId == null && !(onRoute && awaitsChoice(state, step))) {
      return state;
    }
    List<String> offered = Bearings.nextSteps(state).stream().map(Node::id).toList();
    if (stepId == null) {
      throw new Refusal(
          Outcome.Reason.CHOICE_NEEDED, step + " needs a choice of: " + String.join(", ", offered));
    } else if (!offered.contains(stepId)) {
      throw Refusal.unreachable(
          step
              + " does not lead to \""
              + stepId
              + "\". It leads to: "
              + String.join(", ", offered));
    }
    return onRoute && !state.route().choices(step).isEmpty()
        ? Dependents.follow(state, state.withMark(step, state.mark(step).withChoice(stepId)))
        : state;
  }

  /** Whether the user must still pick a way on from this step. */
  static <T> boolean awaitsChoice(State<T> state, Node<T> step) {
    List<Node<T>> choices = state.route().choices(step);
    if (choices.size() < 2 || step.exits.next() != null) {
      return false;
    }
    String chosen = state.mark(step).choice();
    return choices.stream().noneMatch(choice -> choice.id().equals(chosen));
  }

  /** Checks nothing on the way, unless the move finishes or crosses a barrier. */
  private static <T> Leg<T> straightTo(State<T> state, int position) {
    Route<T> route = state.route();
    Node<T> target = route.at(position);
    int checked = target.spec.completes ? position : 0;
    for (int i = Math.max(route.closed() + 1, Math.min(from(state) + 1, position));
        i <= position;
        i++) {
      if (route.at(i).spec.noReturn) {
        checked = Math.max(checked, i);
      }
    }
    return checked == 0 ? target.directly : new Leg<>(Leg.Kind.ALONG, target, checked);
  }

  private static <T> int openPosition(State<T> state, Node<T> target) {
    Route<T> route = state.route();
    if (!route.contains(target)) {
      throw Refusal.unreachable(target + " is not on the route");
    } else if (route.isClosed(target)) {
      throw Refusal.closed(target);
    }
    return route.position(target);
  }

  private static <T> int from(State<T> state) {
    return state.position.trail().positionOn(state.route());
  }
}
