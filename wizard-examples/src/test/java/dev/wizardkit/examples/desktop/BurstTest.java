package dev.wizardkit.examples.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Wizard;
import java.util.concurrent.atomic.AtomicInteger;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A program can command the session much faster than a page can be shown. */
class BurstTest {
  @RegisterExtension final Desk desk = new Desk();
  @RegisterExtension final Gate gate = new Gate();
  private final AtomicInteger refreshes = new AtomicInteger();

  /** A bound control is told at each refresh whether its field is shown. */
  private JTextField countingField() {
    return new JTextField() {
      @Override
      public void setVisible(boolean visible) {
        refreshes.incrementAndGet();
        super.setVisible(visible);
      }
    };
  }

  @Test
  void changesThatPileUpAreShownTogetherAndTheLastOneWins() {
    Wizard<Person> wizard =
        desk.show(
                desk.builder(Person.plain())
                    .component("where", view -> view.bind(countingField(), "city")))
            .wizard();
    SwingUtilities.invokeLater(gate::block);
    gate.reached.join();
    wizard.actions().updateField(Person::name, "Ada");
    for (int i = 0; i < 600; i++) {
      wizard.navigation().goPrevious().join();
      wizard.navigation().goNext().join();
      wizard.actions().updateField(Person::city, "City " + i);
    }
    gate.open();

    desk.await("the last city", () -> Desk.textOfField("city").equals("City 599"));
    desk.awaitText("Step 2 of 2");
    assertThat(refreshes).hasValueLessThan(10);
  }
}
