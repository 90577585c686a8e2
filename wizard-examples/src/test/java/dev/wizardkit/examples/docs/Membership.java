package dev.wizardkit.examples.docs;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.binding.Binder;
import dev.wizardkit.forms.validation.BeanRules;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Past;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;

/** The example of the manual's page on controls, which the tests of each view also use. */
public final class Membership {
  private Membership() {}

  public enum Aid {
    RAMP,
    LOOP,
    NONE
  }

  public record Branch(String id, String name, String hint) {}

  public record Application(
      @NotNull @Past LocalDate born,
      LocalDate start,
      BigDecimal income,
      @NotNull Boolean student,
      Set<Aid> aids,
      @NotNull Branch branch,
      @Size(max = 1000) String reason) {}

  public static final List<Branch> BRANCHES =
      List.of(
          new Branch("ls", "Leeds", "Open late"),
          new Branch("yo", "York", null),
          new Branch("zh", "Zürich", null));

  public static final WizardDefinition<Application> DEFINITION =
      WizardDefinition.createLinearWizard("membership", Application.class)
          .step(
              "about",
              s ->
                  s.fields("born", "start", "income", "student", "aids", "branch", "reason")
                      .options("branch", data -> BRANCHES))
          .step("review")
          .validateEachStep(BeanRules.ofFields())
          .build();

  public static final Binder BINDER = Binder.builder().messages("membership").build();
}
