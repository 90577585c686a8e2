package dev.wizardkit.forms.binding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.validation.BeanRules;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Past;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.hibernate.validator.constraints.ISBN;
import org.hibernate.validator.constraints.LuhnCheck;
import org.hibernate.validator.constraints.Range;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorTextsTest {
  enum Topic {
    A,
    B
  }

  record Item(@NotNull @Min(1) Integer cost) {}

  record Answers(
      @NotBlank @Size(min = 2, max = 4) String name,
      @Min(18) @Max(value = 99, message = "nobody is that old") int age,
      @DecimalMin(value = "0.50", inclusive = false) @Digits(integer = 3, fraction = 2)
          BigDecimal sum,
      @Range(min = 1900, max = 2000) @Digits(integer = 4, fraction = 0) Integer year,
      @Past LocalDate born,
      @NotNull YearMonth since,
      @Pattern(regexp = "[A-Z]{2}") String code,
      @LuhnCheck String card,
      @ISBN String book,
      @AssertTrue boolean terms,
      @NotNull Boolean partner,
      @Size(min = 2) Set<Topic> topics,
      String plain,
      List<@Valid Item> items) {}

  private final Map<String, String> texts = new HashMap<>(Map.of("partner.kind", "choice"));
  private Wizard<Answers> wizard;
  private BoundWizard form;

  private List<ErrorText> errors(String language, String path, String typed) {
    String field = path.replaceFirst("\\[.*", "");
    WizardDefinition<Answers> definition =
        WizardDefinition.createLinearWizard("w", Answers.class)
            .step("a", s -> (field.equals("plain") ? s.required(field) : s).fields(field))
            .validateEachStep(BeanRules.ofFields())
            .build();
    Locale locale = Locale.forLanguageTag(language);
    wizard = Wizard.builder(definition, definition.emptyData()).locale(locale).start();
    form = Binder.builder().messages((key, in) -> texts.get(key)).build().bind(wizard);
    form.applyForm("a", Map.of(path, List.of(typed)));
    wizard.actions().validate().join();
    return form.step().field(path).orElseThrow().errorTexts();
  }

  private String summary(String path, String typed) {
    return errors("en", path, typed).get(0).inSummary();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          en | name    | ''         | Enter an answer
          en | plain   | ''         | Enter an answer
          en | name    | A          | Enter at least 2 characters
          en | name    | Augusta    | Enter no more than 4 characters
          en | age     | 3          | Enter 18 or more
          en | age     | ''         | Enter a number
          en | age     | 1.5        | The answer must be a whole number
          en | age     | 100        | nobody is that old
          en | sum     | 0.5        | Enter a number greater than 0.50
          de | sum     | 0,5        | Geben Sie eine Zahl größer als 0,50 ein
          en | sum     | 1.234      | Use fewer digits after the decimal point, at most 2
          en | sum     | 1000       | Enter a number less than 1000
          en | since   | ''         | Enter a month and a year
          en | year    | 12         | Enter a number from 1900 to 2000
          fr | born    | 2999-01-01 | Saisissez une date passée
          es | code    | x          | Use el formato correcto
          en | card    | 123        | Check this number for typing mistakes
          en | book    | 123        | Check this ISBN for typing mistakes
          en | terms   | false      | Tick this box to continue
          en | partner | ''         | Select yes or no
          en | topics  | A          | Select at least 2 options
          it | age     | 3          | deve essere superiore o uguale a 18
          """)
  void aStockMessageBecomesASentence(String language, String path, String typed, String sentence) {
    assertThat(errors(language, path, typed)).map(ErrorText::atField).containsExactly(sentence);
  }

  @Test
  void theSummaryNamesTheFieldAsItsLabelAllows() {
    texts.put("partner.label", "Do you have a partner?");
    texts.put("age.label", "How old are you?");

    assertThat(summary("name", "")).isEqualTo("Name: Enter an answer");
    assertThat(summary("partner", "")).isEqualTo("Do you have a partner? Select yes or no");
    assertThat(summary("age", "100")).isEqualTo("“How old are you?”: nobody is that old");
    assertThat(summary("items[0].cost", "0")).isEqualTo("Cost (Item 1): Enter 1 or more");
  }

  @Test
  void theBundlesSentenceReplacesAnyAndTakesNoLabel() {
    texts.put("age.error.Min", "At {{age}} you are too young");
    texts.put("age.error.Max", "Check your age");
    texts.put("age.error.required", "Enter your age");
    texts.put("age.error.invalid", "Enter your age in years");
    texts.put("Answers.name.error.required", "Enter your name");

    assertThat(summary("age", "100")).isEqualTo("Check your age");
    assertThat(summary("age", "")).isEqualTo("Enter your age");
    assertThat(summary("age", "x")).isEqualTo("Enter your age in years");
    assertThat(summary("name", "")).isEqualTo("Enter your name");
    assertThat(summary("age", "3")).isEqualTo("At 3 you are too young");
    assertThat(wizard.validation().errors().get("age"))
        .containsExactly("must be greater than or equal to 18");
  }

  @Test
  void aBuiltInMessageThatTheApplicationReplacedStays() {
    texts.put("wizardkit.error.required", "is needed");
    texts.put("wizardkit.error.wholeNumber", "takes no fractions");

    assertThat(summary("partner", "")).isEqualTo("Partner: is needed");
    assertThat(summary("age", "1.5")).isEqualTo("Age: takes no fractions");
  }
}
