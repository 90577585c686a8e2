package dev.wizardkit.examples.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.swing.StepView;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import javax.swing.JComponent;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A program can command the session much faster than a page can be shown. */
class BurstTest {
  record Team(List<Person> people) {}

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

  @Test
  void anEntryThatGoesWhileItsPageIsMadeIsNoFailure() {
    Function<StepView<Team>, JComponent> overtaken =
        view -> {
          view.wizard().navigation().goPrevious().join();
          refreshes.incrementAndGet();
          return view.form();
        };
    WizardDefinition<Person> person =
        WizardDefinition.createLinearWizard("person", Person.class)
            .step("name", s -> s.fields(Person::name))
            .build();
    WizardDefinition<Team> team =
        WizardDefinition.createLinearWizard("team", Team.class)
            .repeat("people", Team::people, person)
            .build();
    desk.show(desk.builder(team).component("people[].name", overtaken));
    desk.typeIn("add:people", "\n");

    desk.await("the entry's page to be made", () -> refreshes.get() == 1);
    desk.awaitFocus("add:people");
    assertThat(desk.shows("notice")).isFalse();
    assertThat(desk.takeErrors()).isEmpty();
  }
}
