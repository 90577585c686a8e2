package dev.wizardkit.examples.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import com.formdev.flatlaf.FlatDarkLaf;
import dev.wizardkit.core.Middleware;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.testing.ManualClock;
import dev.wizardkit.examples.signup.SignupWizard;
import dev.wizardkit.forms.binding.Binder;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NavigatingTest {
  @RegisterExtension final Desk desk = new Desk();

  private String statusOf(String step) {
    return Desk.get(
        desk.find("step:" + step, JButton.class).getAccessibleContext()::getAccessibleName);
  }

  @Test
  void choicesAndSkipAreButtonsAndTheListShowsEachStatus() {
    var definition =
        WizardDefinition.createWizard("trip")
            .step("extras", s -> s.optional().next("how"))
            .step("how", s -> s.choices("train", "plane"))
            .step("train")
            .step("plane", s -> s.next("seat"))
            .step("seat")
            .build();
    desk.show(desk.builder(definition));
    desk.click("skip");
    desk.awaitStep("How");
    assertThat(desk.shows("next")).isFalse();
    assertThat(desk.shows("skip")).isFalse();
    desk.click("choice:plane");
    desk.awaitStep("Plane");

    assertThat(Stream.of("extras", "how", "plane", "seat").map(this::statusOf))
        .containsExactly(
            "Extras, skipped", "How, done", "Plane, current step", "Seat, not started");
    assertThat(Desk.get(desk.find("progress", JProgressBar.class)::getValue)).isEqualTo(50);
    assertThat(Desk.get(desk.find("step:seat", JButton.class)::isEnabled)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"train, Train", "plane, Plane"})
  void anOptionalStepIsSkippedTowardsEachOfItsChoices(String choice, String title) {
    var definition =
        WizardDefinition.createWizard("trip")
            .step("how", s -> s.required("name").optional().choices("train", "plane"))
            .step("train")
            .step("plane")
            .build();
    desk.show(desk.builder(definition));
    assertThat(desk.shows("skip")).as("a Skip that has nowhere to go").isFalse();
    desk.click("Skip to " + title);

    desk.awaitStep(title);
    assertThat(statusOf("how")).isEqualTo("How, skipped");
    assertThat(statusOf(choice)).isEqualTo(title + ", current step");
  }

  @Test
  void aChoiceThatRestsOnTheSkippedAnswersIsNotOfferedToSkipTo() {
    var definition =
        WizardDefinition.createWizard("trip", Person.class)
            .step("how", s -> s.fields("name").optional().choices("train", "bus", "plane"))
            .step("train")
            .step("bus")
            .step("plane", s -> s.enabledWhen(person -> person.name() != null))
            .build();
    desk.show(desk.builder(definition));
    desk.typeIn("name", "Ada");
    desk.find("choice:plane", JButton.class);

    assertThat(desk.shows("skip:plane")).isFalse();
    desk.click("skip:bus");
    desk.awaitStep("Bus");
  }

  @Test
  void aDoubleClickOnNextMovesOneStep() {
    var definition =
        WizardDefinition.createLinearWizard("tour").step("a").step("b").step("c").build();
    var panel = desk.show(desk.builder(definition));

    JButton next = desk.find("next", JButton.class);
    long now = System.currentTimeMillis();
    Desk.clickAt(next, now, 1);
    desk.awaitStep("B");
    desk.await("Next", next::isEnabled);
    Desk.clickAt(next, now + 150, 2);
    desk.click("back");

    desk.await("the way back", () -> panel.wizard().navigation().visits().size() == 3);
    assertThat(panel.wizard().navigation().visitedSteps()).containsExactly("a", "b");
  }

  @Test
  void eventButtonsFollowTheirGuardsAndATimerCountsDown() {
    ManualClock clock = new ManualClock();
    var definition =
        WizardDefinition.createWizard("seat", Person.class)
            .step(
                "hold",
                s ->
                    s.fields("name")
                        .on("book", "booked", t -> t.when(p -> p.name() != null).button("Book"))
                        .on("internal", "booked")
                        .after(Duration.ofMinutes(10), "lapsed"))
            .step("booked", s -> s.completes())
            .step("lapsed", s -> s.description("The seat has been released.").aborts())
            .build();
    var result = desk.open(desk.builder(definition).session(s -> s.clock(clock).scheduler(clock)));
    JButton book = desk.find("Book", JButton.class);
    assertThat(Desk.get(book::isEnabled)).isFalse();
    assertThat(desk.shows("event:internal")).isFalse();
    desk.typeIn("name", "A");
    desk.await("the guard to hold", book::isEnabled);
    clock.advance(Duration.ofSeconds(61));
    desk.awaitText("Time left: 8:59");

    clock.advance(Duration.ofMinutes(9));
    desk.awaitText("The seat has been released.");
    desk.typeIn("close", "\n");

    assertThat(desk.resultOf(result)).isEmpty();
  }

  @Test
  void enterTakesTheDefaultChoiceAndNextSaysFinishBeforeAStepThatCompletes() {
    var definition =
        WizardDefinition.createWizard("trip")
            .step("how", s -> s.fields("name").choices("train", "plane").next("plane"))
            .step("train", s -> s.next("booked"))
            .step("plane", s -> s.next("booked"))
            .step("booked", s -> s.completes())
            .build();
    desk.show(desk.builder(definition));

    desk.typeIn("name", "Ada\n");

    desk.awaitStep("Plane");
    desk.awaitText("Finish");
  }

  @Test
  void theWheelScrollsAStepAlsoOverATextArea() {
    String[] fields = IntStream.range(0, 20).mapToObj(i -> "field" + i).toArray(String[]::new);
    var definition =
        WizardDefinition.createLinearWizard("long").step("all", s -> s.fields(fields)).build();
    Binder binder =
        Binder.builder()
            .messages((key, locale) -> key.equals("field1.kind") ? "multiline" : null)
            .build();
    desk.show(desk.builder(definition).binder(binder));
    JTextArea area = desk.find("field1", JTextArea.class);
    desk.settle();
    int top = Desk.get(area::getLocationOnScreen).y;

    desk.turnWheelOver(area);

    desk.await("the step to scroll", () -> area.getLocationOnScreen().y < top);
  }

  @Test
  void aMiddlewaresRefusalIsShown() {
    Middleware<Person> shut = move -> Middleware.Decision.refuse("We are closed today");
    desk.show(desk.builder(Person.plain()).session(s -> s.use(shut)));

    desk.typeIn("name", "Ada\n");

    desk.awaitText("We are closed today");
  }

  @Test
  void aLongStepScrollsToTheFocusAndToItsFirstError() {
    String[] fields = IntStream.range(0, 20).mapToObj(i -> "field" + i).toArray(String[]::new);
    var definition =
        WizardDefinition.createLinearWizard("long")
            .step("all", s -> s.fields(fields).required("field19"))
            .build();
    desk.show(desk.builder(definition));
    JTextField last = desk.find("field19", JTextField.class);
    JTextField middle = desk.find("field9", JTextField.class);
    assertThat(Desk.get(last::getVisibleRect).isEmpty()).isTrue();

    desk.typeIn("field0", "\n");
    desk.awaitFocus("field19");
    assertThat(Desk.get(last::getVisibleRect).getSize()).isEqualTo(Desk.get(last::getSize));

    assertThat(Desk.get(middle::getVisibleRect).isEmpty()).isTrue();
    for (int field = 18; field >= 9; field--) {
      desk.press(KeyEvent.VK_SHIFT, KeyEvent.VK_TAB);
      desk.awaitFocus("field" + field);
    }
    desk.await(
        "the field to come into view", () -> middle.getVisibleRect().height == middle.getHeight());
  }

  @Test
  void itSpeaksTheSessionsLanguageAndFollowsAChangeOfLook() {
    desk.show(
        desk.builder(SignupWizard.DEFINITION)
            .binder(SignupWizard.BINDER)
            .session(s -> s.locale(Locale.GERMANY)));
    desk.click("Weiter");
    desk.awaitText("Füllen Sie dieses Feld aus");
    assertThat(Desk.get(Desk::texts)).contains("Ihr Konto", "Schritt 1 von 4", "Abbrechen");

    JLabel title = desk.find("title", JLabel.class);
    Desk.run(
        () -> {
          FlatDarkLaf.setup();
          SwingUtilities.updateComponentTreeUI(Desk.top().orElseThrow());
        });

    assertThat(Desk.get(title::getForeground).getRed()).isGreaterThan(160);
  }

  /** What the first frame shows in the middle of a red page that has just replaced a blue one. */
  private Color firstFrame(String transition, boolean animated) {
    var definition =
        WizardDefinition.createLinearWizard("show")
            .step("blue")
            .step("red", s -> s.meta("transition", transition))
            .build();
    JPanel blue = Desk.get(() -> filled(Color.BLUE));
    JPanel red = Desk.get(() -> filled(Color.RED));
    var panel =
        desk.show(
            desk.builder(definition)
                .animated(animated)
                .component("blue", view -> blue)
                .component("red", view -> red));
    CompletableFuture<Color> first = new CompletableFuture<>();
    // Heard right after the panel's own listener, so before any timer can tick.
    panel.wizard().onState(state -> first.complete(middleOf(panel)));
    desk.typeIn("next", "\n");
    desk.resultOf(first);
    desk.await("the new page to arrive", () -> middleOf(panel).equals(Color.RED));
    Desk.run(() -> Desk.top().orElseThrow().dispose());
    return first.join();
  }

  private static JPanel filled(Color color) {
    JPanel panel = new JPanel();
    panel.setBackground(color);
    panel.setPreferredSize(new Dimension(100, 350));
    return panel;
  }

  private static Color middleOf(JComponent panel) {
    BufferedImage image =
        new BufferedImage(panel.getWidth(), panel.getHeight(), BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    panel.print(g);
    g.dispose();
    return new Color(image.getRGB(image.getWidth() / 2, image.getHeight() / 2));
  }

  @Test
  void stepsFadeOrSlideInUnlessThatIsSwitchedOff() {
    assertThat(firstFrame("fade", true)).isEqualTo(Color.BLUE);
    assertThat(firstFrame("slide", true)).isEqualTo(Color.BLUE);
    assertThat(firstFrame("scale 300ms ease-in 100ms", true)).isEqualTo(Color.BLUE);
    assertThat(firstFrame("none", true)).isEqualTo(Color.RED);
    assertThat(firstFrame("slide", false)).isEqualTo(Color.RED);
  }
}
