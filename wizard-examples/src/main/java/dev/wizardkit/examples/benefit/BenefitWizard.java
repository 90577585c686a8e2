package dev.wizardkit.examples.benefit;

import static java.lang.Boolean.FALSE;
import static java.lang.Boolean.TRUE;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.examples.benefit.Application.Account;
import dev.wizardkit.examples.benefit.Application.Applicant;
import dev.wizardkit.examples.benefit.Application.Contact;
import dev.wizardkit.examples.benefit.Application.Costs;
import dev.wizardkit.examples.benefit.Application.Home;
import dev.wizardkit.examples.benefit.Application.Income;
import dev.wizardkit.examples.benefit.Application.Job;
import dev.wizardkit.examples.benefit.Application.Member;
import dev.wizardkit.examples.benefit.Application.Source;
import dev.wizardkit.examples.benefit.Application.Tenure;
import dev.wizardkit.forms.binding.Binder;
import dev.wizardkit.forms.validation.BeanRules;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** Three questions that can rule the applicant out, a task list, an estimate and a declaration. */
public final class BenefitWizard {
  /** All wording, in English and German, and the choice of controls. */
  public static final Binder BINDER =
      Binder.builder().messages("dev.wizardkit.examples.benefit.messages").build();

  private static final BigDecimal SAVINGS_LIMIT = BigDecimal.valueOf(12_000);

  private static final List<String> TOWNS =
      List.of(
          "Aldermere",
          "Brackenhythe",
          "Cold Harrow",
          "East Quillby",
          "Fennick Cross",
          "Marlsea",
          "Ottersgate",
          "Tarnwick",
          "West Quillby");

  private static final WizardDefinition<Applicant> APPLICANT =
      WizardDefinition.createLinearWizard("applicant", Applicant.class)
          .step("name", s -> s.fields(Applicant::name))
          .step("born", s -> s.fields(Applicant::born))
          .step("contact", s -> s.fields(Applicant::contact))
          .step(
              "email",
              s -> s.fields(Applicant::email).enabledWhen(a -> a.contact() == Contact.EMAIL))
          .step(
              "phone",
              s -> s.fields(Applicant::phone).enabledWhen(a -> a.contact() == Contact.PHONE))
          .step("formats", s -> s.fields(Applicant::formats))
          .build();

  private static final WizardDefinition<Home> HOME =
      WizardDefinition.createLinearWizard("home", Home.class)
          .step("town", s -> s.fields(Home::town).options("town", home -> TOWNS))
          .step("address", s -> s.fields(Home::street, Home::postcode))
          .step("movedIn", s -> s.fields(Home::movedIn))
          .step("tenure", s -> s.fields(Home::tenure))
          .step("landlord", s -> s.fields(Home::landlord).enabledWhen(BenefitWizard::rents))
          .step("rent", s -> s.fields(Home::rent).enabledWhen(BenefitWizard::rents))
          .step("agreement", s -> s.fields(Home::agreement).enabledWhen(BenefitWizard::rents))
          .step(
              "mortgage",
              s -> s.fields(Home::mortgage).enabledWhen(h -> h.tenure() == Tenure.MORTGAGE))
          .step("energy", s -> s.fields(Home::energy))
          .build();

  private static final WizardDefinition<Job> JOB =
      WizardDefinition.createLinearWizard("job", Job.class)
          .step("employer", s -> s.fields(Job::employer))
          .step("started", s -> s.fields(Job::started))
          .step("hours", s -> s.fields(Job::hours))
          .step("pay", s -> s.fields(Job::pay))
          .step("payslips", s -> s.fields(Job::payslips))
          .build();

  private static final WizardDefinition<Income> INCOME =
      WizardDefinition.createLinearWizard("income", Income.class)
          .step("works", s -> s.fields(Income::works))
          .repeat(
              "jobs",
              Income::jobs,
              JOB,
              r -> r.label(Job::employer).enabledWhen(i -> TRUE.equals(i.works())))
          .step("sources", s -> s.fields(Income::sources))
          .step("other", s -> s.fields(Income::other).enabledWhen(i -> hasAny(i.sources())))
          .build();

  private static final WizardDefinition<Member> MEMBER =
      WizardDefinition.createLinearWizard("member", Member.class)
          .step("name", s -> s.fields(Member::name))
          .step("born", s -> s.fields(Member::born))
          .step("relation", s -> s.fields(Member::relation))
          .step("needsCare", s -> s.fields(Member::needsCare))
          .step("works", s -> s.fields(Member::works).enabledWhen(BenefitWizard::mayWork))
          .repeat(
              "jobs",
              Member::jobs,
              JOB,
              r -> r.label(Job::employer).enabledWhen(m -> TRUE.equals(m.works())))
          .build();

  private static final WizardDefinition<Member> MEMBER_INCOME =
      WizardDefinition.createLinearWizard("memberIncome", Member.class)
          .step("sources", s -> s.fields(Member::sources))
          .step("other", s -> s.fields(Member::other).enabledWhen(m -> hasAny(m.sources())))
          .build();

  private static final WizardDefinition<Costs> COSTS =
      WizardDefinition.createLinearWizard("costs", Costs.class)
          .step("paysForCare", s -> s.fields(Costs::paysForCare))
          .step("care", s -> s.fields(Costs::care).enabledWhen(c -> TRUE.equals(c.paysForCare())))
          .step("circumstances", s -> s.fields(Costs::circumstances))
          .build();

  private static final WizardDefinition<Account> ACCOUNT =
      WizardDefinition.createLinearWizard("account", Account.class)
          .step("details", s -> s.fields(Account::holder, Account::sortCode, Account::number))
          .build();

  /** The steps and their rules. Start it with {@code emptyData()}. */
  public static final WizardDefinition<Application> DEFINITION =
      WizardDefinition.createLinearWizard("benefit", Application.class)
          .step("start")
          .step("resident", s -> s.fields(Application::resident))
          .step("elsewhere", s -> s.exit().enabledWhen(a -> FALSE.equals(a.resident())))
          .step("adult", s -> s.fields(Application::adult))
          .step("tooYoung", s -> s.exit().enabledWhen(a -> FALSE.equals(a.adult())))
          .step("savings", s -> s.fields(Application::savings))
          .step("tooMuchSaved", s -> s.exit().enabledWhen(BenefitWizard::hasSavedTooMuch))
          .taskList(
              "tasks", "applicant", "home", "income", "members", "otherIncome", "costs", "account")
          .include("applicant", Application::applicant, APPLICANT)
          .include("home", Application::home, HOME)
          .include("income", Application::income, INCOME)
          .repeat("members", Application::members, MEMBER, r -> r.label(Member::name))
          .repeat(
              "otherIncome",
              Application::members,
              MEMBER_INCOME,
              r ->
                  r.fixed()
                      .label(Member::name)
                      .after("members")
                      .enabledWhen(a -> a.members() != null && !a.members().isEmpty()))
          .include("costs", Application::costs, COSTS)
          .include("account", Application::account, ACCOUNT, s -> s.after("applicant"))
          .step("estimate")
          .step("review")
          .step("declaration", s -> s.fields(Application::declaration))
          .value("totalIncome", Totals::income)
          .value("totalCosts", Totals::costs)
          .value("allowance", Totals::allowance)
          .validateEachStep(BeanRules.ofFields())
          .completeWith((application, ctx) -> newReference())
          .build();

  private BenefitWizard() {}

  private static boolean hasSavedTooMuch(Application application) {
    return application.savings() != null && application.savings().compareTo(SAVINGS_LIMIT) > 0;
  }

  private static boolean rents(Home home) {
    return home.tenure() == Tenure.RENT;
  }

  private static boolean mayWork(Member member) {
    LocalDate today = LocalDate.now(ZoneId.systemDefault());
    return member.born() == null || !member.born().isAfter(today.minusYears(16));
  }

  private static boolean hasAny(@Nullable Set<Source> sources) {
    return sources != null && !sources.isEmpty() && !sources.contains(Source.NONE);
  }

  /** A real service would file the application here, and return its number. */
  private static String newReference() {
    return "HA-" + ThreadLocalRandom.current().nextInt(100_000, 1_000_000);
  }
}
