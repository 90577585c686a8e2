package dev.wizardkit.core;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the navigation slice says about a state, as far as it takes working out. */
final class Bearings {
  private Bearings() {}

  static <T> List<Node<T>> path(State<T> state) {
    List<Node<T>> path = new ArrayList<>(state.position.closed());
    path.addAll(state.position.trail().stepsOn(state.route()));
    return path;
  }

  /** In the order of the first visit, as far as the log goes back. */
  static <T> List<String> visited(State<T> state) {
    Set<String> logged = new LinkedHashSet<>();
    state.position.visits().visits().forEach(visit -> logged.add(visit.stepId()));
    Stream<String> earlier =
        state.graph().nodes.stream()
            .filter(step -> state.mark(step).visited())
            .map(Node::id)
            .filter(id -> !logged.contains(id));
    return Stream.concat(earlier, logged.stream()).toList();
  }

  static <T> boolean isDisabled(State<T> state, Node<T> step) {
    Route<T> route = state.route();
    return !route.contains(step)
        && (route.position(step) == Route.DISABLED || !gatesHold(state, step));
  }

  private static <T> boolean gatesHold(State<T> state, Node<T> step) {
    T answers = state.answers();
    return step.gates.stream()
        .allMatch(
            gate ->
                holdsOrThrows(() -> gate.condition().test(answers, state.context(step, false))));
  }

  static <T> List<Node<T>> nextSteps(State<T> state) {
    Leg<T> leg = state.isActive() ? Planner.aheadIfAny(state) : null;
    Node<T> target = leg == null ? null : leg.target();
    List<Node<T>> choices =
        state.isActive() && state.route().contains(state.current())
            ? state.route().choices(state.current())
            : List.of();
    if (!choices.isEmpty()) {
      return choices.stream().filter(choice -> !state.route().isClosed(choice)).toList();
    }
    return target == null ? List.of() : List.of(target);
  }

  static <T> Set<String> events(State<T> state) {
    if (state.current().events.isEmpty()
        || !state.isActive()
        || !state.route().contains(state.current())) {
      return Set.of();
    }
    return state.current().events.stream()
        .filter(edge -> holdsOrThrows(() -> TriggerTask.syncGuardHolds(state, edge)))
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

  static <T> StepStatus status(State<T> state, Node<T> step) {
    if (step == state.current() && state.status != WizardStatus.COMPLETED) {
      return StepStatus.CURRENT;
    } else if (!state.route().contains(step)) {
      return StepStatus.OFF_ROUTE;
    } else if (!state.standing(step).counts()) {
      return StepStatus.SKIPPED;
    } else if (state.status == WizardStatus.COMPLETED
        || state.route().isClosed(step)
        || Verifier.isPassed(state, step)) {
      return StepStatus.PASSED;
    }
    return state.mark(step).visited() ? StepStatus.VISITED : StepStatus.UPCOMING;
  }

  static <T> Progress progress(State<T> state) {
    Route<T> route = state.route();
    boolean onRoute = route.contains(state.current());
    int behind = state.position.trail().positionOn(route) + (onRoute ? 0 : 1);
    int total = route.size() + (onRoute ? 0 : 1);
    return new Progress(
        behind + 1, total, state.status == WizardStatus.COMPLETED ? 100 : 100 * behind / total);
  }

  /** Whether every value of the slice is the same. An edit takes the short ways through this. */
  @SuppressWarnings("ReferenceEquality")
  static <T> boolean same(State<T> a, State<T> b) {
    if (a.current() != b.current() || a.status != b.status) {
      return false;
    } else if (a.position == b.position
        && a.sharesMarksWith(b)
        && a.route().layout == b.route().layout) {
      return sameByAnswers(a, b);
    } else if (!a.route().hasSameSteps(b.route())) {
      return false;
    }
    boolean sameHistory =
        (a.position == b.position && a.sharesMarksWith(b))
            || (path(a).equals(path(b))
                && a.position.visits().visits().equals(b.position.visits().visits())
                && visited(a).equals(visited(b)));
    boolean sameStandings = a.sharesMarksWith(b) && a.route().hasSameChoices(b.route());
    return sameHistory
        && Planner.isLast(a) == Planner.isLast(b)
        && nextSteps(a).equals(nextSteps(b))
        && sameByAnswers(a, b)
        && (sameStandings || sameStatus(a, b, a.graph().nodes));
  }

  /** The values that answers can change while the route stays as it is. */
  private static <T> boolean sameByAnswers(State<T> a, State<T> b) {
    List<Node<T>> gated = a.graph().gated;
    for (int i = 0; i < gated.size(); i++) {
      if (isDisabled(a, gated.get(i)) != isDisabled(b, gated.get(i))) {
        return false;
      }
    }
    return events(a).equals(events(b)) && sameStatus(a, b, a.graph().submitting);
  }

  private static <T> boolean sameStatus(State<T> a, State<T> b, List<Node<T>> steps) {
    return steps.isEmpty() || steps.stream().allMatch(step -> status(a, step) == status(b, step));
  }
}
