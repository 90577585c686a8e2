package dev.wizardkit.core.internal.route;

import dev.wizardkit.core.WizardSnapshot.Standing;
import dev.wizardkit.core.WizardStatus;
import dev.wizardkit.core.internal.graph.Graph;
import dev.wizardkit.core.internal.graph.StepNode;
import dev.wizardkit.core.internal.state.Countdown;
import dev.wizardkit.core.internal.state.Feedback;
import dev.wizardkit.core.internal.state.Position;
import dev.wizardkit.core.internal.state.Run;
import dev.wizardkit.core.internal.state.State;
import dev.wizardkit.core.internal.state.VisitLog;
import dev.wizardkit.core.internal.state.WalkedPath;
import java.util.List;

/** The state in which a run begins. */
public final class InitialState {
  private InitialState() {}

  public static <T> State<T> of(Run<T> run) {
    Graph<T> graph = run.definition.graphs().require(run.initialData);
    long now = run.settings.clock.millis();
    run.hasOnlyPlainMarks = true;
    State<T> state =
        new State<>(
            run,
            graph,
            run.initialData,
            State.noMarks(graph),
            on(graph.initial, now),
            Feedback.NONE,
            null);
    if (!graph.initial.gates.isEmpty() && state.route().size() > 0) {
      state = state.withPosition(on(state.route().at(0), now));
    }
    return run.prefilled ? withValidStepsPassed(state) : state;
  }

  private static <T> Position<T> on(StepNode<T> step, long now) {
    return new Position<>(
        new WalkedPath<>(step, null),
        null,
        VisitLog.startingOn(step.id(), now),
        Countdown.start(step, now),
        WizardStatus.ACTIVE);
  }

  /** Async validators are not asked here; every finish asks them. */
  private static <T> State<T> withValidStepsPassed(State<T> state) {
    List<StepNode<T>> valid =
        state.route().steps().stream().filter(step -> passesUnasked(state, step)).toList();
    return state.withMarks(valid, step -> state.mark(step).withStanding(Standing.PASSED));
  }

  private static <T> boolean passesUnasked(State<T> state, StepNode<T> step) {
    boolean leadsOn =
        step.exits.ends() || step.exits.next() != null || !step.exits.choices().isEmpty();
    return leadsOn
        && !step.submits()
        && !step.spec.validateOnce
        && !MovePlanner.awaitsChoice(state, step)
        && StepChecks.holds(state, step);
  }
}
