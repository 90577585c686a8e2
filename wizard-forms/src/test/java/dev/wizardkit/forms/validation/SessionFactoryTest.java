package dev.wizardkit.forms.validation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import jakarta.validation.Validation;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.constraints.Past;
import jakarta.validation.groups.Default;
import java.time.Clock;
import java.time.Instant;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;

class SessionFactoryTest {
  private static final ValidatorFactory IN_1970 =
      Validation.byDefaultProvider()
          .configure()
          .clockProvider(() -> Clock.fixed(Instant.EPOCH, ZoneOffset.UTC))
          .buildValidatorFactory();

  record Person(String name, @Past Year born) {}

  private static Wizard.Builder<Person> session(BeanRules rules, String field) {
    return Wizard.builder(
        WizardDefinition.createLinearWizard("w", Person.class)
            .step("a", s -> s.fields(field))
            .validateEachStep(rules)
            .build(),
        new Person("Ada", Year.of(2000)));
  }

  private static boolean completes(Wizard.Builder<Person> session) {
    return session.start().navigation().goNext().join() instanceof Outcome.Completed;
  }

  @Test
  void rulesWithoutAFactoryUseEachSessionsOwn() {
    for (BeanRules rules : List.of(BeanRules.ofFields(), BeanRules.ofGroups(Default.class))) {
      for (String field : List.of("born", "name")) {
        assertThat(completes(session(rules, field).service(ValidatorFactory.class, IN_1970)))
            .isFalse();
        assertThat(completes(session(rules, field))).isTrue();
      }
    }
  }

  @Test
  void rulesThatWereGivenAFactoryKeepIt() {
    BeanRules rules = BeanRules.ofFields(BeanRules.ofFields().factory());
    assertThat(completes(session(rules, "born").service(ValidatorFactory.class, IN_1970))).isTrue();
  }
}
