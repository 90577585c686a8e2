package dev.wizardkit.core.internal.graph;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the two ways in which events can leave a session with no move at all. */
final class DeadEndCheck<T> {
  private record Entrance(String from, boolean byNext) {}

  private final Collection<StepSpec<T>> steps;
  private final Map<String, List<Entrance>> entrances = new HashMap<>();

  DeadEndCheck(Collection<StepSpec<T>> steps, String initial) {
    this.steps = steps;
    add(initial, new Entrance("", true));
    steps.forEach(
        step ->
            step.allTransitions()
                .forEach(way -> add(way.target(), new Entrance(step.id, way.isTakenByNext()))));
  }

  private void add(String stepId, Entrance entrance) {
    entrances.computeIfAbsent(stepId, id -> new ArrayList<>()).add(entrance);
  }

  void find(List<String> problems) {
    for (StepSpec<T> step : steps) {
      List<Entrance> ways = entrances.getOrDefault(step.id, List.of());
      if (ways.stream().anyMatch(Entrance::byNext)
          && step.gates.stream().anyMatch(gate -> !leadsOn(gate.bypass()))) {
        problems.add(
            step
                + " can be disabled, but has no way to be passed over. Give it next(id), or branch round it from the step before");
      }
      if (!ways.isEmpty() && step.ways.transitions().size() == 1 && !step.ways.ends()) {
        TransitionSpec<T> only = step.ways.transitions().get(0);
        if (only.isTakenByNext()
            && ways.stream().allMatch(way -> !way.byNext && way.from.equals(only.target()))) {
          problems.add(
              "Step \"%s\" leads by Next to \"%s\", which is closed by then. Only an event opens it again, as in on(\"retry\", \"%2$s\")"
                  .formatted(step.id, only.target()));
        }
      }
    }
  }

  private static boolean leadsOn(WaysOut<?> ways) {
    return ways.ends() || ways.transitions().stream().anyMatch(TransitionSpec::isTakenByNext);
  }
}
