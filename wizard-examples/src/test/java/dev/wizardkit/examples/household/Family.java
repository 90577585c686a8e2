package dev.wizardkit.examples.household;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.validation.BeanRules;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;

/** A household without the example's task list, so that tests come to its members at once. */
public record Family(@NotBlank String town, @Size(min = 1, max = 8) List<@Valid Member> members) {
  public record Member(
      @NotBlank String name, boolean works, @Size(max = 3) List<@Valid Job> jobs) {}

  public record Job(@NotBlank String employer, @NotNull Integer pay) {}

  public static WizardDefinition<Family> wizard() {
    WizardDefinition<Job> job =
        WizardDefinition.createLinearWizard("job", Job.class)
            .step("employer", s -> s.fields(Job::employer))
            .step("pay", s -> s.fields(Job::pay))
            .build();
    WizardDefinition<Member> member =
        WizardDefinition.createLinearWizard("member", Member.class)
            .step("name", s -> s.fields(Member::name, Member::works))
            .repeat(
                "jobs", Member::jobs, job, r -> r.label(Job::employer).enabledWhen(Member::works))
            .build();
    return WizardDefinition.createLinearWizard("family", Family.class)
        .step("home", s -> s.fields(Family::town))
        .repeat("members", Family::members, member, r -> r.label(Member::name))
        .step("review")
        .validateEachStep(BeanRules.ofFields())
        .build();
  }
}
