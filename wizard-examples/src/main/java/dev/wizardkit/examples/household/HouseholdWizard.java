package dev.wizardkit.examples.household;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.examples.household.Household.Declaration;
import dev.wizardkit.examples.household.Household.Home;
import dev.wizardkit.examples.household.Household.Job;
import dev.wizardkit.examples.household.Household.Member;
import dev.wizardkit.examples.household.Household.Pet;
import dev.wizardkit.forms.binding.Binder;
import dev.wizardkit.forms.validation.BeanRules;

/** A task list whose longest task repeats steps for each member, and within those for each job. */
public final class HouseholdWizard {
  /** The labels. */
  public static final Binder BINDER =
      Binder.builder().messages("dev.wizardkit.examples.household.messages").build();

  private static final WizardDefinition<Home> HOME =
      WizardDefinition.createLinearWizard("home", Home.class)
          .step("town", s -> s.fields(Home::town))
          .step(
              "pets",
              s ->
                  s.rows(
                      Home::pets,
                      row -> row.showWhen(Pet::insurer, Pet::insured).required(Pet::insurer)))
          .build();

  private static final WizardDefinition<Job> JOB =
      WizardDefinition.createLinearWizard("job", Job.class)
          .step("employer", s -> s.fields(Job::employer))
          .step("pay", s -> s.fields(Job::pay))
          .build();

  private static final WizardDefinition<Member> MEMBER =
      WizardDefinition.createLinearWizard("member", Member.class)
          .step("person", s -> s.fields(Member::name, Member::works))
          .repeat("jobs", Member::jobs, JOB, r -> r.label(Job::employer).enabledWhen(Member::works))
          .build();

  private static final WizardDefinition<Declaration> DECLARATION =
      WizardDefinition.createLinearWizard("declaration", Declaration.class)
          .step("confirm", s -> s.fields(Declaration::confirmed))
          .build();

  /** The steps and their rules. Start it with {@code emptyData()}. */
  public static final WizardDefinition<Household> DEFINITION =
      WizardDefinition.createLinearWizard("household", Household.class)
          .taskList("tasks", "home", "members", "declaration")
          .include("home", Household::home, HOME)
          .repeat("members", Household::members, MEMBER, r -> r.label(Member::name))
          .include(
              "declaration", Household::declaration, DECLARATION, s -> s.after("home", "members"))
          .step("review")
          .validateEachStep(BeanRules.ofFields())
          .build();

  private HouseholdWizard() {}
}
