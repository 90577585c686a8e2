package dev.wizardkit.core.internal.route;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.WizardContext;
import dev.wizardkit.core.internal.data.Values;
import dev.wizardkit.core.internal.graph.FieldClaim;
import dev.wizardkit.core.internal.graph.StepNode;
import dev.wizardkit.core.internal.state.Route;
import dev.wizardkit.core.internal.state.RouteLayout;
import dev.wizardkit.core.internal.state.Router;
import dev.wizardkit.core.internal.state.State;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Remembers a definition's walks as a tree of the predicates that they asked, so that finding a
 * known route costs its predicates and not its steps. It holds no answers. Safe from any thread.
 */
public final class RouteMemo<T> implements Router<T> {
  private static final int MAX_LAYOUTS = 64;

  /** What a walk does up to its next predicate, or up to its end. Unchanged once it is shared. */
  private static final class Stage<T> {
    final List<FieldClaim<T>> blanked = new ArrayList<>();
    @Nullable Question<T> question;
    @Nullable RouteLayout<T> layout;
    volatile @Nullable Stage<T> ifTrue;
    volatile @Nullable Stage<T> ifFalse;

    @Nullable Stage<T> after(boolean answer) {
      return answer ? ifTrue : ifFalse;
    }

    void link(boolean answer, Stage<T> next) {
      if (answer) {
        ifTrue = next;
      } else {
        ifFalse = next;
      }
    }
  }

  private record Question<T>(BiPredicate<T, WizardContext> predicate, StepNode<T> step) {}

  /** One walk, as the {@link RouteFinder} tells it. */
  static final class Trace<T> {
    private final Stage<T> first = new Stage<>();
    private Stage<T> last = first;

    /** Set if the walk went by other answers than the data, which a replay could not give it. */
    boolean unrepeatable;

    void blanked(FieldClaim<T> field) {
      last.blanked.add(field);
    }

    void asked(BiPredicate<T, WizardContext> predicate, StepNode<T> step, boolean answer) {
      Stage<T> next = new Stage<>();
      last.question = new Question<>(predicate, step);
      last.link(answer, next);
      last = next;
    }
  }

  private volatile @Nullable Stage<T> root;
  private volatile int layouts;

  @Override
  public Route<T> find(State<T> state) {
    if (!state.routesByPredicatesAlone()) {
      return RouteFinder.find(state, null);
    }
    T lent = null;
    Stage<T> stage = root;
    try {
      while (stage != null && Blanking.isNeedless(state.run, state.data, stage.blanked)) {
        Question<T> question = stage.question;
        if (question == null) {
          return new Route<>(requireNonNull(stage.layout), state.data);
        }
        lent = lent != null ? lent : Values.copyData(state.data);
        stage = stage.after(state.holds(question.predicate, lent, question.step));
      }
    } catch (RuntimeException e) {
      // The walk meets it again, and knows which moves it fails.
      return RouteFinder.find(state, null);
    }
    return stage == null && layouts < MAX_LAYOUTS ? learn(state) : RouteFinder.find(state, null);
  }

  private Route<T> learn(State<T> state) {
    Trace<T> trace = new Trace<>();
    Route<T> route = RouteFinder.find(state, trace);
    if (!route.isGuessAt(route.size()) && !trace.unrepeatable) {
      trace.last.layout = route.layout;
      graft(trace.first);
    }
    return route;
  }

  private synchronized void graft(Stage<T> walk) {
    Stage<T> known = root;
    if (known == null) {
      root = walk;
      layouts++;
    }
    for (Stage<T> own = walk; known != null && own.question != null; ) {
      boolean answer = own.ifTrue != null;
      own = requireNonNull(own.after(answer));
      Stage<T> next = known.after(answer);
      if (next == null) {
        known.link(answer, own);
        layouts++;
      }
      known = next;
    }
  }
}
