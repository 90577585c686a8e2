package dev.wizardkit.core.internal.state;

import dev.wizardkit.core.Middleware;
import dev.wizardkit.core.Move;
import dev.wizardkit.core.WizardContext;
import dev.wizardkit.core.internal.graph.StepNode;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/** Makes and reads the public values whose constructors and contents users must not reach. */
public interface ApiAccess {
  /** What a callback is called for. */
  enum Purpose {
    /** It runs while the route is being found, and so cannot know it. */
    PREDICATE,
    STEP,
    FINISH,
    /** The rules that no step claims, at the finish. */
    REST
  }

  /** The content of a middleware's decision, of which at most one part is set. */
  record Verdict<T>(
      @Nullable T data,
      @Nullable String target,
      @Nullable String refusal,
      @Nullable CompletionStage<Middleware.Decision<T>> later) {}

  <T> WizardContext context(State<T> state, StepNode<T> step, Purpose purpose);

  <T> Move<T> move(State<T> before, State<T> after, Move.Cause cause, @Nullable String event);

  <T> Verdict<T> read(Middleware.Decision<T> decision);
}
