package dev.wizardkit.forms.drafts.internal.session;

import dev.wizardkit.core.HubPart;
import dev.wizardkit.core.NavigationSlice;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardSnapshot;
import dev.wizardkit.core.WizardSnapshot.Mark;
import dev.wizardkit.core.WizardSnapshot.Standing;
import dev.wizardkit.forms.drafts.internal.mapping.FormatException;
import dev.wizardkit.forms.internal.DeclaredSteps;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Puts a copy of a run on another step, to show that step without moving the run. */
public final class StepPreview {
  private StepPreview() {}

  public static <T> WizardSnapshot<T> to(String stepId, Wizard<T> wizard) {
    WizardSnapshot<T> now = wizard.snapshot();
    NavigationSlice<T> navigation = wizard.navigation();
    List<String> way =
        navigation.route().contains(stepId) ? DeclaredSteps.pathTo(stepId, navigation) : now.path();
    if (!way.contains(stepId) || navigation.isClosed(stepId)) {
      throw new IllegalArgumentException(
          "Step "
              + FormatException.quote(stepId)
              + " is not an open step of the route "
              + navigation.route());
    }
    Map<String, Mark<T>> marks = new LinkedHashMap<>(now.marks());
    marks.computeIfPresent(
        stepId, (id, mark) -> mark.standing() == Standing.SKIPPED ? revisited(mark) : mark);
    return new WizardSnapshot<>(
        now.wizardId(),
        now.version(),
        now.status(),
        now.runKey(),
        now.data(),
        now.initialData(),
        now.prefilled(),
        now.rejectedInputs(),
        Map.of(),
        withoutOtherParts(way.subList(0, way.lastIndexOf(stepId) + 1), stepId, wizard),
        now.closedSteps(),
        marks,
        now.visits(),
        null);
  }

  /** The path to a step goes through no part of a hub but those that the step is in. */
  private static List<String> withoutOtherParts(List<String> way, String stepId, Wizard<?> wizard) {
    NavigationSlice<?> navigation = wizard.navigation();
    Set<HubPart> around = new HashSet<>();
    for (HubPart part = navigation.partOf(stepId).orElse(null);
        part != null;
        part = navigation.partOf(part.hubId()).orElse(null)) {
      around.add(part);
    }
    Set<String> aside = new HashSet<>();
    way.stream()
        .flatMap(id -> navigation.parts(id).stream())
        .filter(part -> !around.contains(part))
        .forEach(part -> aside.addAll(part.steps()));
    return way.stream().filter(id -> !aside.contains(id)).toList();
  }

  /** The answers of a skipped step count again while the user is on it. */
  private static <T> Mark<T> revisited(Mark<T> mark) {
    return new Mark<>(
        Standing.REVISITED,
        mark.visited(),
        mark.choice(),
        mark.hiddenFields(),
        mark.submitted(),
        mark.verified());
  }
}
