package dev.wizardkit.forms.web.internal.page;

import dev.wizardkit.core.NavigationSlice;
import dev.wizardkit.core.Section;
import dev.wizardkit.core.StepStatus;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.forms.binding.BoundWizard;
import dev.wizardkit.forms.web.internal.command.Action;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The route as a step indicator shows it, with each outermost sub-wizard as one entry. */
final class StepIndicator {
  private StepIndicator() {}

  static List<IndicatorEntry> of(Wizard<?> wizard, BoundWizard form, boolean mayMove) {
    List<IndicatorEntry> stages = new ArrayList<>();
    List<IndicatorEntry> run = new ArrayList<>();
    List<String> route = wizard.navigation().route();
    for (int i = 0; i < route.size(); i++) {
      IndicatorEntry stage = step(wizard.navigation(), form, route.get(i), mayMove);
      Section section = outermost(wizard, route.get(i));
      if (section == null) {
        stages.add(stage);
        continue;
      }
      run.add(stage);
      if (i + 1 == route.size() || !section.equals(outermost(wizard, route.get(i + 1)))) {
        StepStatus status = statusOf(run);
        String action = status == StepStatus.CURRENT ? null : run.get(0).action();
        stages.add(
            new IndicatorEntry(form.sectionTitle(section), status, action, List.copyOf(run)));
        run.clear();
      }
    }
    return List.copyOf(stages);
  }

  private static IndicatorEntry step(
      NavigationSlice<?> navigation, BoundWizard form, String stepId, boolean mayMove) {
    StepStatus status = navigation.stepStatus(stepId);
    boolean seen = status != StepStatus.UPCOMING && status != StepStatus.CURRENT;
    boolean reachable = mayMove && seen && !navigation.isClosed(stepId);
    String action = reachable ? Action.Verb.GOTO.with(stepId) : null;
    return new IndicatorEntry(form.stepTitle(stepId), status, action, List.of());
  }

  private static StepStatus statusOf(List<IndicatorEntry> steps) {
    List<StepStatus> all = steps.stream().map(IndicatorEntry::status).toList();
    return Stream.of(StepStatus.CURRENT, StepStatus.VISITED, StepStatus.UPCOMING, StepStatus.PASSED)
        .filter(all::contains)
        .findFirst()
        .orElse(StepStatus.SKIPPED);
  }

  private static @Nullable Section outermost(Wizard<?> wizard, String stepId) {
    Section section = wizard.definition().step(stepId).section().orElse(null);
    while (section != null && section.parent().isPresent()) {
      section = section.parent().get();
    }
    return section;
  }
}
