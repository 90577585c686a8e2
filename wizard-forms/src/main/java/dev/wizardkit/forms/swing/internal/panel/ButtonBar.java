package dev.wizardkit.forms.swing.internal.panel;

import dev.wizardkit.core.NavigationSlice;
import dev.wizardkit.forms.swing.internal.session.PanelSession;
import dev.wizardkit.forms.swing.internal.step.PanelMode;
import dev.wizardkit.forms.swing.internal.widget.ButtonRow;
import dev.wizardkit.forms.swing.internal.widget.Column;
import dev.wizardkit.forms.swing.internal.widget.PushButtons;
import dev.wizardkit.forms.swing.internal.widget.SideBySide;
import dev.wizardkit.forms.swing.internal.widget.Theme;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.swing.JButton;
import org.jspecify.annotations.Nullable;

/** Cancel, Back, Skip and Next or Finish, with a step's choices and events. */
final class ButtonBar<T> extends Column {
  private final PanelSession<T> session;
  private final UserMoves<T> moves;
  private final boolean closable;
  private final JButton cancel;
  private final JButton close;
  private final JButton back;
  private final JButton skip;
  private final JButton next;
  private final ButtonRow row = new ButtonRow();

  /** The buttons of this step alone, by name. */
  private Map<String, JButton> own = Map.of();

  private String stepId = "";
  private @Nullable JButton primary;

  /** If closable, Close is offered where there is no run to cancel. */
  ButtonBar(PanelSession<T> session, UserMoves<T> moves, Runnable onCancel, boolean closable) {
    super(0);
    this.session = session;
    this.moves = moves;
    this.closable = closable;
    next = fixed("next", moves::next);
    back = fixed("back", moves::back);
    skip = fixed("skip", moves::skip);
    cancel = fixed("cancel", onCancel);
    close = fixed("close", onCancel);
    // Taken before any field can, since they come and go while a step is shown.
    Stream.of("next", "back", "finish", "skip", "return")
        .forEach(name -> session.mnemonics.reserve(session.words.get(name)));
    label(back, "back");
    label(skip, "skip");
    Theme.pad(this, 12, 16, 12);
    add(SideBySide.leading(cancel, row));
  }

  private JButton fixed(String name, Runnable action) {
    return PushButtons.create(name, session.words.get(name), action);
  }

  private void label(JButton button, String key) {
    String text = session.words.get(key);
    button.setText(text);
    int mnemonic = session.mnemonics.reserve(text);
    if (mnemonic != button.getMnemonic()) {
      button.setMnemonic(mnemonic);
    }
  }

  /** The button that Enter stands for: Next, a step's default or only other way on, or Close. */
  Optional<JButton> primary() {
    return Optional.ofNullable(primary);
  }

  void update(NavigationSlice<T> navigation, PanelMode mode, String shownStep, boolean busy) {
    boolean onStep = mode == PanelMode.STEP || mode == PanelMode.BROKEN;
    boolean mayGoOn = mode == PanelMode.STEP && !busy;
    Map<String, JButton> before = shownStep.equals(stepId) ? own : Map.of();
    stepId = shownStep;
    own = new LinkedHashMap<>();
    List<String> choices = navigation.nextSteps().size() > 1 ? navigation.nextSteps() : List.of();
    List<JButton> shown = new ArrayList<>();
    if (onStep) {
      Set<String> events = session.wizard.definition().step(stepId).buttons().keySet();
      for (String event : events) {
        String text = session.form.buttonLabel(stepId, event);
        offer(before, "event:" + event, text, () -> moves.send(event))
            .setEnabled(mayGoOn && navigation.can(event));
      }
      for (String choice : choices) {
        String title = session.form.stepTitle(choice);
        offer(before, "choice:" + choice, title, () -> moves.choose(choice)).setEnabled(mayGoOn);
      }
      shown.add(back);
      if (navigation.canSkip()) {
        shown.add(skip);
      }
      shown.addAll(own.values());
      if (choices.isEmpty() && (navigation.canGoNext() || events.isEmpty())) {
        shown.add(next);
      }
    }
    label(next, moves.returnsToReview() ? "return" : finishes(navigation) ? "finish" : "next");
    next.setEnabled(mayGoOn && navigation.canGoNext() && choices.isEmpty());
    skip.setEnabled(mayGoOn);
    back.setEnabled(!busy && navigation.canGoPrevious());
    cancel.setVisible(onStep || mode == PanelMode.STARTING);
    cancel.setEnabled(!(busy && session.wizard.loading().isSubmitting()));
    if (closable && (mode == PanelMode.ENDED || mode == PanelMode.RESUMING)) {
      shown.add(close);
    }
    row.setChildren(shown);
    if (shown.contains(next)) {
      primary = next;
    } else if (mode == PanelMode.ENDED && closable) {
      primary = close;
    } else if (!choices.isEmpty() && navigation.canGoNext()) {
      // The default, or what was chosen before.
      List<String> route = navigation.route();
      int ahead = route.indexOf(stepId) + 1;
      primary = ahead < route.size() ? own.get("choice:" + route.get(ahead)) : null;
    } else {
      primary = own.size() == 1 ? own.values().iterator().next() : null;
    }
  }

  private boolean finishes(NavigationSlice<T> navigation) {
    return navigation.isLastStep()
        || navigation.nextSteps().stream()
            .anyMatch(id -> session.wizard.definition().step(id).completes());
  }

  private JButton offer(Map<String, JButton> before, String name, String text, Runnable action) {
    JButton button = before.get(name);
    if (button == null) {
      button = PushButtons.create(name, text, action);
      button.setMnemonic(session.mnemonics.pick(stepId, name, text));
    }
    own.put(name, button);
    return button;
  }
}
