package dev.wizardkit.core;

import dev.wizardkit.core.WizardSnapshot.Standing;
import java.util.List;

/** The state in which a run begins. */
final class Opening {
  private Opening() {}

  static <T> State<T> of(Run<T> run) {
    Graph<T> graph = run.definition.graph;
    long now = run.settings.clock.millis();
    State<T> state =
        new State<>(
            run,
            run.initialData,
            graph.noMarks,
            on(graph.initial, now),
            Feedback.NONE,
            WizardStatus.ACTIVE,
            null);
    if (!graph.initial.gates.isEmpty() && state.route().size() > 0) {
      state = state.withPosition(on(state.route().at(0), now));
    }
    return run.prefilled ? withValidStepsPassed(state) : state;
  }

  private static <T> Position<T> on(Node<T> step, long now) {
    return new Position<>(
        new Trail<>(step, null),
        null,
        VisitLog.startingOn(step.id(), now),
        Countdown.start(step, now));
  }

  /** Async validators are not asked here; every finish asks them. */
  private static <T> State<T> withValidStepsPassed(State<T> state) {
    List<Node<T>> valid =
        state.route().steps(0, state.route().size()).stream()
            .filter(step -> passesUnasked(state, step))
            .toList();
    return state.withMarks(valid, step -> state.mark(step).withStanding(Standing.PASSED));
  }

  private static <T> boolean passesUnasked(State<T> state, Node<T> step) {
    boolean leadsOn =
        step.exits.ends() || step.exits.next() != null || !step.exits.choices().isEmpty();
    return leadsOn
        && !step.submits()
        && !step.spec.validateOnce
        && !Planner.awaitsChoice(state, step)
        && StepRules.holds(state, step);
  }
}
