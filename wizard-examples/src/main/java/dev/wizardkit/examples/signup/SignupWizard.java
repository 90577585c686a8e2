package dev.wizardkit.examples.signup;

import dev.wizardkit.core.ValidationResult;
import dev.wizardkit.core.WizardContext;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.binding.Binder;
import dev.wizardkit.forms.validation.BeanRules;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;

/** The sign-up wizard: one definition and one set of labels for every view. */
public final class SignupWizard {
  /** The labels, in English, German, French and Spanish. */
  public static final Binder BINDER =
      Binder.builder().messages("dev.wizardkit.examples.signup.messages").build();

  /** The steps and their rules. Start it with {@code DEFINITION.emptyData()}. */
  public static final WizardDefinition<Signup> DEFINITION =
      WizardDefinition.createLinearWizard("signup", Signup.class)
          .step(
              "account",
              s ->
                  s.title("Your account")
                      .meta("transition", "slide")
                      .fields(Signup::name, Signup::email)
                      .validateAsync(SignupWizard::checkEmailIsFree))
          .step("plan", s -> s.title("Your plan").meta("transition", "slide").fields(Signup::plan))
          .step(
              "company",
              s ->
                  s.title("Your company")
                      .meta("transition", "slide")
                      .fields(Signup::company)
                      .enabledWhen(d -> d.plan() == Plan.BUSINESS))
          .step(
              "details",
              s ->
                  s.title("About you")
                      .meta("transition", "slide")
                      .fields(Signup::birthDate, Signup::budget, Signup::newsletter))
          .step(
              "review",
              s -> s.title("Check your answers").meta("transition", "fade").fields(Signup::terms))
          .validateEachStep(BeanRules.ofFields())
          .onComplete((data, ctx) -> System.out.println("signup completed: " + ctx.completionKey()))
          .build();

  private SignupWizard() {}

  /** Stands in for a query to the user database. */
  private static CompletionStage<ValidationResult> checkEmailIsFree(
      Signup data, WizardContext ctx) {
    String taken = Objects.requireNonNull(BINDER.find("signup.email.taken", ctx.locale()));
    return CompletableFuture.supplyAsync(
        () ->
            "taken@example.com".equalsIgnoreCase(data.email())
                ? ValidationResult.error("email", taken)
                : ValidationResult.valid());
  }
}
