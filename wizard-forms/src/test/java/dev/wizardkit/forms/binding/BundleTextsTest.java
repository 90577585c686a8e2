package dev.wizardkit.forms.binding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;

/** What users and developers read where a bundle has a gap, or a key that needs care. */
class BundleTextsTest {
  record Code(String text) {}

  record Loan(String name, Code code, Integer term) {}

  private final WizardDefinition<Loan> loan =
      WizardDefinition.createLinearWizard("loan", Loan.class)
          .step("terms", s -> s.fields("code", "term").options("term", data -> List.of(12, 24)))
          .step("review")
          .build();

  private final Wizard<Loan> wizard = Wizard.start(loan, new Loan("Ada", null, null));

  private BoundWizard bind(Map<String, String> texts, Locale locale) {
    Converter<Code> codes =
        new Converter<>() {
          @Override
          public Code parse(String text, Locale in) {
            throw new ConversionException("code.unknown");
          }

          @Override
          public String format(Code code, Locale in) {
            return code.text();
          }
        };
    return Binder.builder()
        .messages((key, in) -> texts.get(key))
        .converter(Code.class, codes)
        .build()
        .bind(wizard, locale);
  }

  @Test
  void aBundleWithoutABaseFileNamesThatFile() {
    assertThatThrownBy(() -> Binder.builder().messages("com.example.loan"))
        .isInstanceOf(MissingResourceException.class)
        .hasMessageContaining("needs the base file com/example/loan.properties");
  }

  @Test
  void anUntitledReviewIsHeadedInThePagesLanguage() {
    Locale spanish = Locale.forLanguageTag("es");
    assertThat(bind(Map.of(), spanish).stepTitle("review")).isEqualTo("Revisión");
    assertThat(bind(Map.of("step.review.title", "Resumen"), spanish).stepTitle("review"))
        .isEqualTo("Resumen");
  }

  @Test
  void aConvertersMessageQuotesAnswers() {
    BoundWizard form = bind(Map.of("code.unknown", "{{name}} has no such code"), Locale.ENGLISH);
    form.applyValues("terms", Map.of("code", "X1"));
    wizard.navigation().goNext().join();

    assertThat(form.step().fields().get(0).errors()).containsExactly("Ada has no such code");
  }

  @Test
  void aUnitOnAChoiceIsLoggedAsIgnored() {
    List<String> warnings = new ArrayList<>();
    Logger log = Logger.getLogger(ControlSettings.class.getName());
    log.setFilter(entry -> !warnings.add(entry.getMessage()));
    try {
      bind(Map.of("term.suffix", "months"), Locale.ENGLISH).step();
    } finally {
      log.setFilter(null);
    }
    assertThat(warnings).singleElement().asString().contains("term.suffix is ignored");
  }
}
