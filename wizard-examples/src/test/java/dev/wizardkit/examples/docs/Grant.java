package dev.wizardkit.examples.docs;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.binding.Binder;
import dev.wizardkit.forms.validation.BeanRules;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;

/** The example of docs/content.md, which the browser and desktop tests run. */
public record Grant(@NotBlank String name, @NotNull @Min(0) Integer income) {
  int yearly() {
    return income == null ? 0 : 12 * income;
  }

  public static final WizardDefinition<Grant> WIZARD =
      WizardDefinition.createLinearWizard("grant", Grant.class)
          .step("start")
          .step("name", s -> s.fields(Grant::name))
          .step("income", s -> s.fields(Grant::income))
          .step("tooHigh", s -> s.exit().enabledWhen(grant -> grant.yearly() > 30_000))
          .step("review")
          .value("yearly", Grant::yearly)
          .validateEachStep(BeanRules.ofFields())
          .completeWith((grant, ctx) -> "HG-2041")
          .build();

  public static final Binder BINDER =
      Binder.builder().messages("dev.wizardkit.examples.docs.grant").build();
}
