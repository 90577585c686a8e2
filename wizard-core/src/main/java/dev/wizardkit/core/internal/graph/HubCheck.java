package dev.wizardkit.core.internal.graph;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.Transition;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Finds what is wrong with a definition's hubs and their parts. */
final class HubCheck {
  private HubCheck() {}

  static <T> void find(Map<String, StepSpec<T>> steps, String initial, List<String> problems) {
    for (StepSpec<T> step : steps.values()) {
      if (step.isHub()) {
        checkHub(step, problems);
      }
      if (step.partId != null) {
        checkInPart(step, "the section \"" + step.partId + "\" of a task list", problems);
      }
      step.allTransitions()
          .map(way -> steps.get(way.target()))
          .filter(target -> target != null && !Objects.equals(target.partId, step.partId))
          .forEach(
              target ->
                  problems.add(
                      "Step \"%s\" leads to \"%s\", but a section of a task list is entered from the list and leads back to it"
                          .formatted(step.id, requireNonNull(target).id)));
    }
    StepSpec<T> first = steps.get(initial);
    if (first != null && first.partId != null) {
      problems.add("The initial step \"" + initial + "\" is in a task list. Begin with the list");
    }
  }

  private static <T> void checkHub(StepSpec<T> hub, List<String> problems) {
    if (hub.exit
        || hub.completes
        || hub.aborts
        || hub.ways.transitions().stream()
            .anyMatch(way -> !way.isTakenByNext() || way.kind() == Transition.Kind.CHOICE)) {
      problems.add(
          "The hub \""
              + hub.id
              + "\" is left by Next alone. Put choices, events, timers and endings on the step after it");
    }
    if (hub.repeat != null) {
      hub.repeat
          .entrySteps()
          .apply(0)
          .forEach(step -> checkInPart(step, "an entry of \"" + hub.id + "\"", problems));
      if (depth(hub) > RepeatSpec.MAX_DEPTH) {
        problems.add(
            "\""
                + hub.id
                + "\" nests repeated sections more than "
                + RepeatSpec.MAX_DEPTH
                + " deep");
      }
    }
    if (PartOrder.of(hub.tasks).size() < hub.tasks.size()) {
      problems.add(
          "The sections of \""
              + hub.id
              + "\" cannot all be started: after() names a section of another list, or goes round in a circle");
    }
  }

  /** A point of no return would close the hub, and with it the way to the other parts. */
  private static void checkInPart(StepSpec<?> step, String part, List<String> problems) {
    if (step.noReturn
        || step.noCancel
        || step.ways.transitions().stream().anyMatch(way -> !way.isTakenByNext())) {
      problems.add(
          "Step \"%s\" is in %s, so it can have no noReturn, noCancel, event or timer. Put those after the hub"
              .formatted(step.id, part));
    }
  }

  private static <T> int depth(StepSpec<T> step) {
    return step.repeat == null
        ? 0
        : 1 + step.repeat.entrySteps().apply(0).stream().mapToInt(HubCheck::depth).max().orElse(0);
  }
}
