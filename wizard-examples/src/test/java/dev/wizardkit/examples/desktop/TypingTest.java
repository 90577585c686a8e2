package dev.wizardkit.examples.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.StepValidator;
import dev.wizardkit.core.ValidationResult;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.swing.WizardPanel;
import java.awt.Component;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class TypingTest {
  @RegisterExtension final Desk desk = new Desk();

  @Test
  void aKeystrokeRepaintsOnlyItsField() {
    WizardPanel<Person> panel = desk.show(desk.builder(Person.plain()));
    desk.typeIn("name", "A");
    desk.await("the first letter", () -> "A".equals(panel.wizard().state().data().name()));
    desk.settle();
    List<Component> before = Desk.get(() -> Desk.showing().toList());
    desk.watch.repainted.clear();

    desk.type("d");
    desk.await("the second letter", () -> "Ad".equals(panel.wizard().state().data().name()));
    desk.settle();

    assertThat(desk.watch.repainted).containsExactly(desk.find("name", JTextField.class));
    assertThat(Desk.get(() -> Desk.showing().toList())).isEqualTo(before);
  }

  @Test
  void textAndCaretStayAsTypedUntilTheFieldIsLeft() {
    WizardPanel<Person> panel = desk.show(desk.builder(Person.plain()));
    JTextField name = desk.find("name", JTextField.class);
    desk.typeIn("name", " Aa ");
    desk.press(KeyEvent.VK_LEFT);
    desk.press(KeyEvent.VK_LEFT);
    desk.type("d");
    desk.await("the name", () -> "Ada".equals(panel.wizard().state().data().name()));
    desk.settle();
    assertThat(desk.textIn("name")).isEqualTo(" Ada ");
    assertThat(Desk.get(name::getCaretPosition)).isEqualTo(3);

    desk.type("\t4/3/1990\t");
    desk.await("the date as it was read", () -> Desk.textOfField("born").equals("4 Mar 1990"));
  }

  @Test
  void aChangeFromElsewhereShowsInTheFocusedField() {
    WizardPanel<Person> panel = desk.show(desk.builder(Person.plain()));
    desk.typeIn("name", "Ada");
    desk.await("the name", () -> "Ada".equals(panel.wizard().state().data().name()));
    desk.settle();

    panel.wizard().actions().updateField("name", "Grace");

    desk.await("the new name", () -> Desk.textOfField("name").equals("Grace"));
  }

  @Test
  void checksWaitForAPauseButNextDoesNot() {
    List<String> checked = new CopyOnWriteArrayList<>();
    StepValidator<Person> longEnough =
        (person, ctx) -> {
          checked.add(String.valueOf(person.name()));
          return person.name() != null && person.name().length() > 8
              ? ValidationResult.valid()
              : ValidationResult.error("name", "is too short");
        };
    desk.show(desk.builder(Person.wizard(s -> s.validate(longEnough)).build()));
    desk.typeIn("name", "A\n");
    desk.awaitText("is too short");
    checked.clear();

    desk.type("ugusta");
    desk.await("a check after the pause", () -> checked.contains("Augusta"));
    assertThat(checked).hasSizeLessThan("ugusta".length());

    desk.type(" Ada\n");
    desk.awaitStep("Where");
  }

  @Test
  void textStillInTheFieldCountsWhenFinishIsClicked() {
    var result = desk.open(desk.builder(Person.plain()));
    desk.typeIn("name", "Ada\n");
    desk.typeIn("city", "London");
    desk.click("Finish");

    assertThat(desk.resultOf(result)).contains(new Person("Ada", "London", null));
  }

  @Test
  void theFocusGoesToTheFirstErrorAndBadTextSurvivesGoingBack() {
    var definition =
        WizardDefinition.createLinearWizard("person", Person.class)
            .step("intro")
            .step("who", s -> s.fields("city", "born", "name").required("name"))
            .build();
    desk.show(desk.builder(definition));
    desk.typeIn("next", "\n");
    desk.typeIn("city", "York\txx\t\n");
    desk.awaitFocus("born");
    desk.awaitText("must be a date");

    desk.press(KeyEvent.VK_ALT, KeyEvent.VK_B);
    desk.awaitStep("Intro");
    desk.click("step:who");
    assertThat(desk.textIn("born")).isEqualTo("xx");
    assertThat(desk.textIn("city")).isEqualTo("York");
  }

  @Test
  void labelsHaveAccessKeysAndControlsHaveNames() {
    desk.show(desk.builder(Person.plain()));
    desk.awaitFocus("name");

    desk.press(KeyEvent.VK_ALT, KeyEvent.VK_O);

    desk.typeIn("born", "1");
    desk.await("only the digit", () -> Desk.textOfField("born").equals("1"));
    JTextField name = desk.find("name", JTextField.class);
    assertThat(Desk.get(name.getAccessibleContext()::getAccessibleName)).isEqualTo("Name");
    assertThat(Desk.get(name.getAccessibleContext()::getAccessibleDescription))
        .isEqualTo("Required");
  }

  @Test
  void textThatLooksLikeHtmlIsShownAsTyped() {
    String html = "<html><b>bold";
    var definition =
        WizardDefinition.createLinearWizard("person", Person.class)
            .step(
                "who",
                s ->
                    s.title(html)
                        .description(html)
                        .fields("name", "city")
                        .options("city", person -> List.of(html)))
            .step(
                "review",
                s ->
                    s.on("end", "done", t -> t.button(html))
                        .validate((person, ctx) -> ValidationResult.error("", person.name())))
            .step("done")
            .build();
    desk.show(desk.builder(definition));
    JTextField name = desk.find("name", JTextField.class);
    Desk.run(() -> name.setText(html));
    desk.typeIn("name", "\t");
    desk.press(KeyEvent.VK_END);
    JComboBox<?> city = desk.find("city", JComboBox.class);
    desk.await("the option", () -> city.getSelectedIndex() == 1);
    desk.settle();
    assertThat(Desk.get(TypingTest::renderedAsHtml)).isEmpty();
    desk.type("\n");
    desk.click("event:end");
    desk.find("errors", JLabel.class);

    assertThat(Desk.get(Desk::texts)).filteredOn(html::equals).hasSize(6);
    assertThat(Desk.get(TypingTest::renderedAsHtml)).isEmpty();
  }

  static List<Component> renderedAsHtml() {
    return Desk.within(Desk.top().orElseThrow())
        .filter(each -> each instanceof JComponent shown && shown.getClientProperty("html") != null)
        .toList();
  }
}
