package dev.wizardkit.examples.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.ValidationResult;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.binding.Binder;
import dev.wizardkit.forms.swing.StepView;
import java.awt.Graphics;
import java.awt.GridLayout;
import java.awt.event.KeyEvent;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import javax.swing.ButtonGroup;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JRadioButton;
import javax.swing.JSlider;
import javax.swing.JSpinner;
import javax.swing.JTextField;
import javax.swing.SpinnerNumberModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class OwnComponentsTest {
  enum Crust {
    THIN,
    DEEP
  }

  record Pizza(
      String name,
      boolean spicy,
      Crust crust,
      String sauce,
      List<String> toppings,
      BigDecimal count,
      int size) {}

  private static final List<String> TOPPINGS = List.of("Ham", "Olives", "Egg");
  private static final WizardDefinition<Pizza> PIZZA =
      WizardDefinition.createLinearWizard("pizza", Pizza.class)
          .step(
              "order",
              s ->
                  s.fields("name", "spicy", "crust", "sauce", "toppings", "count", "size")
                      .options("toppings", pizza -> TOPPINGS)
                      .required("name", "crust"))
          .step("thanks")
          .build();

  @RegisterExtension final Desk desk = new Desk();

  private static JComponent everyControl(StepView<Pizza> view) {
    JPanel panel = new JPanel(new GridLayout(0, 2));
    panel.add(view.bind(new JTextField(), "name"));
    panel.add(view.errors("name"));
    ButtonGroup group = new ButtonGroup();
    for (Crust crust : Crust.values()) {
      JRadioButton button = view.bind(new JRadioButton(crust.name()), "crust", crust);
      group.add(button);
      panel.add(button);
    }
    panel.add(view.bind(new JCheckBox("Spicy"), "spicy"));
    panel.add(view.bind(new JComboBox<>(new String[] {"Tomato", "Cream"}), "sauce"));
    panel.add(view.bind(new JList<>(TOPPINGS.toArray(String[]::new)), "toppings"));
    panel.add(view.bind(new JSlider(20, 40), "size"));
    panel.add(view.bind(new JSpinner(new SpinnerNumberModel(1, 1, 99, 1)), "count"));
    return panel;
  }

  @Test
  void standardControlsChangeTheData() {
    var panel = desk.show(desk.builder(PIZZA).component("order", OwnComponentsTest::everyControl));
    desk.typeIn("name", "Ada");
    desk.click("DEEP");
    desk.click("Spicy");
    desk.typeIn("spicy", "\tC\t");
    desk.press(KeyEvent.VK_CONTROL, KeyEvent.VK_A);
    desk.type("\t");
    desk.press(KeyEvent.VK_END);
    desk.type("\t");
    desk.press(KeyEvent.VK_CONTROL, KeyEvent.VK_A);
    desk.type("12");
    desk.press(KeyEvent.VK_ALT, KeyEvent.VK_N);
    desk.awaitStep("Thanks");

    assertThat(panel.wizard().state().data())
        .isEqualTo(new Pizza("Ada", true, Crust.DEEP, "Cream", TOPPINGS, new BigDecimal(12), 40));
  }

  @Test
  void theDataChangesStandardControls() {
    var panel = desk.show(desk.builder(PIZZA).component("order", OwnComponentsTest::everyControl));
    desk.await(
        "controls that cannot be empty to agree with the data",
        () ->
            panel.wizard().state().data().count() != null
                && panel.wizard().state().data().size() == 20);
    Pizza pizza = new Pizza("Grace", true, Crust.THIN, "Cream", List.of("Egg"), BigDecimal.TEN, 33);

    panel.wizard().actions().setData(pizza);

    JSpinner count = desk.find("count", JSpinner.class);
    desk.await("the new data", () -> count.getValue().equals(10));
    JList<?> toppings = desk.find("toppings", JList.class);
    assertThat(desk.textIn("name")).isEqualTo("Grace");
    assertThat(Desk.get(desk.find("spicy", JCheckBox.class)::isSelected)).isTrue();
    assertThat(Desk.get(desk.find("THIN", JRadioButton.class)::isSelected)).isTrue();
    assertThat(Desk.get(desk.find("sauce", JComboBox.class)::getSelectedIndex)).isEqualTo(1);
    assertThat(Desk.get(toppings::getSelectedIndices)).containsExactly(2);
    assertThat(Desk.get(desk.find("size", JSlider.class)::getValue)).isEqualTo(33);
    assertThat(panel.wizard().state().data()).isEqualTo(pizza);
  }

  @Test
  void anErrorWithoutAPlaceInTheComponentIsListedAboveIt() {
    desk.show(desk.builder(PIZZA).component("order", OwnComponentsTest::everyControl));

    desk.typeIn("name", "\n");

    assertThat(Desk.get(desk.find("errors", JLabel.class)::getText))
        .startsWith("Crust: ")
        .doesNotContain("Name");
  }

  @Test
  void theGeneratedFormHasAControlForEveryKindOfChoice() {
    var panel = desk.show(desk.builder(PIZZA));
    desk.typeIn("name", "Ada");
    desk.click("Deep");
    desk.click("Egg");
    desk.click("Ham");
    desk.click("next");
    desk.awaitStep("Thanks");

    assertThat(panel.wizard().state().data())
        .isEqualTo(new Pizza("Ada", false, Crust.DEEP, null, List.of("Ham", "Egg"), null, 0));
  }

  @Test
  void aComponentThatThrowsOffersRetryAndKeepsTheData() {
    AtomicBoolean broken = new AtomicBoolean(true);
    var result =
        desk.open(
            desk.builder(Person.plain())
                .component(
                    "where",
                    view -> {
                      if (broken.getAndSet(false)) {
                        throw new IllegalStateException("no map");
                      }
                      return view.field("city");
                    }));
    desk.typeIn("name", "Ada\n");
    desk.awaitText("This step could not be shown");
    assertThat(Desk.get(desk.find("next", JButton.class)::isEnabled)).isFalse();

    desk.typeIn("retry", "\n");
    desk.typeIn("city", "York\n");

    assertThat(desk.resultOf(result)).contains(new Person("Ada", "York", null));
    assertThat(desk.takeErrors()).extracting(Throwable::getMessage).containsExactly("no map");
  }

  @Test
  void aComponentThatThrowsWhilePaintingOffersRetryToo() {
    desk.show(
        desk.builder(Person.plain())
            .component(
                "who",
                view ->
                    new JLabel("A map") {
                      @Override
                      protected void paintComponent(Graphics g) {
                        throw new IllegalStateException("no tiles");
                      }
                    }));

    desk.find("retry", JButton.class);

    assertThat(desk.takeErrors()).extracting(Throwable::getMessage).containsExactly("no tiles");
  }

  @Test
  void bindingAFieldThatTheStepDoesNotOwnNamesThoseThatItDoes() {
    desk.show(
        desk.builder(Person.plain()).component("who", view -> view.bind(new JTextField(), "city")));

    desk.find("retry", JButton.class);

    assertThat(desk.takeErrors())
        .extracting(Throwable::getMessage)
        .containsExactly("Step \"who\" has no field \"city\". Its fields are: name, born");
  }

  record Job(Runnable task) {}

  @Test
  void aComponentCanEditATypeThatNoFormCanShow() {
    Runnable task = () -> {};
    AtomicBoolean left = new AtomicBoolean();
    var definition =
        WizardDefinition.createLinearWizard("job", Job.class)
            .step("pick", s -> s.required("task"))
            .build();
    Function<StepView<Job>, JComponent> picker =
        view -> {
          JButton pick = new JButton("Pick this");
          pick.addActionListener(
              event -> {
                view.edit(job -> new Job(task));
                view.perform(wizard -> wizard.actions().finish());
              });
          view.onLeave(() -> left.set(true));
          return pick;
        };
    var result = desk.open(desk.builder(definition).component("pick", picker));
    desk.click("next");
    desk.find("errors", JLabel.class);

    desk.click("Pick this");

    assertThat(desk.resultOf(result)).contains(new Job(task));
    assertThat(left).isTrue();
  }

  @Test
  void aStepThatNoFormCanShowHasItsTextsAndErrorsInWords() {
    Map<String, String> texts =
        Map.of(
            "error.idle", "Pick one of {{count}}", "step.pick.body", "There are {{count}} tasks");
    var definition =
        WizardDefinition.createLinearWizard("job", Job.class)
            .step(
                "pick",
                s ->
                    s.fields("task")
                        .validate((job, ctx) -> ValidationResult.error("task", "error.idle")))
            .value("count", job -> 3)
            .build();
    var result =
        desk.open(
            desk.builder(definition)
                .binder(Binder.builder().messages((key, locale) -> texts.get(key)).build())
                .component("pick", view -> new JButton("Pick this")));
    desk.click("next");

    assertThat(desk.find("errors", JLabel.class).getText()).contains("Pick one of 3");
    assertThat(desk.textIn("body")).contains("There are 3 tasks");
    assertThat(result).isNotDone();
  }
}
