package dev.wizardkit.examples.docs;

import static dev.wizardkit.core.ValidationResult.error;
import static dev.wizardkit.core.ValidationResult.valid;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.AsyncStepValidator;
import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.validation.BeanRules;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class ReadmeTest {
  record Signup(@NotBlank @Email String email, boolean personal, @NotBlank String company) {}

  private final List<Signup> users = new ArrayList<>();
  private final List<Map<String, List<String>>> shown = new ArrayList<>();

  @Test
  void theFirstExampleChecksRemotelyBranchesAndReportsOnlyChangedErrors() {
    AsyncStepValidator<Signup> emailIsFree =
        (data, ctx) -> isFree(data.email()).thenApply(ok -> ok ? valid() : error("email", "taken"));

    WizardDefinition<Signup> signup =
        WizardDefinition.createLinearWizard("signup", Signup.class)
            .step("account", s -> s.fields(Signup::email).validateAsync(emailIsFree))
            .step("use", s -> s.fields(Signup::personal).branch(Signup::personal, "review"))
            .step("company", s -> s.fields(Signup::company))
            .step("review")
            .validateEachStep(BeanRules.ofFields())
            .onComplete((data, ctx) -> register(data))
            .build();

    Wizard<Signup> wizard = Wizard.start(signup, signup.emptyData());
    wizard.onValidation(slice -> show(slice.errors())); // called only when the errors change
    wizard.actions().updateField(Signup::email, "ada@example.com");
    Outcome outcome = wizard.navigation().goNext().join(); // Invalid: the email is taken

    assertThat(outcome).isInstanceOf(Outcome.Invalid.class);
    assertThat(wizard.navigation().route()).contains("company");
    wizard.actions().updateFields(Map.of("email", "grace@example.com", "personal", true));
    wizard.navigation().goNext().join();
    assertThat(wizard.navigation().goNext().join()).isEqualTo(new Outcome.Moved("use", "review"));
    wizard.navigation().goNext().join();
    assertThat(users).containsExactly(new Signup("grace@example.com", true, null));
    assertThat(shown).containsExactly(Map.of("email", List.of("taken")), Map.of());
  }

  private static CompletableFuture<Boolean> isFree(String email) {
    return CompletableFuture.completedFuture(!email.equals("ada@example.com"));
  }

  private void show(Map<String, List<String>> errors) {
    shown.add(errors);
  }

  private void register(Signup user) {
    users.add(user);
  }
}
