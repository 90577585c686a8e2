package dev.wizardkit.examples.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.validation.BeanRules;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReadmeTest {
  private final List<String> users = new ArrayList<>();

  @Test
  void theFirstExampleRuns() {
    record Signup(@NotBlank @Email String email, boolean business, @NotBlank String company) {}

    WizardDefinition<Signup> signup =
        WizardDefinition.createLinearWizard("signup", Signup.class)
            .step("account", s -> s.fields(Signup::email, Signup::business))
            .step("company", s -> s.fields(Signup::company).enabledWhen(Signup::business))
            .validateEachStep(BeanRules.ofFields())
            .onComplete((data, ctx) -> register(data.email()))
            .build();

    Wizard<Signup> wizard = Wizard.start(signup, signup.emptyData());
    Outcome first = wizard.navigation().goNext().join(); // Invalid: email must not be blank
    wizard.actions().updateField(Signup::email, "ada@example.com");
    Outcome second = wizard.navigation().goNext().join(); // Completed: no company is needed
    assertThat(first)
        .isInstanceOfSatisfying(
            Outcome.Invalid.class,
            invalid -> assertThat(invalid.errors()).containsOnlyKeys("email"));
    assertThat(second).isEqualTo(new Outcome.Completed());
    assertThat(users).containsExactly("ada@example.com");
  }

  private void register(String email) {
    users.add(email);
  }
}
