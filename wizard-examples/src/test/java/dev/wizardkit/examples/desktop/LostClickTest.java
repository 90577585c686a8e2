package dev.wizardkit.examples.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.WizardDefinition;
import java.awt.AWTEvent;
import java.awt.Point;
import java.awt.Toolkit;
import java.awt.event.AWTEventListener;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.Timer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The ways in which a click on a button was lost. */
class LostClickTest {
  @RegisterExtension final Desk desk = new Desk();
  @RegisterExtension final Gate gate = new Gate();

  @Test
  void theDialogIsNotMovedOnceItsNativeWindowExists() {
    List<Point> madeAt = new CopyOnWriteArrayList<>();
    AWTEventListener making =
        event -> {
          if (event.getSource() instanceof JDialog dialog && dialog.isDisplayable()) {
            madeAt.add(dialog.getLocation());
          }
        };
    Toolkit.getDefaultToolkit().addAWTEventListener(making, AWTEvent.HIERARCHY_EVENT_MASK);
    try {
      var unused =
          CompletableFuture.supplyAsync(
              () -> desk.builder(Person.plain()).showDialog(null), Desk::onNewThread);
      desk.find("next", JButton.class);
    } finally {
      Toolkit.getDefaultToolkit().removeAWTEventListener(making);
    }

    assertThat(madeAt).containsOnly(Desk.get(() -> Desk.top().orElseThrow().getLocation()));
  }

  @Test
  void theBusyStateWaitsForAButtonThatIsHeldDown() {
    var definition = WizardDefinition.createLinearWizard("tour").step("a").step("b").build();
    var panel = desk.show(desk.builder(definition));
    desk.click("next");
    desk.awaitStep("B");
    JButton back = desk.find("back", JButton.class);
    desk.await("Back", back::isEnabled);
    CompletableFuture<Boolean> enabledAtRelease = new CompletableFuture<>();

    Desk.run(
        () -> {
          panel.perform(
              wizard -> {
                gate.block();
                return wizard.navigation().goPrevious();
              });
          Desk.dispatch(back, MouseEvent.MOUSE_PRESSED, System.currentTimeMillis(), 1);
          // Swing's timers fire in order, so the panel's shorter one comes first under any load.
          Timer held =
              new Timer(
                  400,
                  event -> {
                    enabledAtRelease.complete(back.isEnabled() && back.getModel().isArmed());
                    Desk.dispatch(back, MouseEvent.MOUSE_RELEASED, System.currentTimeMillis(), 1);
                  });
          held.setRepeats(false);
          held.start();
        });

    assertThat(desk.resultOf(enabledAtRelease)).isTrue();
    desk.await("the busy state", () -> Desk.lookUp("busy").isPresent());
  }
}
