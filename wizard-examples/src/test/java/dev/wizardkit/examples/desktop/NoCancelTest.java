package dev.wizardkit.examples.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.drafts.Autosave;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.swing.WizardPanel;
import java.awt.event.KeyEvent;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NoCancelTest {
  @RegisterExtension final Desk desk = new Desk();

  private final AtomicInteger cancelled = new AtomicInteger();
  private final DraftStore store = DraftStore.inMemory();
  private final WizardDefinition<Person> definition =
      Person.wizard(s -> {})
          .configureStep("where", s -> s.noReturn().noCancel())
          .onCancel((person, ctx) -> cancelled.incrementAndGet())
          .build();

  private WizardPanel.Builder<Person> saved() {
    return desk.builder(definition).autosave(Autosave.of(definition, store));
  }

  private void passThePointOfNoCancel() {
    assertThat(desk.shows("cancel")).isTrue();
    desk.typeIn("name", "Ada\n");
    desk.typeIn("city", "York");
    desk.await("the city", () -> Desk.textOfField("city").equals("York"));
    assertThat(desk.shows("cancel")).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"button", "escape", "window"})
  void everyWayOutKeepsTheDraftWhichCannotBeStartedAgain(String way) {
    var result = desk.open(saved());
    passThePointOfNoCancel();
    switch (way) {
      case "button" -> desk.click("close");
      case "escape" -> desk.press(KeyEvent.VK_ESCAPE);
      default -> desk.closeWindow();
    }
    assertThat(desk.resultOf(result)).isEmpty();

    desk.show(saved());
    assertThat(desk.shows("startAgain")).isFalse();
    desk.click("resume");
    assertThat(desk.textIn("city")).isEqualTo("York");
    assertThat(cancelled).hasValue(0);
  }

  @Test
  void withoutAutosaveTheDialogAsksAndThenClosesWithoutCancelling() {
    var result = desk.open(desk.builder(definition));
    passThePointOfNoCancel();
    desk.closeWindow();
    desk.awaitText("What has not been saved will be lost");
    assertThat(desk.shows("discard")).isFalse();
    desk.answer("closeAnyway");

    assertThat(desk.resultOf(result)).isEmpty();
    assertThat(cancelled).hasValue(0);
  }

  @Test
  void escapeDoesNothingInAPanelOfTheApplicationsWindow() {
    var panel = desk.show(saved());
    passThePointOfNoCancel();
    assertThat(desk.shows("close")).isFalse();
    desk.press(KeyEvent.VK_ESCAPE);
    desk.type("shire\n");

    assertThat(desk.resultOf(panel.result())).contains(new Person("Ada", "Yorkshire", null));
  }
}
