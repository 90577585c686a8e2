package dev.wizardkit.core;

import dev.wizardkit.core.WizardSnapshot.Mark;
import dev.wizardkit.core.WizardSnapshot.Timer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Converts between a session's state and its public form. */
final class Snapshots {
  private Snapshots() {}

  static <T> WizardSnapshot<T> of(State<T> state) {
    Position<T> position = state.position;
    List<String> path = new ArrayList<>();
    position.closed().forEach(step -> path.add(step.id()));
    position.trail().steps().forEach(step -> path.add(step.id()));
    Map<String, Mark<T>> marks = new LinkedHashMap<>();
    for (Node<T> step : state.graph().nodes) {
      if (!state.mark(step).equals(Mark.none())) {
        marks.put(step.id(), state.mark(step));
      }
    }
    Run<T> run = state.run;
    return new WizardSnapshot<>(
        run.definition.id(),
        run.definition.version(),
        state.status,
        run.key(),
        state.data,
        run.initialData,
        run.prefilled,
        state.feedback.rejected(),
        state.feedback.errors(),
        path,
        position.closed().size(),
        marks,
        position.visits().visits(),
        position.timer());
  }

  static <T> State<T> restore(
      WizardDefinition<T> definition, Settings<T> settings, WizardSnapshot<T> snapshot) {
    if (!snapshot.wizardId().equals(definition.id())
        || snapshot.version() != definition.version()) {
      throw new IllegalArgumentException(
          "The snapshot is of wizard \"%s\" version %d, and the definition is \"%s\" version %d"
              .formatted(
                  snapshot.wizardId(), snapshot.version(), definition.id(), definition.version()));
    }
    Graph<T> graph = definition.graph;
    Mark<?>[] marks = graph.noMarks.clone();
    snapshot.marks().forEach((id, mark) -> marks[graph.node(id).index] = mark);
    snapshot.rejectedInputs().keySet().forEach(definition.model::field);
    return new State<>(
        new Run<>(
            definition,
            settings,
            definition.model.accept(snapshot.initialData()),
            snapshot.prefilled(),
            snapshot.runKey()),
        definition.model.accept(snapshot.data()),
        marks,
        position(graph, settings, snapshot),
        Feedback.NONE.withRejected(snapshot.rejectedInputs()).withErrors(snapshot.errors()),
        snapshot.status(),
        null);
  }

  private static <T> Position<T> position(
      Graph<T> graph, Settings<T> settings, WizardSnapshot<T> snapshot) {
    List<Node<T>> path = snapshot.path().stream().map(graph::node).toList();
    List<Node<T>> closed = path.subList(0, snapshot.closedSteps());
    Node<T> start = path.get(closed.size());
    if (!closed.isEmpty()
        && new HashSet<>(path.subList(0, closed.size() + 1)).size() <= closed.size()) {
      throw new IllegalArgumentException(
          "The snapshot's path names a closed step twice: " + snapshot.path());
    }
    Trail<T> trail = new Trail<>(start, null);
    for (Node<T> step : path.subList(closed.size() + 1, path.size())) {
      trail = new Trail<>(step, trail);
    }
    VisitLog visits =
        snapshot.visits().isEmpty()
            ? VisitLog.startingOn(trail.step.id(), settings.clock.millis())
            : VisitLog.of(snapshot.visits());
    Timer timer = snapshot.timer();
    return new Position<>(
        trail,
        closed.isEmpty() ? null : new Barrier<>(closed, start),
        visits,
        timer != null && timer.index() < trail.step.timers.size() ? timer : null);
  }
}
