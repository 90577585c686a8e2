package dev.wizardkit.core.internal.route;

import dev.wizardkit.core.internal.data.Values;
import dev.wizardkit.core.internal.graph.StepNode;
import dev.wizardkit.core.internal.state.Route;
import dev.wizardkit.core.internal.state.State;
import java.util.List;

/** Whether two states give the same slice, which decides whether its listeners are called. */
public final class SliceComparison {
  private SliceComparison() {}

  public static boolean sameState(State<?> a, State<?> b) {
    return a.current().id().equals(b.current().id())
        && a.run.definition.graphs().equals(b.run.definition.graphs())
        && a.status == b.status
        && a.feedback.rejected().equals(b.feedback.rejected())
        && Values.same(a.data, b.data)
        && (a.sharesMarksWith(b) || Values.same(a.route().answers, b.route().answers));
  }

  /** Whether every value of the slice is the same. An edit takes the short ways through this. */
  @SuppressWarnings("ReferenceEquality")
  public static <T> boolean sameNavigation(State<T> a, State<T> b) {
    if (a.graph() != b.graph() || a.graph().hasHubs) {
      return a.status == b.status
          && a.current().id().equals(b.current().id())
          && navigationValues(a).equals(navigationValues(b));
    } else if (a.current() != b.current() || a.status != b.status) {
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
            || (NavigationFacts.path(a).equals(NavigationFacts.path(b))
                && a.position.visits().visits().equals(b.position.visits().visits())
                && NavigationFacts.visited(a).equals(NavigationFacts.visited(b)));
    boolean sameStandings = a.sharesMarksWith(b) && a.route().hasSameChoices(b.route());
    return sameHistory
        && MovePlanner.isLast(a) == MovePlanner.isLast(b)
        && NavigationFacts.nextSteps(a).equals(NavigationFacts.nextSteps(b))
        && sameByAnswers(a, b)
        && (sameStandings || sameStatus(a, b, a.graph().nodes));
  }

  /** With hubs, any answer can change a part's status or label, so there is no short way. */
  private static <T> List<?> navigationValues(State<T> state) {
    Route<T> route = state.route();
    return List.of(
        ids(NavigationFacts.path(state)),
        ids(route.steps(0, route.size())),
        route.closed(),
        ids(NavigationFacts.nextSteps(state)),
        MovePlanner.isLast(state),
        NavigationFacts.events(state),
        NavigationFacts.visited(state),
        NavigationFacts.progress(state),
        state.position.visits().visits(),
        state.graph().nodes.stream()
            .filter(step -> !NavigationFacts.isDisabled(state, step))
            .map(
                step ->
                    List.of(
                        step.id(),
                        NavigationFacts.status(state, step),
                        PartProgress.listed(state, step)))
            .toList());
  }

  private static <T> List<String> ids(List<StepNode<T>> steps) {
    return steps.stream().map(StepNode::id).toList();
  }

  /** The values that answers can change while the route stays as it is. */
  private static <T> boolean sameByAnswers(State<T> a, State<T> b) {
    List<StepNode<T>> gated = a.graph().gated;
    for (int i = 0; i < gated.size(); i++) {
      if (NavigationFacts.isDisabled(a, gated.get(i))
          != NavigationFacts.isDisabled(b, gated.get(i))) {
        return false;
      }
    }
    return NavigationFacts.events(a).equals(NavigationFacts.events(b))
        && sameStatus(a, b, a.graph().submitting);
  }

  private static <T> boolean sameStatus(State<T> a, State<T> b, List<StepNode<T>> steps) {
    return steps.isEmpty()
        || steps.stream()
            .allMatch(step -> NavigationFacts.status(a, step) == NavigationFacts.status(b, step));
  }
}
