package dev.wizardkit.forms.admin.internal.audit;

import dev.wizardkit.core.ValidationResult;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.WizardSnapshot;
import dev.wizardkit.core.WizardSnapshot.Mark;
import dev.wizardkit.core.WizardSnapshot.Standing;
import dev.wizardkit.forms.admin.Finding.Severity;
import dev.wizardkit.forms.admin.internal.text.PlainJson;
import java.util.List;
import java.util.stream.Collectors;
import tools.jackson.databind.node.ObjectNode;

/**
 * Whether the answers still meet the rules: those of the steps that were passed, and the
 * application's.
 */
final class RuleChecks<T> {
  private final List<CustomCheck<T>> checks;

  RuleChecks(List<CustomCheck<T>> checks) {
    this.checks = checks;
  }

  void check(DraftAudit draft, WizardSnapshot<T> snapshot, Wizard<T> wizard) {
    List<String> route = wizard.navigation().route();
    // Closed steps are not checked again, and the current one is being edited.
    for (String step : route.subList(snapshot.closedSteps(), route.size())) {
      Mark<T> mark = snapshot.marks().get(step);
      if (mark != null
          && mark.standing() == Standing.PASSED
          && !step.equals(snapshot.currentStepId())) {
        checkStep(draft, wizard, step);
      }
    }
    for (CustomCheck<T> check : checks) {
      try {
        check
            .rule()
            .apply(wizard)
            .errors()
            .forEach(
                (field, messages) ->
                    draft.found(check.severity(), field, String.join("; ", messages)));
      } catch (RuntimeException e) {
        draft.found(
            Severity.ERROR, "", "a check of the application threw a " + e.getClass().getName());
      }
    }
  }

  private void checkStep(DraftAudit draft, Wizard<T> wizard, String step) {
    String place = PlainJson.pointer("/marks", step);
    ValidationResult result;
    try {
      result = wizard.state().check(step);
    } catch (RuntimeException e) {
      draft.found(
          Severity.ERROR, place, "a validator of the step threw a " + e.getClass().getName());
      return;
    }
    if (!result.isValid()) {
      ((ObjectNode) draft.tree.path("marks").path(step)).put("standing", Standing.OPEN.name());
      draft.mended(
          Severity.WARNING,
          place,
          "the step was passed, but is not valid now: " + describe(result, wizard.definition()),
          "set it to OPEN, so that it is asked again");
    }
  }

  /** Any message of a wizard with a secret might quote it. */
  private static String describe(ValidationResult result, WizardDefinition<?> definition) {
    boolean quotable = definition.secretFields().isEmpty();
    return result.errors().entrySet().stream()
        .map(
            error ->
                quotable
                    ? (error.getKey() + " " + String.join(", ", error.getValue())).strip()
                    : error.getKey().isEmpty() ? "a rule about no one field" : error.getKey())
        .collect(Collectors.joining("; "));
  }
}
