package dev.wizardkit.core.internal.route;

import static dev.wizardkit.core.internal.graph.StepNode.ids;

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
        && a.status() == b.status()
        && a.feedback.rejected().equals(b.feedback.rejected())
        && Values.same(a.data, b.data)
        && (a.sharesMarksWith(b) || Values.same(a.route().answers, b.route().answers));
  }

  /** Whether every value of the slice is the same. */
  @SuppressWarnings("ReferenceEquality")
  public static <T> boolean sameNavigation(State<T> a, State<T> b) {
    if (a.status() != b.status() || !a.current().id().equals(b.current().id())) {
      return false;
    }
    // Most edits take the short way. With hubs, any answer can change a part's status or label.
    boolean onlyAnswersDiffer =
        a.graph() == b.graph()
            && !a.graph().hasHubs
            && a.position == b.position
            && a.sharesMarksWith(b)
            && a.route().leadsAs(b.route());
    return onlyAnswersDiffer
        ? sameByAnswers(a, b)
        : navigationValues(a).equals(navigationValues(b));
  }

  private static <T> List<?> navigationValues(State<T> state) {
    Route<T> route = state.route();
    return List.of(
        ids(NavigationFacts.path(state)),
        ids(route.steps()),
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
                        PartProgress.listed(state, step).stream()
                            .map(PartProgress.Summary::values)
                            .toList()))
            .toList());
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
    List<StepNode<T>> submitting = a.graph().submitting;
    return NavigationFacts.events(a).equals(NavigationFacts.events(b))
        && (submitting.isEmpty()
            || submitting.stream()
                .allMatch(
                    step -> NavigationFacts.status(a, step) == NavigationFacts.status(b, step)));
  }
}
