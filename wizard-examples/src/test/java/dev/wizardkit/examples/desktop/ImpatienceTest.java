package dev.wizardkit.examples.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.drafts.Autosave;
import dev.wizardkit.forms.drafts.store.DraftStore;
import java.awt.event.KeyEvent;
import javax.swing.JButton;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Someone who types, clicks and leaves without waiting for the wizard. */
class ImpatienceTest {
  @RegisterExtension final Desk desk = new Desk();
  @RegisterExtension final Gate gate = new Gate();

  @Test
  void typingAheadDuringASubmitDoesNotChangeWhatWasSubmitted() {
    var result =
        desk.open(
            desk.builder(Person.wizard(s -> s.onSubmit((person, ctx) -> gate.block())).build()));
    desk.typeIn("name", "Ada\n");
    desk.resultOf(gate.reached);
    for (String letter : "York".split("", -1)) {
      desk.type(letter);
      desk.settle();
    }

    gate.open();
    desk.typeIn("city", "\n");

    assertThat(desk.resultOf(result)).map(Person::name).contains("Ada");
  }

  @Test
  void aDoubleClickOnNextDoesNotPressTheButtonThatTakesItsPlace() {
    var definition =
        WizardDefinition.createWizard("shop")
            .step("cart", s -> s.next("payment"))
            .step("payment", s -> s.on("pay", "paid", t -> t.button("Pay")))
            .step("paid", s -> s.completes())
            .build();
    var panel = desk.show(desk.builder(definition));

    JButton next = desk.find("next", JButton.class);
    long now = System.currentTimeMillis();
    Desk.clickAt(next, now, 1);
    JButton pay = desk.find("Pay", JButton.class);
    desk.await("Pay", pay::isEnabled);
    Desk.clickAt(pay, now + 400, 2);
    Desk.clickAt(desk.find("back", JButton.class), now + 1000, 1);

    desk.awaitStep("Cart");
    assertThat(panel.wizard().navigation().visitedSteps()).containsExactly("cart", "payment");
  }

  @Test
  void aDoubleClickOnNextDoesNotFinish() {
    var definition = WizardDefinition.createLinearWizard("tour").step("a").step("review").build();
    var panel = desk.show(desk.builder(definition));

    JButton next = desk.find("next", JButton.class);
    long now = System.currentTimeMillis();
    Desk.clickAt(next, now, 1);
    desk.await("Finish", () -> next.isEnabled() && next.getText().equals("Finish"));
    Desk.clickAt(next, now + 400, 2);
    Desk.clickAt(desk.find("back", JButton.class), now + 1000, 1);

    desk.awaitStep("A");
    assertThat(panel.result()).isNotDone();
  }

  @Test
  void skipGetsPastTextThatIsNoValue() {
    var result = desk.open(desk.builder(Person.wizard(s -> s.optional()).build()));
    desk.typeIn("name", "Ada\txx\n");
    desk.awaitText("must be a date");

    desk.click("skip");
    desk.typeIn("city", "York\n");

    assertThat(desk.resultOf(result)).contains(new Person(null, "York", null));
  }

  @Test
  void discardingDuringASubmitTakesEffectOnceThatHasEnded() {
    var result =
        desk.open(
            desk.builder(Person.wizard(s -> s.onSubmit((person, ctx) -> gate.block())).build()));
    desk.typeIn("name", "Ada\n");
    desk.resultOf(gate.reached);

    desk.press(KeyEvent.VK_ESCAPE);
    desk.answer("discard");
    desk.settle();
    gate.open();

    assertThat(desk.resultOf(result)).isEmpty();
  }

  @Test
  void aRunThatCompletesAfterItsPanelWasClosedIsNotOfferedAgain() {
    var definition = Person.wizard(s -> {}).onComplete((person, ctx) -> gate.block()).build();
    DraftStore store = DraftStore.inMemory();
    var panel = desk.show(desk.builder(definition).autosave(Autosave.of(definition, store)));
    desk.typeIn("name", "Ada\n");
    desk.typeIn("city", "\n");
    desk.resultOf(gate.reached);

    Desk.run(() -> Desk.top().orElseThrow().dispose());
    desk.settle();
    gate.open();
    assertThat(desk.resultOf(panel.result())).isPresent();

    desk.show(desk.builder(definition).autosave(Autosave.of(definition, store)));
    assertThat(desk.shows("resume")).isFalse();
  }

  @Test
  void closingTheWindowKeepsADraftThatHoldsOnlyAChoice() {
    var definition =
        WizardDefinition.createWizard("trip")
            .step("how", s -> s.choices("train", "plane"))
            .step("train")
            .step("plane")
            .build();
    DraftStore store = DraftStore.inMemory();
    var first = desk.open(desk.builder(definition).autosave(Autosave.of(definition, store)));
    desk.click("choice:plane");
    desk.awaitStep("Plane");

    desk.closeWindow();
    desk.resultOf(first);

    desk.show(desk.builder(definition).autosave(Autosave.of(definition, store)));
    assertThat(desk.shows("resume")).isTrue();
  }
}
