package dev.wizardkit.forms.admin.internal.audit;

import dev.wizardkit.core.Step;
import dev.wizardkit.core.Transition;
import dev.wizardkit.core.WizardDefinition;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Which step can follow which on a path, whatever the answers. */
final class AllowedPaths {
  private final Map<String, Set<String>> byNext = new HashMap<>();
  private final Map<String, Set<String>> byAnyMove = new HashMap<>();
  private final WizardDefinition<?> definition;
  private final Set<String> first = new HashSet<>();

  AllowedPaths(WizardDefinition<?> definition) {
    this.definition = definition;
    reach(definition.initialStep().id(), first);
    for (Step<?> step : definition.steps()) {
      Set<String> next = new HashSet<>();
      Set<String> any = new HashSet<>();
      for (Transition<?> way : step.transitions()) {
        reach(way.target(), any);
        if (isNext(way)) {
          reach(way.target(), next);
        }
      }
      // A step may have been disabled after the path went through it.
      passOver(step, next);
      any.addAll(next);
      byNext.put(step.id(), next);
      byAnyMove.put(step.id(), any);
    }
  }

  /** Why no run can have walked this path, if none can. */
  Optional<String> objectionTo(List<String> path, int closedSteps) {
    if (!first.contains(path.get(0))) {
      return Optional.of("no run begins on \"" + path.get(0) + "\"");
    }
    for (int i = 1; i < path.size(); i++) {
      String from = path.get(i - 1);
      String to = path.get(i);
      if (path.indexOf(to) < i) {
        return Optional.of("it names \"" + to + "\" twice");
      }
      // An event or a timer closes the steps before its target.
      if (!(i <= closedSteps ? byAnyMove : byNext).getOrDefault(from, Set.of()).contains(to)) {
        return Optional.of("\"" + to + "\" cannot follow \"" + from + "\"");
      }
    }
    return Optional.empty();
  }

  private void reach(String id, Set<String> reached) {
    if (reached.add(id)) {
      passOver(definition.step(id), reached);
    }
  }

  private void passOver(Step<?> step, Set<String> reached) {
    for (Step.Bypass<?> bypass : step.bypasses()) {
      bypass.transitions().stream()
          .filter(AllowedPaths::isNext)
          .forEach(way -> reach(way.target(), reached));
    }
  }

  private static boolean isNext(Transition<?> way) {
    return way.kind() != Transition.Kind.EVENT && way.kind() != Transition.Kind.TIMER;
  }
}
