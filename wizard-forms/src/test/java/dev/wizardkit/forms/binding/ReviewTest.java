package dev.wizardkit.forms.binding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class ReviewTest {
  record Address(String city) {}

  record Item(String name, BigDecimal price) {}

  record Bank(String holder, String iban) {}

  record Claim(
      LocalDate date,
      boolean theft,
      String report,
      Address home,
      List<Item> items,
      Upload receipt,
      Bank bank,
      String note,
      boolean declared) {}

  private static final WizardDefinition<Claim> DEFINITION =
      WizardDefinition.createLinearWizard("claim", Claim.class)
          .step("loss", s -> s.fields("date", "theft"))
          .step("police", s -> s.fields("report").enabledWhen(Claim::theft))
          .include(
              "home",
              Claim::home,
              WizardDefinition.createLinearWizard("address", Address.class)
                  .step("place", s -> s.fields("city"))
                  .build())
          .step("items", s -> s.fields("items", "receipt"))
          .step("payment", s -> s.fields("bank", "note").noReturn())
          .step("review", s -> s.fields("declared"))
          .secret("bank.iban")
          .build();

  private final Wizard<Claim> wizard =
      Wizard.builder(
              DEFINITION,
              new Claim(
                  LocalDate.of(1990, 3, 4),
                  false,
                  "abandoned",
                  new Address("Bonn"),
                  List.of(new Item("Lamp", new BigDecimal("1234.50"))),
                  new Upload("k", "bill.pdf", "application/pdf", 1),
                  new Bank("Ada", "DE8937"),
                  null,
                  false))
          .locale(Locale.GERMANY)
          .start();
  private final BoundWizard form = Binder.standard().bind(wizard);

  private List<String> reviewAfter(int moves) {
    for (int i = 0; i < moves; i++) {
      wizard.navigation().goNext().join();
    }
    List<String> lines = new ArrayList<>();
    for (Review.Section section : form.review().sections()) {
      for (Review.StepAnswers step : section.steps()) {
        lines.add(section.title() + " / " + step.title() + (step.changeable() ? " (change)" : ""));
        step.answers().forEach(answer -> write(answer, "- ", lines));
      }
    }
    return lines;
  }

  private static void write(Review.Answer answer, String indent, List<String> lines) {
    lines.add((indent + answer.label() + ": " + answer.text()).strip());
    answer.children().forEach(child -> write(child, "-" + indent, lines));
  }

  @Test
  void listsTheRoutesAnswersForTheLocaleWithSecretsMasked() {
    assertThat(String.join("\n", reviewAfter(4)))
        .isEqualTo(
            """
        null / Loss
        - Date: 04.03.1990
        - Theft: Nein
        Home / Place
        - City: Bonn
        null / Items
        - Items:
        -- Item 1:
        --- Name: Lamp
        --- Price: 1.234,50
        - Receipt: bill.pdf
        null / Payment (change)
        - Bank:
        -- Holder: Ada
        -- Iban: ••••••••
        - Note: Keine Angabe""");
    assertThat(form.review() + " " + form.values() + form.step("payment"))
        .doesNotContain("DE8937", "abandoned");
  }

  @Test
  void afterCompletionItHasEveryStepAndNothingToChange() {
    assertThat(reviewAfter(5))
        .contains("- Declared: Nein")
        .noneMatch(line -> line.contains("(change)"));
  }
}
