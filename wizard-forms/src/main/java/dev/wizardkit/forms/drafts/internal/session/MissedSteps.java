package dev.wizardkit.forms.drafts.internal.session;

import dev.wizardkit.core.Move;
import dev.wizardkit.core.NavigationSlice;
import dev.wizardkit.core.Step;
import dev.wizardkit.core.Transition;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A later definition may have a step that every run must pass, among those that a stored draft has
 * closed. The draft cannot go there, and must not complete without that step's answers.
 */
public final class MissedSteps {
  private MissedSteps() {}

  /** Throws if the move would complete a run that has missed a step whose rules do not hold. */
  public static <T> void check(Wizard<T> wizard, Move<T> move) {
    if (move.to().map(id -> wizard.definition().step(id).completes()).orElse(true)) {
      check(wizard);
    }
  }

  /** Throws if the run has missed such a step. */
  public static <T> void check(Wizard<T> wizard) {
    WizardDefinition<T> definition = wizard.definition();
    NavigationSlice<T> navigation = wizard.navigation();
    List<String> route = navigation.route();
    List<String> closed = route.stream().takeWhile(navigation::isClosed).toList();
    if (closed.isEmpty()) {
      return;
    }
    Set<String> seen = new HashSet<>(route);
    checkFrom(definition.initialStep(), wizard, seen);
    closed.forEach(id -> checkFrom(onlySuccessor(definition.step(id), definition), wizard, seen));
  }

  private static <T> void checkFrom(@Nullable Step<T> first, Wizard<T> wizard, Set<String> seen) {
    for (Step<T> step = first;
        step != null && seen.add(step.id());
        step = onlySuccessor(step, wizard.definition())) {
      if (step.bypasses().isEmpty()
          && !step.isOptional()
          && !wizard.state().check(step.id()).isValid()) {
        throw new IllegalStateException(
            ("The run cannot complete: step \"%s\" needs answers, but lies behind a point of no return"
                    + " that the draft passed without it. Move the step, make it optional, or migrate the draft")
                .formatted(step.id()));
      }
    }
  }

  /** Null where a run may have gone another way. */
  private static <T> @Nullable Step<T> onlySuccessor(Step<T> step, WizardDefinition<T> definition) {
    List<Transition<T>> ways = step.transitions();
    return ways.size() == 1
            && ways.get(0).kind() == Transition.Kind.NEXT
            && step.bypasses().stream().allMatch(bypass -> leadsOnlyTo(ways.get(0), bypass))
        ? definition.step(ways.get(0).target())
        : null;
  }

  private static <T> boolean leadsOnlyTo(Transition<T> way, Step.Bypass<T> bypass) {
    return bypass.transitions().size() == 1
        && bypass.transitions().get(0).target().equals(way.target());
  }
}
