package dev.wizardkit.core;

import dev.wizardkit.core.internal.graph.StepNode;
import dev.wizardkit.core.internal.state.ApiAccess;
import dev.wizardkit.core.internal.state.State;
import org.jspecify.annotations.Nullable;

/** The engine's way to the hidden constructors of this package. */
final class ApiAdapter implements ApiAccess {
  static final ApiAccess INSTANCE = new ApiAdapter();

  private ApiAdapter() {}

  @Override
  public <T> WizardContext context(State<T> state, StepNode<T> step, Purpose purpose) {
    return new WizardContext(state, step, purpose, null);
  }

  @Override
  public <T> Move<T> move(
      State<T> before, State<T> after, Move.Cause cause, @Nullable String event) {
    return Move.between(before, after, cause, event);
  }

  @Override
  public <T> Verdict<T> read(Middleware.Decision<T> decision) {
    return decision.verdict;
  }
}
