package dev.wizardkit.forms.drafts.internal.session;

import dev.wizardkit.core.NavigationSlice;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardSnapshot;
import dev.wizardkit.core.WizardSnapshot.Mark;
import dev.wizardkit.core.WizardSnapshot.Standing;
import dev.wizardkit.forms.drafts.internal.mapping.FormatException;
import dev.wizardkit.forms.internal.DeclaredSteps;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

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
        way.subList(0, way.lastIndexOf(stepId) + 1),
        now.closedSteps(),
        marks,
        now.visits(),
        null);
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
