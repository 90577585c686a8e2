package dev.wizardkit.forms.binding.internal.describe;

import dev.wizardkit.core.NavigationSlice;
import dev.wizardkit.core.Step;
import dev.wizardkit.core.StepStatus;
import dev.wizardkit.core.Transition;
import dev.wizardkit.core.WizardDefinition;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the steps that the route only assumes: a branch or a choice that is yet to be made could
 * lead round them. A way that ends in an exit or an abort does not count.
 */
public final class UnchosenSteps {
  private final WizardDefinition<?> definition;
  private final Map<String, Integer> positions = new HashMap<>();
  private final Set<String> followed = new HashSet<>();
  private final int end;

  private UnchosenSteps(WizardDefinition<?> definition, List<String> steps, @Nullable String hub) {
    this.definition = definition;
    this.end = steps.size();
    steps.forEach(id -> positions.put(id, positions.size()));
    if (hub != null) {
      positions.put(hub, end);
    }
  }

  /** Takes the route's top level, or the steps of one part with the hub that they lead back to. */
  public static Set<String> among(
      List<String> steps,
      @Nullable String hub,
      WizardDefinition<?> definition,
      NavigationSlice<?> navigation) {
    UnchosenSteps ways = null;
    Set<String> unchosen = new HashSet<>();
    int certainFrom = 0;
    for (int i = 0; i < steps.size(); i++) {
      StepStatus status = navigation.stepStatus(steps.get(i));
      if (status != StepStatus.UPCOMING) {
        certainFrom = 0;
      } else if (i < certainFrom) {
        unchosen.add(steps.get(i));
      }
      if (status != StepStatus.PASSED
          && status != StepStatus.SKIPPED
          && mayLeadRound(definition, steps, i)) {
        ways = ways == null ? new UnchosenSteps(definition, steps, hub) : ways;
        certainFrom = Math.max(certainFrom, ways.furthestFrom(steps.get(i)));
      }
    }
    return unchosen;
  }

  private static boolean mayLeadRound(WizardDefinition<?> definition, List<String> steps, int at) {
    Step<?> step = definition.step(steps.get(at));
    return at + 1 < steps.size()
        && (step.isLast()
            || step.completes()
            || step.transitions().size() != 1
            || !step.transitions().get(0).target().equals(steps.get(at + 1)));
  }

  /** The furthest place at which a way from the step comes back to the route. */
  private int furthestFrom(String stepId) {
    int furthest = 0;
    Deque<String> waiting = new ArrayDeque<>(List.of(stepId));
    while (!waiting.isEmpty()) {
      Step<?> step = definition.step(waiting.pop());
      if (step.isExit() || step.aborts()) {
        continue;
      } else if (step.isLast() || step.completes()) {
        return end;
      }
      for (Transition<?> way : step.transitions()) {
        if (way.kind() == Transition.Kind.EVENT || way.kind() == Transition.Kind.TIMER) {
          continue;
        }
        Integer position = positions.get(way.target());
        if (position != null) {
          furthest = Math.max(furthest, position);
        } else if (followed.add(way.target())) {
          waiting.push(way.target());
        }
      }
    }
    return furthest;
  }
}
