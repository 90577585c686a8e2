package dev.wizardkit.examples.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.WizardStatus;
import dev.wizardkit.core.testing.ManualClock;
import dev.wizardkit.forms.drafts.Autosave;
import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.StoreException;
import java.awt.KeyboardFocusManager;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import javax.swing.JButton;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class LeavingTest {
  @RegisterExtension final Desk desk = new Desk();
  @TempDir Path directory;
  private final AtomicInteger cancelled = new AtomicInteger();
  private final WizardDefinition<Person> definition =
      Person.wizard(s -> {}).onCancel((person, ctx) -> cancelled.incrementAndGet()).build();

  private CompletableFuture<Optional<Person>> openSaved() {
    return desk.open(
        desk.builder(definition)
            .autosave(Autosave.of(definition, DraftStore.directory(directory))));
  }

  private void keepAdaForLater() {
    var result = openSaved();
    desk.typeIn("name", "Ada");
    desk.press(KeyEvent.VK_ESCAPE);
    desk.find("keep", JButton.class);
    desk.answer("keep");
    assertThat(desk.resultOf(result)).isEmpty();
  }

  @Test
  void escapeCancelsAtOnceIfNothingWasEntered() {
    var result = desk.open(desk.builder(definition));

    desk.press(KeyEvent.VK_ESCAPE);

    assertThat(desk.resultOf(result)).isEmpty();
    assertThat(cancelled).hasValue(1);
  }

  @Test
  void escapeAndTheCloseButtonAskBeforeInputIsLost() {
    var result = desk.open(desk.builder(definition));
    desk.typeIn("name", "\txx");
    desk.press(KeyEvent.VK_ESCAPE);
    desk.answer("stay");
    assertThat(desk.textIn("born")).isEqualTo("xx");
    assertThat(cancelled).hasValue(0);

    desk.closeWindow();
    desk.answer("discard");

    assertThat(desk.resultOf(result)).isEmpty();
    assertThat(cancelled).hasValue(1);
  }

  @Test
  void aDraftIsOfferedUntilItIsDiscarded() {
    keepAdaForLater();

    var untouched = openSaved();
    desk.press(KeyEvent.VK_ESCAPE);
    desk.resultOf(untouched);

    var resumed = openSaved();
    desk.typeIn("resume", "\n");
    assertThat(desk.textIn("name")).isEqualTo("Ada");
    desk.click("cancel");
    desk.answer("discard");
    desk.resultOf(resumed);

    var unused = openSaved();
    assertThat(desk.shows("resume")).isFalse();
    assertThat(cancelled).hasValue(1);
  }

  @Test
  void startAgainEmptiesTheDraft() {
    keepAdaForLater();
    var result = openSaved();

    desk.click("startAgain");
    desk.awaitFocus("name");

    assertThat(desk.textIn("name")).isEmpty();
    desk.press(KeyEvent.VK_ESCAPE);
    assertThat(desk.resultOf(result)).isEmpty();
  }

  @Test
  void theWindowStaysOpenIfTheDraftCannotBeSaved() throws IOException {
    var result = openSaved();
    Files.writeString(directory.resolve(DraftKey.DEFAULT_TENANT), "in the way");
    desk.typeIn("name", "Ada");
    desk.awaitText("The draft could not be loaded or saved");

    desk.closeWindow();
    desk.awaitText("could not be saved, so this window has stayed open");
    assertThat(result).isNotDone();

    desk.closeWindow();
    desk.answer("discard");
    assertThat(desk.resultOf(result)).isEmpty();
    desk.settle();
    assertThat(desk.takeErrors()).isNotEmpty().allMatch(StoreException.class::isInstance);
  }

  @Test
  void closingReleasesEveryListenerAndTimer() {
    ManualClock clock = new ManualClock();
    KeyboardFocusManager focus = KeyboardFocusManager.getCurrentKeyboardFocusManager();
    int focusListeners = focus.getPropertyChangeListeners().length;
    JTextField own = Desk.get(JTextField::new);
    int ownListeners = Desk.get(own::getFocusListeners).length;
    var timed = Person.wizard(s -> s.after(Duration.ofMinutes(1), "where")).build();
    var panel =
        desk.show(
            desk.builder(timed)
                .session(s -> s.clock(clock).scheduler(clock))
                .component("who", view -> view.bind(own, "name")));
    desk.awaitText("Time left");

    Desk.run(() -> Desk.top().orElseThrow().dispose());

    assertThat(desk.resultOf(panel.result())).isEmpty();
    assertThat(clock.pendingTasks()).isZero();
    assertThat(focus.getPropertyChangeListeners()).hasSize(focusListeners);
    assertThat(Desk.get(own::getFocusListeners)).hasSize(ownListeners);
    assertThat(panel.wizard().actions().updateField("name", "late"))
        .isInstanceOf(Outcome.Refused.class);
  }

  @Test
  void nothingHoldsOnToAClosedPanel() {
    var timed = Person.wizard(s -> s.after(Duration.ofHours(1), "where")).build();
    var panel = new AtomicReference<>(Desk.get(desk.builder(timed)::build));
    Wizard<Person> wizard = panel.get().wizard();
    desk.await(
        "the countdown",
        () ->
            Desk.within(panel.get())
                .anyMatch(each -> "timeLeft".equals(each.getName()) && each.isVisible()));
    var weak = new WeakReference<>(panel.get());

    Desk.run(() -> panel.getAndSet(null).close());

    desk.await(
        "the panel to be collected",
        () -> {
          System.gc();
          return weak.get() == null;
        });
    assertThat(wizard.state().status()).isEqualTo(WizardStatus.ACTIVE);
  }

  @Test
  void aPanelIsBuiltOnlyOnTheEventThread() {
    assertThatThrownBy(desk.builder(definition)::build).hasMessageContaining("event thread");
  }
}
