package dev.wizardkit.forms.validation;

import static java.lang.annotation.RetentionPolicy.RUNTIME;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import jakarta.validation.Validation;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Retention;
import java.util.List;
import java.util.Locale;
import org.hibernate.validator.HibernateValidator;
import org.hibernate.validator.cfg.ConstraintMapping;
import org.hibernate.validator.cfg.defs.SizeDef;
import org.hibernate.validator.constraintvalidation.HibernateConstraintValidatorContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValidationMessagesTest {
  /** Quotes the input by pasting it into the template, or else as a parameter. */
  @Retention(RUNTIME)
  @Constraint(validatedBy = QuotingValidator.class)
  @interface Quoting {
    boolean pastes() default false;

    int min() default 7;

    String message() default "{input} is refused";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
  }

  public static class QuotingValidator implements ConstraintValidator<Quoting, String> {
    private boolean pastes;

    @Override
    public void initialize(Quoting quoting) {
      pastes = quoting.pastes();
    }

    @Override
    public boolean isValid(String value, ConstraintValidatorContext context) {
      context.unwrap(HibernateConstraintValidatorContext.class).addMessageParameter("input", value);
      if (pastes) {
        context.disableDefaultConstraintViolation();
        context
            .buildConstraintViolationWithTemplate(value + " is refused")
            .addConstraintViolation();
      }
      return false;
    }
  }

  record Data(
      @NotBlank String name,
      @NotBlank(message = "{test.own}") String own,
      @DecimalMin("5") String amount,
      @Size(min = 50, message = "${validatedValue} is refused") String expression,
      @Quoting String parameter,
      @Quoting(pastes = true) String pasted,
      @Size(min = 50) String password) {}

  private static List<String> messages(
      BeanRules rules, Locale locale, String field, String input, String... secrets) {
    WizardDefinition<Data> definition =
        WizardDefinition.createLinearWizard("w", Data.class)
            .step("a", s -> s.fields(field).validate(rules))
            .secret(secrets)
            .build();
    Wizard<Data> wizard = Wizard.builder(definition, definition.emptyData()).locale(locale).start();
    wizard.actions().updateField(field, input);
    return ((Outcome.Invalid) wizard.navigation().goNext().join()).errors().get(field);
  }

  private static List<String> messages(String field, String input, String... secrets) {
    return messages(BeanRules.ofFields(), Locale.UK, field, input, secrets);
  }

  @Test
  void messagesAreInTheSessionsLanguageWhateverTheDefault() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertThat(messages(BeanRules.ofFields(), Locale.FRANCE, "name", ""))
          .containsExactly("ne doit pas être vide");
      assertThat(messages(BeanRules.ofFields(), Locale.CANADA, "name", ""))
          .containsExactly("must not be blank");
      assertThat(messages(BeanRules.ofFields(), Locale.CANADA, "own", ""))
          .containsExactly("English text");
      assertThat(messages(BeanRules.ofFields(), Locale.GERMANY, "own", ""))
          .containsExactly("Deutscher Text");
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void expressionsInBuiltInMessagesAreEvaluated() {
    assertThat(messages("amount", "1")).containsExactly("must be greater than or equal to 5");
  }

  @ParameterizedTest
  @ValueSource(strings = {"${1+1}", "{min}", "{test.own}", "a}{b", "$1", "C:\\dir"})
  void quotedInputIsShownAsTyped(String input) {
    for (String field : List.of("expression", "parameter", "pasted")) {
      assertThat(messages(field, input)).as(field).containsExactly(input + " is refused");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"expression", "parameter", "pasted"})
  void aSecretIsNeverQuoted(String field) {
    assertThat(messages(field, "hun{ter}$2", field)).containsExactly("•••••••• is refused");
  }

  record Outer(Data bank) {}

  @ParameterizedTest
  @ValueSource(strings = {"bank", "bank.expression"})
  void aSubWizardKeepsTheSecretsOfTheWizardThatIncludesIt(String secret) {
    WizardDefinition<Data> inner =
        WizardDefinition.createLinearWizard("inner", Data.class)
            .step("a", s -> s.fields("expression").validate(BeanRules.ofFields()))
            .build();
    Wizard<Outer> wizard =
        Wizard.start(
            WizardDefinition.createLinearWizard("w", Outer.class)
                .include("bank", Outer::bank, inner)
                .secret(secret)
                .build(),
            new Outer(null));
    wizard.actions().updateField("bank.expression", "DE8937");

    wizard.navigation().goNext().join();

    assertThat(wizard.validation().errors().get("bank.expression"))
        .containsExactly("•••••••• is refused");
  }

  @Test
  void aShortSecretDoesNotShowThroughTheMessageThatItHappensToMatch() {
    assertThat(messages("password", "e", "password"))
        .isEqualTo(messages("password", "q", "password"));
  }

  @Test
  void theApplicationsFactoryBringsItsOwnConstraints() {
    var configuration = Validation.byProvider(HibernateValidator.class).configure();
    ConstraintMapping mapping = configuration.createConstraintMapping();
    mapping.type(Data.class).field("name").constraint(new SizeDef().max(2).message("is mapped"));
    try (ValidatorFactory factory = configuration.addMapping(mapping).buildValidatorFactory()) {
      assertThat(messages(BeanRules.ofFields(factory), Locale.UK, "name", "Ada"))
          .containsExactly("is mapped");
    }
  }
}
