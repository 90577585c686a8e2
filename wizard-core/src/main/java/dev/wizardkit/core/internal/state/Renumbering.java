package dev.wizardkit.core.internal.state;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.Move;
import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.core.internal.graph.Graph;
import dev.wizardkit.core.internal.graph.PartNode;
import dev.wizardkit.core.internal.graph.StepNode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Carries a state over to data whose entries were added, removed or reordered. What is known about
 * an entry follows it.
 */
final class Renumbering<T> {
  private final State<T> before;
  private final T data;
  private final Graph<T> graph;
  private final RowMapping<T> rows;

  /** For each old entry's id the new one, or none if it is gone. */
  private final Map<String, String> entryIds = new HashMap<>();

  private Renumbering(State<T> before, T data, RowMapping<T> rows) {
    this.before = before;
    this.data = data;
    this.rows = rows;
    this.graph =
        before.graph().fits(data) ? before.graph() : before.run.definition.graphs().of(data);
  }

  static <T> State<T> apply(State<T> before, T data, RowMapping<T> rows) {
    return new Renumbering<>(before, data, rows).apply();
  }

  private State<T> apply() {
    StepMark<?>[] marks = State.noMarks(graph);
    // A hub stands before its entries, so their ids are known by the time they are needed.
    for (StepNode<T> old : before.graph().nodes) {
      StepNode<T> step = follow(old);
      if (step != null) {
        marks[step.index] =
            old.spec.repeat != null ? followEntries(old, step) : followMark(old, step);
      }
    }
    return new State<>(before.run, graph, data, marks, followPosition(), before.feedback, null);
  }

  private StepMark<T> followEntries(StepNode<T> old, StepNode<T> hub) {
    int[] origins = new int[hub.parts.size()];
    Arrays.fill(origins, -1);
    for (int i = 0; i < old.parts.size(); i++) {
      String row = rows.follow(old.parts.get(i).rowName());
      if (row != null) {
        origins[FieldPath.index(row)] = i;
        entryIds.put(old.parts.get(i).id(), hub.parts.get(FieldPath.index(row)).id());
      }
    }
    return followMark(old, hub).withChoice(EntryKeys.of(before, old).storedAfter(origins));
  }

  private StepMark<T> followMark(StepNode<T> old, StepNode<T> step) {
    StepMark<T> mark = before.mark(old);
    if (old.id().equals(step.id())) {
      return mark;
    }
    String choice = mark.choice();
    return new StepMark<>(
        mark.standing(),
        mark.visited(),
        choice == null ? null : followId(old.entry, choice),
        mark.hiddenFields().stream()
            .map(rows::follow)
            .filter(Objects::nonNull)
            .collect(Collectors.toUnmodifiableSet()),
        mark.submitted(),
        mark.verified());
  }

  private Position<T> followPosition() {
    Position<T> old = before.position;
    WalkedPath<T> path = null;
    for (StepNode<T> step : follow(old.path().steps())) {
      path = new WalkedPath<>(step, path);
    }
    Barrier<T> barrier = old.barrier();
    VisitLog visits =
        entryIds.size() == before.graph().entryCount
                && entryIds.entrySet().stream().allMatch(ids -> ids.getKey().equals(ids.getValue()))
            ? old.visits()
            : old.visits().renamed(this::followVisit);
    // The path leads through the hub, so the session is there if its entry is gone.
    WalkedPath<T> rest = requireNonNull(path);
    return new Position<>(
        rest,
        barrier == null
            ? null
            : new Barrier<>(follow(barrier.closed()), requireNonNull(follow(barrier.start()))),
        follow(before.current()) != null
            ? visits
            : visits.then(rest.step.id(), before.settings().clock.millis(), Move.Cause.BACK),
        old.timer(),
        old.status());
  }

  private @Nullable String followVisit(String stepId) {
    StepNode<T> step = before.graph().find(stepId);
    return step == null ? stepId : followId(step.entry, stepId);
  }

  private List<StepNode<T>> follow(List<StepNode<T>> steps) {
    return steps.stream().flatMap(step -> Stream.ofNullable(follow(step))).toList();
  }

  private @Nullable StepNode<T> follow(StepNode<T> old) {
    String id = followId(old.entry, old.id());
    return id == null ? null : graph.find(id);
  }

  private @Nullable String followId(@Nullable PartNode<T> entry, String id) {
    if (entry == null || !id.startsWith(entry.id())) {
      return id;
    }
    String entryId = entryIds.get(entry.id());
    return entryId == null ? null : entryId + id.substring(entry.id().length());
  }
}
