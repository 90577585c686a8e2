package dev.wizardkit.examples.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.examples.docs.Grant;
import dev.wizardkit.forms.binding.Binder;
import dev.wizardkit.forms.swing.WizardPanel;
import java.util.Locale;
import javax.swing.JEditorPane;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class GuidanceTest {
  @RegisterExtension final Desk desk = new Desk();

  private void show(Binder binder) {
    desk.show(
        WizardPanel.builder(Grant.WIZARD, Grant.WIZARD.emptyData())
            .binder(binder)
            .session(s -> s.locale(Locale.UK)));
  }

  private String guidance(String name) {
    JEditorPane pane = desk.find(name, JEditorPane.class);
    return Desk.get(() -> pane.getAccessibleContext().getAccessibleName());
  }

  @Test
  void theManualsGrantHasGuidanceAnExitAndAConfirmation() {
    show(Grant.BINDER);
    assertThat(guidance("body")).contains("It takes five minutes.");
    desk.click("next");
    desk.awaitStep("What is your name?");
    assertThat(Desk.get(Desk::texts)).containsOnlyOnce("What is your name?");
    desk.typeIn("name", "<b>Zoe");
    desk.click("next");
    desk.awaitStep("What does <b>Zoe earn in a month?");
    desk.typeIn("income", "4000");
    desk.click("help:income");
    assertThat(guidance("helpText:income")).startsWith("If it varies");
    desk.click("next");
    desk.awaitStep("You cannot get this grant");
    assertThat(desk.shows("next")).isFalse();
    desk.click("back");
    desk.replace("income", "900");
    desk.click("next");
    desk.awaitStep("Review");
    desk.click("next");
    desk.awaitText("Your reference");
    assertThat(desk.textIn("reference")).isEqualTo("HG-2041");
    assertThat(guidance("body")).contains("write to <b>Zoe");
  }

  @Test
  void aDialogStaysUntilItsReferenceHasBeenRead() {
    var definition =
        WizardDefinition.createLinearWizard("note")
            .step("only")
            .completeWith((data, ctx) -> "N-1")
            .build();
    var result = desk.open(desk.builder(definition));
    desk.click("next");
    desk.awaitText("Your reference");
    desk.click("close");

    assertThat(desk.resultOf(result)).isPresent();
  }

  @Test
  void anImageIsShownAsItsDescription() {
    show(
        Binder.builder()
            .messages((key, in) -> key.equals("step.start.body") ? "![A bill](bill.png)" : null)
            .build());

    JEditorPane pane = desk.find("body", JEditorPane.class);
    assertThat(Desk.<String>get(pane::getText)).contains("A bill").doesNotContain("<img");
  }
}
