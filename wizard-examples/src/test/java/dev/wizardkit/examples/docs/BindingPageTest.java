package dev.wizardkit.examples.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.examples.signup.SignupWizard;
import dev.wizardkit.forms.binding.Binder;
import dev.wizardkit.forms.binding.BoundWizard;
import dev.wizardkit.forms.binding.ConversionException;
import dev.wizardkit.forms.binding.Converter;
import dev.wizardkit.forms.binding.FormField;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.web.Page;
import dev.wizardkit.forms.web.WebRequest;
import dev.wizardkit.forms.web.WizardHandler;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The code of docs/binding.md and docs/views.md. */
class BindingPageTest {
  record Price(Currency currency) {}

  @Test
  void aViewShowsFieldsAndHandsInText() {
    Wizard<?> wizard = Wizard.start(SignupWizard.DEFINITION, SignupWizard.DEFINITION.emptyData());

    BoundWizard form = Binder.standard().bind(wizard);
    for (FormField field : form.step().fields()) {
      System.out.println(field.label() + ": " + field.text() + " " + field.errors());
    }

    form.applyForm("account", Map.of("name", List.of("Ada"), "email", List.of("ada@example.com")));
    Outcome outcome = wizard.navigation().goNext().join();

    assertThat(outcome).isEqualTo(new Outcome.Moved("account", "plan"));
  }

  @Test
  void aConverterAddsAType() {
    Converter<Currency> currencies =
        (text, locale) -> {
          try {
            return Currency.getInstance(text.toUpperCase(Locale.ROOT));
          } catch (IllegalArgumentException e) {
            throw new ConversionException("must be a currency code, such as {0}", "EUR");
          }
        };
    Binder binder = Binder.builder().converter(Currency.class, currencies).build();
    Wizard<Price> wizard = start(Price.class, "currency");

    binder.bind(wizard).applyValues("a", Map.of("currency", "chf"));

    assertThat(wizard.state().data().currency()).isEqualTo(Currency.getInstance("CHF"));
  }

  @Test
  void aBundleWordsThePage() {
    var sessions = WizardSessions.of(SignupWizard.DEFINITION, DraftStore.inMemory());

    Binder binder = Binder.builder().messages("labels").build();
    WizardHandler handler = WizardHandler.builder(sessions).binder(binder).build();

    WebRequest first =
        WebRequest.builder("GET", "/signup", "").query("run=" + "0".repeat(32)).build();
    Page page = handler.pages(first).page().orElseThrow();
    assertThat(page.wizardTitle()).isEqualTo("Join the club");
    assertThat(page.form().orElseThrow().fields())
        .extracting(FormField::label)
        .contains("Email address");
  }

  private static <T> Wizard<T> start(Class<T> type, String field) {
    WizardDefinition<T> definition =
        WizardDefinition.createLinearWizard("w", type).step("a", s -> s.fields(field)).build();
    return Wizard.start(definition, definition.emptyData());
  }
}
