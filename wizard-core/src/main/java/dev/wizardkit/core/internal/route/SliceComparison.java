package dev.wizardkit.core.internal.route;

import dev.wizardkit.core.internal.data.Values;
import dev.wizardkit.core.internal.graph.StepNode;
import dev.wizardkit.core.internal.state.State;
import java.util.List;

/** Whether two states give the same slice, which decides whether its listeners are called. */
public final class SliceComparison {
  private SliceComparison() {}

  public static boolean sameState(State<?> a, State<?> b) {
    return a.current().equals(b.current())
        && a.status == b.status
        && a.feedback.rejected().equals(b.feedback.rejected())
        && Values.same(a.data, b.data)
        && (a.sharesMarksWith(b) || Values.same(a.route().answers, b.route().answers));
  }

  /** Whether every value of the slice is the same. An edit takes the short ways through this. */
  @SuppressWarnings("ReferenceEquality")
  public static <T> boolean sameNavigation(State<T> a, State<T> b) {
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
