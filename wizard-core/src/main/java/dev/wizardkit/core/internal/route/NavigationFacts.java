package dev.wizardkit.core.internal.route;

import dev.wizardkit.core.Progress;
import dev.wizardkit.core.StepStatus;
import dev.wizardkit.core.WizardContext;
import dev.wizardkit.core.WizardSnapshot.Standing;
import dev.wizardkit.core.WizardStatus;
import dev.wizardkit.core.internal.graph.StepNode;
import dev.wizardkit.core.internal.state.Route;
import dev.wizardkit.core.internal.state.State;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the navigation slice says about a state, as far as it takes working out. */
public final class NavigationFacts {
  private NavigationFacts() {}

  public static <T> List<StepNode<T>> path(State<T> state) {
    List<StepNode<T>> path = new ArrayList<>(state.position.closed());
    path.addAll(state.position.path().stepsOn(state.route()));
    return path;
  }

  /** In the order of the first visit, as far as the log goes back. */
  public static <T> List<String> visited(State<T> state) {
    Set<String> logged = new LinkedHashSet<>();
    state.position.visits().visits().forEach(visit -> logged.add(visit.stepId()));
    Stream<String> earlier =
        state.graph().nodes.stream()
            .filter(step -> state.mark(step).visited())
            .map(StepNode::id)
            .filter(id -> !logged.contains(id));
    return Stream.concat(earlier, logged.stream()).toList();
  }

  public static <T> boolean isDisabled(State<T> state, StepNode<T> step) {
    Route<T> route = state.route();
    return !route.contains(step)
        && (route.position(step) == Route.DISABLED || !gatesHold(state, step));
  }

  private static <T> boolean gatesHold(State<T> state, StepNode<T> step) {
    T answers = state.answers();
    return step.gates.stream()
        .allMatch(
            gate ->
                holdsOrThrows(() -> gate.condition().test(answers, state.context(step, false))));
  }

  public static <T> List<StepNode<T>> nextSteps(State<T> state) {
    Destination<T> destination = state.isActive() ? MovePlanner.aheadIfAny(state) : null;
    StepNode<T> target = destination == null ? null : destination.target();
    List<StepNode<T>> choices =
        state.isActive() && state.route().contains(state.current())
            ? state.route().choices(state.current())
            : List.of();
    if (!choices.isEmpty()) {
      return choices.stream().filter(choice -> !state.route().isClosed(choice)).toList();
    }
    return target == null ? List.of() : List.of(target);
  }

  public static <T> Set<String> events(State<T> state) {
    if (state.current().events.isEmpty()
        || !state.isActive()
        || !state.route().contains(state.current())) {
      return Set.of();
    }
    return state.current().events.stream()
        .filter(edge -> holdsOrThrows(() -> syncGuardHolds(state, edge)))
        .map(edge -> edge.transition().event().orElseThrow())
        .collect(Collectors.toSet());
  }

  /** What throws stays on offer, so that the move reports the failure. */
  private static boolean holdsOrThrows(BooleanSupplier condition) {
    try {
      return condition.getAsBoolean();
    } catch (RuntimeException e) {
      return true;
    }
  }

  public static <T> StepStatus status(State<T> state, StepNode<T> step) {
    if (step == state.current() && state.status() != WizardStatus.COMPLETED) {
      return StepStatus.CURRENT;
    } else if (!state.route().contains(step)) {
      return StepStatus.OFF_ROUTE;
    } else if (!state.mark(step).counts()) {
      return StepStatus.SKIPPED;
    } else if (state.status() == WizardStatus.COMPLETED
        || state.route().isClosed(step)
        || (RouteChecks.isPassed(state, step)
            && PartProgress.firstUnfinished(state, step) == null)) {
      return StepStatus.PASSED;
    }
    return state.mark(step).visited() ? StepStatus.VISITED : StepStatus.UPCOMING;
  }

  public static <T> Progress progress(State<T> state) {
    Route<T> route = state.route();
    boolean onRoute = route.contains(state.current());
    int behind = state.position.path().positionOn(route) + (onRoute ? 0 : 1);
    int total = route.size() + (onRoute ? 0 : 1);
    StepNode<T> hub = state.current().outermost();
    // Parts are done in any order, so it is their passed steps that lie behind.
    long done =
        hub.parts.isEmpty() || !route.contains(hub)
            ? behind
            : route.position(hub)
                + route.steps().stream()
                    .filter(
                        step ->
                            step != hub
                                && hub.isAbove(step)
                                && state.standing(step) != Standing.OPEN)
                    .count();
    return new Progress(
        behind + 1,
        total,
        state.status() == WizardStatus.COMPLETED ? 100 : (int) (100 * done / total));
  }

  public static <T> boolean syncGuardHolds(State<T> state, StepNode.Edge<T> edge) {
    BiPredicate<T, WizardContext> guard = edge.transition().rules().guard;
    return guard == null || guard.test(state.answers(), state.context(state.current(), false));
  }
}
