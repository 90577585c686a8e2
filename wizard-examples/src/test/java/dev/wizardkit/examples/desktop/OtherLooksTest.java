package dev.wizardkit.examples.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.event.KeyEvent;
import java.util.List;
import javax.swing.JLabel;
import javax.swing.UIManager;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The looks that come with the JDK. */
class OtherLooksTest {
  @RegisterExtension final Desk desk = new Desk();

  private static void install(String look) {
    try {
      UIManager.setLookAndFeel("javax.swing.plaf." + look);
    } catch (Exception e) {
      throw new AssertionError(e);
    }
  }

  /** As WCAG has it, for a grey. */
  private static double luminance(Color grey) {
    return Math.pow((grey.getGreen() / 255.0 + 0.055) / 1.055, 2.4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"metal.MetalLookAndFeel", "nimbus.NimbusLookAndFeel"})
  void aWizardIsLegibleAndCompletedByKeyboard(String look) {
    Desk.run(() -> install(look));
    String html = "<html><b>York";
    var definition =
        Person.wizard(s -> {})
            .configureStep("where", s -> s.options("city", person -> List.of("Bath", html)))
            .build();
    var result = desk.open(desk.builder(definition));
    Color hint =
        Desk.get(
            () ->
                Desk.showing()
                    .filter(each -> each instanceof JLabel l && l.getText().startsWith("For ex"))
                    .findFirst()
                    .orElseThrow()
                    .getForeground());
    Color ground = Desk.get(() -> UIManager.getColor("Panel.background"));
    assertThat((luminance(ground) + 0.05) / (luminance(hint) + 0.05)).isGreaterThan(4.5);

    desk.typeIn("name", "Ada\n");
    desk.awaitFocus("city");
    desk.press(KeyEvent.VK_END);
    desk.settle();
    assertThat(Desk.get(TypingTest::renderedAsHtml)).isEmpty();
    desk.type("\n");

    assertThat(desk.resultOf(result)).contains(new Person("Ada", html, null));
  }
}
