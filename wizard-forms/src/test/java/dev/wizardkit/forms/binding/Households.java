package dev.wizardkit.forms.binding;

import dev.wizardkit.core.ValidationResult;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.validation.BeanRules;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;

/** Wizards with hubs, for the tests of every view: a household with jobs for each member. */
public final class Households {
  public record Job(@NotBlank String employer, @NotNull Integer pay, Upload payslip) {}

  public record Member(
      @NotBlank String name, String pin, boolean works, @Size(max = 2) List<@Valid Job> jobs) {}

  public record Household(
      @NotBlank String town, @Size(min = 1, max = 3) List<@Valid Member> members) {}

  public record Note(@NotBlank String text) {}

  public record Application(
      @Valid Note contact, @Size(max = 3) List<@Valid Member> members, @Valid Note declaration) {}

  private Households() {}

  private static WizardDefinition<Member> member() {
    WizardDefinition<Job> job =
        WizardDefinition.createLinearWizard("job", Job.class)
            .step("employer", s -> s.fields(Job::employer))
            .step("pay", s -> s.fields(Job::pay, Job::payslip))
            .build();
    return WizardDefinition.createLinearWizard("member", Member.class)
        .step("name", s -> s.title("Who is it?").fields(Member::name, Member::pin, Member::works))
        .repeat("jobs", Member::jobs, job, r -> r.label(Job::employer).enabledWhen(Member::works))
        .secret(Member::pin)
        .build();
  }

  /** The steps are {@code home}, the hub {@code members}, and {@code review}. */
  public static WizardDefinition.Builder<Household> household() {
    return WizardDefinition.createLinearWizard("household", Household.class)
        .step("home", s -> s.fields(Household::town))
        .repeat("members", Household::members, member(), r -> r.label(Member::name))
        .configureStep("members", s -> s.validate((data, ctx) -> namesDiffer(data.members())))
        .step("review")
        .validateEachStep(BeanRules.ofFields());
  }

  /** The task list {@code tasks}, whose declaration waits for the others, and {@code review}. */
  public static WizardDefinition.Builder<Application> application() {
    WizardDefinition<Note> note =
        WizardDefinition.createLinearWizard("note", Note.class)
            .step("text", s -> s.fields(Note::text))
            .build();
    return WizardDefinition.createLinearWizard("application", Application.class)
        .taskList("tasks", "contact", "members", "declaration")
        .include("contact", Application::contact, note)
        .repeat("members", Application::members, member(), r -> r.label(Member::name))
        .include("declaration", Application::declaration, note, s -> s.after("contact", "members"))
        .step("review")
        .validateEachStep(BeanRules.ofFields());
  }

  private static ValidationResult namesDiffer(List<Member> members) {
    List<String> names = members.stream().map(Member::name).toList();
    for (int i = 0; i < names.size(); i++) {
      if (names.indexOf(names.get(i)) < i) {
        return ValidationResult.error("members[" + i + "].name", "is in the list twice");
      }
    }
    return ValidationResult.valid();
  }
}
