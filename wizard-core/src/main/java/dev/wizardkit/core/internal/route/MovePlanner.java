package dev.wizardkit.core.internal.route;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.ValidationResult;
import dev.wizardkit.core.WizardSnapshot.Standing;
import dev.wizardkit.core.internal.graph.Refusal;
import dev.wizardkit.core.internal.graph.StepNode;
import dev.wizardkit.core.internal.state.Dependents;
import dev.wizardkit.core.internal.state.Route;
import dev.wizardkit.core.internal.state.State;
import dev.wizardkit.core.internal.state.WalkedPath;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the destination for a command on today's route, or throws a {@link Refusal}. Pure. */
public final class MovePlanner {
  private MovePlanner() {}

  public static <T> Destination<T> ahead(State<T> state) {
    Destination<T> destination = aheadIfAny(state);
    if (destination != null) {
      return destination;
    }
    StepNode<T> loopTarget = state.route().loopTarget();
    throw loopTarget != null
        ? Refusal.closed(loopTarget)
        : Refusal.unreachable(state.current() + " cannot be left by Next");
  }

  static <T> @Nullable Destination<T> aheadIfAny(State<T> state) {
    Route<T> route = state.route();
    int next = from(state) + 1;
    if (state.current().spec.exit && route.contains(state.current())) {
      return null;
    }
    StepNode<T> inHub = state.graph().hasHubs ? HubNavigation.next(state, next - 1) : null;
    if (inHub != null) {
      return new Destination<>(Destination.Kind.ALONG, inHub, 0);
    }
    next = onTopLevel(route, next);
    if (next < route.size()) {
      return straightTo(state, next);
    } else if (route.finishes()) {
      return new Destination<>(Destination.Kind.ALONG, null, route.size());
    }
    StepNode<T> target = route.loopTarget();
    if (target == null || route.isClosed(target)) {
      return null;
    }
    return new Destination<>(
        Destination.Kind.LOOP, target, straightTo(state, route.position(target)).checked());
  }

  /** The first place from this one on that is in no part. */
  private static <T> int onTopLevel(Route<T> route, int position) {
    int next = position;
    while (next < route.size() && route.at(next).part != null) {
      next++;
    }
    return next;
  }

  /** To the end, or as far as the route goes. */
  public static <T> Destination<T> toEnd(State<T> state) {
    Route<T> route = state.route();
    int last = route.size() == 0 ? -1 : route.position(route.at(route.size() - 1).outermost());
    if (route.finishes() && (from(state) == last || !route.at(last).spec.completes)) {
      return new Destination<>(Destination.Kind.ALONG, null, route.size());
    } else if (from(state) >= last) {
      throw Refusal.unreachable(
          "The wizard cannot be finished from step \"" + state.current().id() + "\"");
    }
    return new Destination<>(Destination.Kind.ALONG, route.at(last), last);
  }

  public static <T> Destination<T> jump(State<T> state, StepNode<T> target) {
    int position = openPosition(state, target);
    if (target.part != null) {
      StepNode<T> hub = target.outermost();
      Destination<T> toHub = jump(state, hub);
      return toHub.target() == hub
          ? new Destination<>(
              Destination.Kind.ALONG,
              HubNavigation.firstStopTowards(state, target),
              toHub.checked())
          : toHub;
    } else if (!isBehind(state, target)) {
      return new Destination<>(Destination.Kind.ALONG, target, position);
    }
    // A step that came onto the route behind the user is no way past another such step.
    Route<T> route = state.route();
    Set<StepNode<T>> walked = new HashSet<>(state.position.path().stepsOn(route));
    int stop = walked.contains(target) ? position : route.closed();
    while (stop < position
        && (walked.contains(route.at(stop))
            || route.at(stop).part != null
            || state.standing(route.at(stop)) != Standing.OPEN)) {
      stop++;
    }
    return straightTo(state, stop);
  }

  public static <T> boolean isBehind(State<T> state, StepNode<T> target) {
    return state.route().contains(target) && state.route().position(target) <= from(state);
  }

  public static <T> Destination<T> back(State<T> state, int steps) {
    WalkedPath<T> earlier = state.position.path();
    for (int i = 0; i < steps && earlier != null; i++) {
      earlier = earlier.previousOn(state.route());
    }
    if (earlier != null) {
      return new Destination<>(Destination.Kind.ALONG, earlier.step, 0);
    }
    List<StepNode<T>> path = state.position.path().stepsOn(state.route());
    int closed = state.route().closed();
    if (steps - path.size() < closed) {
      throw Refusal.closed(state.route().at(closed - 1));
    }
    throw Refusal.unreachable(
        "The path has " + (path.size() - 1 + closed) + " steps before this one, not " + steps);
  }

  /** Where a middleware sent a move that no event or timer caused. */
  public static <T> Destination<T> redirect(State<T> state, StepNode<T> target) {
    return target.spec.aborts && !state.route().contains(target)
        ? new Destination<>(Destination.Kind.ABORT, target, 0)
        : straightTo(state, openPosition(state, target));
  }

  /**
   * By an event or a timer: the route is fixed up to here, or up to the step that it loops back to.
   */
  public static <T> Destination<T> trigger(State<T> state, StepNode<T> declared) {
    Route<T> route = state.route();
    int here = route.position(state.current());
    if (here < 0) {
      throw Refusal.unreachable(state.current() + " is no longer on the route");
    }
    int position = route.position(declared);
    int closing = position >= 0 && position <= here ? position : here + 1;
    Route<T> onward = StateAfterMove.behindBarrier(state, closing, declared).route();
    route.requireCertainAt(here);
    onward.requireCertainAt(closing);
    StepNode<T> loopTarget = onward.loopTarget();
    if (onward.size() > closing) {
      return new Destination<>(Destination.Kind.TRIGGER, onward.at(closing), closing);
    } else if (loopTarget != null) {
      return trigger(state, loopTarget);
    }
    throw Refusal.unreachable(declared + " is disabled, and leads to no step that is enabled");
  }

  /** Throws what a predicate threw, if the way to the destination rests on it. */
  public static <T> void requireCertain(State<T> state, Destination<T> destination) {
    StepNode<T> target = destination.target();
    Route<T> route = state.route();
    if (destination.kind() == Destination.Kind.TRIGGER) {
      return;
    } else if (target == null || destination.kind() == Destination.Kind.LOOP) {
      route.requireCertainAt(route.size());
    } else if (!isBehind(state, target)) {
      route.requireCertainAt(route.position(target));
    }
  }

  public static <T> boolean isLast(State<T> state) {
    Route<T> route = state.route();
    int from = from(state);
    return route.finishes()
        && onTopLevel(route, from + 1) == route.size()
        && (!state.graph().hasHubs || HubNavigation.next(state, from) == null);
  }

  public static <T> boolean mayCancel(State<T> state) {
    for (int i = from(state); i >= 0; i--) {
      if (state.route().at(i).spec.noCancel) {
        return false;
      }
    }
    return !state.current().spec.noCancel;
  }

  public static <T> boolean maySkip(State<T> state) {
    return state.current().spec.optional || !state.route().contains(state.current());
  }

  /** What is on offer to a skip must not rest on the answers that are being skipped. */
  public static <T> State<T> asSkipped(State<T> state) {
    return state.route().contains(state.current())
        ? StateAfterMove.left(state, Standing.SKIPPED)
        : state;
  }

  public static <T> boolean goesBack(State<T> state, Destination<T> destination) {
    return destination.kind() == Destination.Kind.ALONG
        && state.position.path().stepsOn(state.route()).contains(destination.target());
  }

  /**
   * Whether the destination still holds after a load: it rests on no checks, and its target is
   * still next.
   */
  public static <T> boolean staysSound(
      State<T> before, State<T> after, Destination<T> destination) {
    if (before.graph() != after.graph()) {
      return false;
    } else if (before.data == after.data || destination.aborts()) {
      return true;
    } else if (destination.checked() > 0
        || destination.kind() != Destination.Kind.ALONG
        || destination.finishes()) {
      return false;
    }
    int length = before.route().position(requireNonNull(destination.target())) + 1;
    return after.route().size() >= length
        && after.route().steps(0, length).equals(before.route().steps(0, length));
  }

  /**
   * The step to show these errors on: the open one nearest behind that owns a field of theirs, else
   * the nearest passed one ahead, else the current.
   */
  public static <T> StepNode<T> ownerOf(State<T> state, ValidationResult result) {
    for (String field : result.errors().keySet()) {
      for (int i = from(state); i >= state.route().closed(); i--) {
        if (state.route().at(i).asksFor(field)) {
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
  private static <T> StepNode<T> ownerAhead(State<T> state, ValidationResult result) {
    Route<T> route = state.route();
    boolean mayLeave = !Submissions.isDue(state, state.current());
    for (int i = from(state) + 1; mayLeave && i < route.size(); i++) {
      StepNode<T> step = route.at(i);
      if (result.errors().keySet().stream().anyMatch(step::asksFor)
          && !step.spec.noReturn
          && RouteChecks.isPassed(state, step)) {
        return step;
      }
      mayLeave =
          !step.spec.noReturn
              && (!RouteChecks.needsCheck(state, step) || RouteChecks.isPassed(state, step));
    }
    return state.current();
  }

  /** Records the way on that the user picked, or makes sure that none needs picking. */
  public static <T> State<T> withChoice(State<T> state, @Nullable String stepId) {
    return stepId == null && state.current().hasOneWayOn ? state : choose(state, stepId);
  }

  private static <T> State<T> choose(State<T> state, @Nullable String stepId) {
    StepNode<T> step = state.current();
    boolean onRoute = state.route().contains(step);
    if (onRoute && step.spec.exit) {
      throw Refusal.unreachable(step + " is an exit, from which the wizard cannot go on");
    } else if (stepId == null && !(onRoute && awaitsChoice(state, step))) {
      return state;
    }
    List<String> offered = StepNode.ids(NavigationFacts.nextSteps(state));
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
  static <T> boolean awaitsChoice(State<T> state, StepNode<T> step) {
    List<StepNode<T>> choices = state.route().choices(step);
    if (choices.size() < 2 || step.exits.next() != null) {
      return false;
    }
    String chosen = state.mark(step).choice();
    return choices.stream().noneMatch(choice -> choice.id().equals(chosen));
  }

  /** Checks nothing on the way, unless the move finishes or crosses a barrier. */
  private static <T> Destination<T> straightTo(State<T> state, int position) {
    Route<T> route = state.route();
    StepNode<T> target = route.at(position);
    int checked = target.spec.completes ? position : 0;
    for (int i = Math.max(route.closed() + 1, Math.min(from(state) + 1, position));
        i <= position;
        i++) {
      if (route.at(i).spec.noReturn) {
        checked = Math.max(checked, i);
      }
    }
    return new Destination<>(Destination.Kind.ALONG, target, checked);
  }

  private static <T> int openPosition(State<T> state, StepNode<T> target) {
    Route<T> route = state.route();
    if (!route.contains(target)) {
      throw Refusal.unreachable(target + " is not on the route");
    } else if (route.isClosed(target)) {
      throw Refusal.closed(target);
    }
    return route.position(target);
  }

  private static <T> int from(State<T> state) {
    return state.position.path().positionOn(state.route());
  }
}
