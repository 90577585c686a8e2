package dev.wizardkit.examples.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.validation.BeanRules;
import jakarta.validation.Valid;
import jakarta.validation.Validation;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.groups.Default;
import java.util.List;
import org.junit.jupiter.api.Test;

class ValidationPageTest {
  record Item(@Min(1) int qty) {}

  record Order(@NotEmpty List<@Valid Item> items, @NotBlank @Email String email) {}

  @Test
  void aStepChecksItsOwnFields() {
    WizardDefinition<Order> order =
        WizardDefinition.createLinearWizard("order", Order.class)
            .step("basket", s -> s.fields(Order::items))
            .step("contact", s -> s.fields(Order::email))
            .validateEachStep(BeanRules.ofFields())
            .build();

    Wizard<Order> wizard = Wizard.start(order, new Order(List.of(new Item(0)), null));
    Outcome outcome = wizard.navigation().goNext().join(); // Invalid: items[0].qty, not email

    assertThat(((Outcome.Invalid) outcome).errors()).containsOnlyKeys("items[0].qty");
  }

  @Test
  void rulesUseTheApplicationsFactory() {
    try (ValidatorFactory factory = Validation.buildDefaultValidatorFactory()) {
      BeanRules byFields = BeanRules.ofFields(factory);
      BeanRules byGroups = BeanRules.ofGroups(factory, Default.class);

      assertThat(List.of(byFields, byGroups)).extracting(BeanRules::factory).containsOnly(factory);
    }
  }
}
