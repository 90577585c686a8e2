package dev.wizardkit.examples.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.examples.docs.Membership;
import dev.wizardkit.forms.binding.Binder;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class ConsoleOptionsTest {
  record Vendor(int id, String name) {
    @Override
    public String toString() {
      return name;
    }
  }

  record Purchase(Vendor vendor, List<String> notes) {}

  @Test
  void theStyledControlsAreAskedForAndEnforced() throws IOException {
    Wizard<Membership.Application> wizard =
        Wizard.builder(Membership.DEFINITION, Membership.DEFINITION.emptyData())
            .locale(Locale.UK)
            .start();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    String typed =
        "31 2 1990\n4 March 1990\n\n900\nno\nRamp, None of these\nramp, hearing loop\nyor\na b c d e f\nTo swim\n";

    new PromptLoop(
            wizard,
            Membership.BINDER.bind(wizard),
            new Terminal(new ByteArrayInputStream(typed.getBytes(UTF_8)), out, UTF_8, true))
        .run();

    assertThat(out.toString(UTF_8))
        .contains("day from 1 to 28", "Income (£, a month)", "Hearing loop: For hearing aids")
        .contains(
            "together with another option",
            "at most 5 words",
            "Branch: York",
            "Ramp, Hearing loop");
    assertThat(wizard.state().data().student()).isFalse();
  }

  @Test
  void optionsWithOneLabelAreNumberedAndAHiddenRowIsNotAskedFor() throws IOException {
    WizardDefinition<Purchase> definition =
        WizardDefinition.createLinearWizard("purchase", Purchase.class)
            .step(
                "a",
                s ->
                    s.fields("vendor", "notes")
                        .showWhen("notes[0]", data -> false)
                        .options(
                            "vendor",
                            data -> List.of(new Vendor(1, "Acme"), new Vendor(2, "Acme"))))
            .build();
    Wizard<Purchase> wizard =
        Wizard.builder(definition, new Purchase(null, List.of("a", "b"))).locale(Locale.UK).start();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    byte[] typed = "Acme\nAcme #2\nc\n".getBytes(UTF_8);

    new PromptLoop(
            wizard,
            Binder.standard().bind(wizard),
            new Terminal(new ByteArrayInputStream(typed), out, UTF_8, true))
        .run();

    assertThat(out.toString(UTF_8)).contains("Acme #1/Acme #2", "matches more than one option");
    assertThat(wizard.state().data())
        .isEqualTo(new Purchase(new Vendor(2, "Acme"), List.of("a", "c")));
  }
}
