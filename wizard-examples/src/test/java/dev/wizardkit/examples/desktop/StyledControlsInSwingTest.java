package dev.wizardkit.examples.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Wizard;
import dev.wizardkit.examples.docs.Membership;
import dev.wizardkit.examples.docs.Membership.Aid;
import dev.wizardkit.examples.docs.Membership.Application;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import javax.swing.JList;
import javax.swing.JToggleButton;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The controls that bundle keys ask for, and the calendar, with keyboard and mouse. */
class StyledControlsInSwingTest {
  /** Already the 16th for the user. */
  private static final Clock CLOCK =
      Clock.fixed(Instant.parse("2031-01-15T20:00:00Z"), ZoneId.of("Pacific/Auckland"));

  @RegisterExtension final Desk desk = new Desk();
  private Wizard<Application> wizard;

  @BeforeEach
  void show() {
    wizard =
        desk.show(
                desk.builder(Membership.DEFINITION)
                    .binder(Membership.BINDER)
                    .session(
                        session -> session.locale(Locale.UK).clock(CLOCK).zone(CLOCK.getZone())))
            .wizard();
  }

  private Application data() {
    return wizard.state().data();
  }

  @Test
  void aWrongPartGetsTheFocusAndTheOthersStayAsTyped() {
    desk.typeIn("born.day", "04\tmar\t90\n");
    desk.awaitText("year of four digits");
    desk.awaitFocus("born.year");
    assertThat(desk.textIn("born.month")).isEqualTo("mar");

    desk.replace("born.year", "1990");
    desk.await("the date", () -> LocalDate.of(1990, 3, 4).equals(data().born()));
  }

  @Test
  void theCalendarOpensOnTheUsersDayAndKeepsToThePast() {
    desk.awaitFocus("born.day");
    desk.press(KeyEvent.VK_ALT, KeyEvent.VK_DOWN);
    desk.awaitText("January 2031");
    desk.activate();
    desk.awaitFocus("2031-01-15");
    assertThat(Desk.get(desk.find("2031-01-16", JToggleButton.class)::isEnabled)).isFalse();

    desk.press(KeyEvent.VK_SHIFT, KeyEvent.VK_PAGE_UP);
    desk.press(KeyEvent.VK_LEFT);
    desk.awaitFocus("2030-01-14");
    desk.press(KeyEvent.VK_ENTER);
    desk.await("the date", () -> Desk.textOfField("born.year").equals("2030"));
    desk.activate();

    desk.click("start:calendar");
    desk.awaitText("January 2031");
    desk.activate();
    desk.click("2031-01-20");
    desk.await("the start", () -> Desk.textOfField("start").equals("20 Jan 2031"));
    assertThat(data().born()).isEqualTo(LocalDate.of(2030, 1, 14));
  }

  @Test
  void noneOfTheseUnticksTheOthersTypingNarrowsTheListAndWordsAreCounted() {
    Desk.run(() -> Desk.top().orElseThrow().setBounds(0, 0, 800, 900));
    desk.click("No");
    desk.click("Ramp");
    desk.click("None of these");
    desk.await("one option", () -> Set.of(Aid.NONE).equals(data().aids()));
    desk.replace("reason", "a b c d e f");
    desk.awaitText("Words over the limit: 1");

    desk.replace("branch", "r");
    desk.await(
        "two options",
        () ->
            Stream.of(Window.getWindows())
                .flatMap(Desk::within)
                .anyMatch(each -> each instanceof JList<?> list && list.getModel().getSize() == 2));
    desk.press(KeyEvent.VK_DOWN);
    desk.press(KeyEvent.VK_DOWN);
    desk.press(KeyEvent.VK_ENTER);
    desk.await("the branch", () -> Membership.BRANCHES.get(2).equals(data().branch()));

    assertThat(desk.textIn("branch")).isEqualTo("Zürich");
    assertThat(data().student()).isFalse();
    assertThat(wizard.validation().errors()).doesNotContainKey("born");
  }
}
