package dev.wizardkit.forms.binding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.drafts.DraftFormat;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.internal.StartupWarnings;
import dev.wizardkit.forms.web.WizardHandler;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class UnbindableFieldsTest {
  interface Account {}

  record Payment(Currency currency, TreeSet<String> tags) {}

  record Pet(Locale language, Currency currency) {}

  record Tree(List<Tree> branches) {}

  record Order(
      InputStream scan,
      Account account,
      Payment payment,
      List<Pet> pets,
      List<Pet> visitors,
      Tree tree,
      Currency chosen) {}

  private static final WizardDefinition<Order> ORDER =
      WizardDefinition.createLinearWizard("order", Order.class)
          .step(
              "a",
              s ->
                  s.fields("scan", "account", "tree")
                      .options(
                          "chosen",
                          data -> {
                            throw new AssertionError("No callback runs");
                          })
                      .rows(
                          Order::visitors,
                          row -> row.options("language", pet -> List.of(Locale.UK))))
          .include(
              "pay",
              Order::payment,
              WizardDefinition.createLinearWizard("pay", Payment.class)
                  .step("how", s -> s.fields("currency", "tags"))
                  .build())
          .repeat(
              "pets",
              Order::pets,
              WizardDefinition.createLinearWizard("pet", Pet.class)
                  .step("talk", s -> s.fields("language"))
                  .build())
          .build();

  private static List<String> fieldsIn(Runnable check) {
    return Pattern.compile("Field \"(.*?)\"")
        .matcher(catchThrowable(check::run).getMessage())
        .results()
        .map(found -> found.group(1))
        .toList();
  }

  @Test
  void allProblemsAreToldTogetherWithTypeAndRemedy() {
    assertThat(fieldsIn(() -> Binder.standard().check(ORDER)))
        .containsExactlyInAnyOrder(
            "scan",
            "account",
            "tree.branches[]",
            "visitors[].currency",
            "payment.currency",
            "payment.tags",
            "pets[].language");
    assertThatThrownBy(() -> Binder.standard().check(ORDER))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining(
            "\"payment.currency\" (java.util.Currency) cannot be shown in a form. Add a converter for Currency");
  }

  @Test
  void aConverterMendsItsType() {
    Binder binder =
        Binder.builder()
            .converter(Currency.class, (text, locale) -> Currency.getInstance(text))
            .build();

    assertThat(fieldsIn(() -> binder.check(ORDER)))
        .doesNotContain("payment.currency", "visitors[].currency");
  }

  @Test
  void whatNoDraftCanHoldIsToldByTheFormat() {
    assertThat(fieldsIn(DraftFormat.of(ORDER)::check)).containsExactly("scan", "account");
  }

  @Test
  void sessionsAndTheHandlerStartAndEachLogOneWarning() {
    List<String> warnings = new ArrayList<>();
    Logger log = Logger.getLogger(StartupWarnings.class.getName());
    log.setFilter(record -> !warnings.add(record.getLevel() + " " + record.getMessage()));
    try {
      WizardHandler.of(WizardSessions.builder(ORDER, DraftStore.inMemory()).build());
    } finally {
      log.setFilter(null);
    }

    assertThat(warnings)
        .hasSize(2)
        .allMatch(warning -> warning.startsWith("WARNING Wizard \"order\""));
    assertThat(warnings.get(1)).contains("java.io.InputStream", "pets[].language");
  }
}
