package dev.wizardkit.core.internal.state;

import dev.wizardkit.core.WizardSnapshot;
import dev.wizardkit.core.WizardSnapshot.Standing;
import dev.wizardkit.core.WizardSnapshot.Timer;
import dev.wizardkit.core.internal.graph.Definition;
import dev.wizardkit.core.internal.graph.Graph;
import dev.wizardkit.core.internal.graph.StepNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Converts between a session's state and its public form. */
public final class Snapshots {
  private Snapshots() {}

  public static <T> WizardSnapshot<T> of(State<T> state) {
    Position<T> position = state.position;
    List<String> path = new ArrayList<>();
    position.closed().forEach(step -> path.add(step.id()));
    position.path().steps().forEach(step -> path.add(step.id()));
    Map<String, WizardSnapshot.Mark<T>> marks = new LinkedHashMap<>();
    for (StepNode<T> step : state.graph().nodes) {
      StepMark<T> mark = state.mark(step);
      if (!mark.isNone()) {
        marks.put(
            step.id(),
            new WizardSnapshot.Mark<>(
                mark.standing(),
                mark.visited(),
                mark.choice(),
                mark.hiddenFields(),
                mark.submitted(),
                mark.verified()));
      }
    }
    if (state.reference() != null) {
      marks.put(
          "",
          new WizardSnapshot.Mark<>(
              Standing.PASSED, true, state.reference(), Set.of(), null, null));
    }
    Run<T> run = state.run;
    return new WizardSnapshot<>(
        run.definition.id(),
        run.definition.version(),
        state.status(),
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

  public static <T> State<T> restore(
      Definition<T> definition,
      Router<T> router,
      Settings<T> settings,
      WizardSnapshot<T> snapshot) {
    if (!snapshot.wizardId().equals(definition.id())
        || snapshot.version() != definition.version()) {
      throw new IllegalArgumentException(
          "The snapshot is of wizard \"%s\" version %d, and the definition is \"%s\" version %d"
              .formatted(
                  snapshot.wizardId(), snapshot.version(), definition.id(), definition.version()));
    }
    T data = definition.model().accept(snapshot.data());
    Graph<T> graph = definition.graphs().require(data);
    StepMark<?>[] marks = State.noMarks(graph);
    snapshot
        .marks()
        .forEach(
            (id, mark) -> {
              if (!id.isEmpty() && !isOfLostEntry(definition, graph, id)) {
                marks[graph.node(id).index] =
                    new StepMark<>(
                        mark.standing(),
                        mark.visited(),
                        mark.choice(),
                        mark.hiddenFields(),
                        mark.submitted(),
                        mark.verified());
              }
            });
    snapshot.rejectedInputs().keySet().forEach(definition.model()::field);
    Run<T> run =
        new Run<>(
            definition,
            router,
            settings,
            definition.model().accept(snapshot.initialData()),
            snapshot.prefilled(),
            snapshot.runKey());
    run.completed =
        snapshot.reference().map(reference -> new Run.Completed<>(data, 0, reference)).orElse(null);
    return new State<>(
        run,
        graph,
        data,
        marks,
        position(graph, id -> !isOfLostEntry(definition, graph, id), settings, snapshot),
        Feedback.NONE.withRejected(snapshot.rejectedInputs()).withErrors(snapshot.errors()),
        null);
  }

  /**
   * A migration may have taken rows out of a list. A step that the definition lacks still throws.
   */
  private static <T> boolean isOfLostEntry(Definition<T> definition, Graph<T> graph, String id) {
    return graph.find(id) == null && definition.graphs().step(id).id.equals(id);
  }

  private static <T> Position<T> position(
      Graph<T> graph, Predicate<String> exists, Settings<T> settings, WizardSnapshot<T> snapshot) {
    List<StepNode<T>> steps = new ArrayList<>(snapshot.path().size());
    int closedCount = 0;
    for (int i = 0; i < snapshot.path().size(); i++) {
      if (exists.test(snapshot.path().get(i))) {
        steps.add(graph.node(snapshot.path().get(i)));
        closedCount += i < snapshot.closedSteps() ? 1 : 0;
      }
    }
    List<StepNode<T>> closed = List.copyOf(steps.subList(0, closedCount));
    StepNode<T> start = steps.get(closed.size());
    if (!closed.isEmpty()
        && new HashSet<>(steps.subList(0, closed.size() + 1)).size() <= closed.size()) {
      throw new IllegalArgumentException(
          "The snapshot's path names a closed step twice: " + snapshot.path());
    }
    WalkedPath<T> path = new WalkedPath<>(start, null);
    for (StepNode<T> step : steps.subList(closed.size() + 1, steps.size())) {
      path = new WalkedPath<>(step, path);
    }
    VisitLog visits =
        snapshot.visits().isEmpty()
            ? VisitLog.startingOn(path.step.id(), settings.clock.millis())
            : VisitLog.of(snapshot.visits());
    Timer timer = snapshot.timer();
    return new Position<>(
        path,
        closed.isEmpty() ? null : new Barrier<>(closed, start),
        visits,
        timer != null && timer.index() < path.step.timers.size() ? timer : null,
        snapshot.status());
  }
}
