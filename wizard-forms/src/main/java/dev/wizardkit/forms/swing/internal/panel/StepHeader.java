package dev.wizardkit.forms.swing.internal.panel;

import dev.wizardkit.core.Step;
import dev.wizardkit.core.Timers;
import dev.wizardkit.forms.binding.Outline;
import dev.wizardkit.forms.swing.internal.session.PanelSession;
import dev.wizardkit.forms.swing.internal.step.ContentSwitcher;
import dev.wizardkit.forms.swing.internal.step.PanelMode;
import dev.wizardkit.forms.swing.internal.widget.Column;
import dev.wizardkit.forms.swing.internal.widget.SideBySide;
import dev.wizardkit.forms.swing.internal.widget.Theme;
import dev.wizardkit.forms.swing.internal.widget.WrappingLabel;
import dev.wizardkit.forms.swing.internal.widget.WrappingLabel.Style;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import javax.swing.JProgressBar;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/**
 * Above the page: the step's place on the route, whose it is, its title, and the time that is left.
 */
final class StepHeader extends Column {
  private final PanelSession<?> session;
  private final WrappingLabel place = new WrappingLabel(Style.MUTED, null);
  private final WrappingLabel timeLeft = new WrappingLabel(Style.STRONG, null);
  private final WrappingLabel caption = new WrappingLabel(Style.STRONG, null);
  private final WrappingLabel title = new WrappingLabel(Style.TITLE, null);
  private final JProgressBar progress = new JProgressBar();
  private final Timer clock = new Timer(250, event -> showTimeLeft());

  StepHeader(PanelSession<?> session) {
    super(6);
    this.session = session;
    title.setName("title");
    caption.setName("caption");
    timeLeft.setName("timeLeft");
    progress.setName("progress");
    progress.getAccessibleContext().setAccessibleName(session.words.get("progress"));
    Theme.pad(this, 18, 24, 10);
    setChildren(List.of(SideBySide.trailing(place, timeLeft), caption, title, progress));
  }

  void update(Outline outline, @Nullable String whose, PanelMode mode, String stepId) {
    progress.setValue(outline.percent());
    boolean counting = false;
    if (mode == PanelMode.STEP || mode == PanelMode.BROKEN) {
      Step<?> step = session.wizard.definition().step(stepId);
      String position =
          session.words.get(
              outline.isEndKnown() ? "position" : "positionOpen",
              outline.position(),
              outline.items().size());
      String inPart = outline.placeInPart();
      place.display(inPart == null ? position : position + "  ·  " + inPart);
      caption.display(whose);
      title.display(
          mode == PanelMode.STEP
              ? session.form.stepHeading(stepId)
              : session.form.stepTitle(stepId));
      counting = step.transitions().stream().anyMatch(way -> way.delay().isPresent());
    } else if (mode != PanelMode.CLOSED) {
      place.display(null);
      caption.display(null);
      title.display(titleWithoutAStep(mode, stepId));
    }
    if (counting) {
      clock.start();
      showTimeLeft();
    } else {
      clock.stop();
      timeLeft.display(null);
    }
  }

  private String titleWithoutAStep(PanelMode mode, String stepId) {
    if (mode == PanelMode.RESUMING) {
      return session.words.get("resume.title");
    }
    return mode == PanelMode.ENDED
            && ContentSwitcher.isClosingStep(session.wizard.definition().step(stepId))
        ? session.form.stepTitle(stepId)
        : session.title();
  }

  private void showTimeLeft() {
    Timers timers = session.wizard.timers();
    String key = timers.isPaused() ? "timePaused" : "timeLeft";
    timeLeft.display(
        timers.remaining().map(left -> session.words.get(key, digits(left))).orElse(null));
  }

  /** Rounded up, so that 0:00 means that the time is over. */
  private static String digits(Duration remaining) {
    Duration left = remaining.plusMillis(999);
    return left.toHours() > 0
        ? String.format(
            Locale.ROOT, "%d:%02d:%02d", left.toHours(), left.toMinutesPart(), left.toSecondsPart())
        : String.format(Locale.ROOT, "%d:%02d", left.toMinutes(), left.toSecondsPart());
  }
}
