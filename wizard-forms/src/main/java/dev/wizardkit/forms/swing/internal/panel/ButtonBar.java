package dev.wizardkit.forms.swing.internal.panel;

import dev.wizardkit.core.NavigationSlice;
import dev.wizardkit.core.Transition;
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

  /** Those of the last update, which are used again so that they keep the focus. */
  private Map<String, JButton> before = Map.of();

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
    before = shownStep.equals(stepId) ? own : Map.of();
    stepId = shownStep;
    own = new LinkedHashMap<>();
    List<JButton> shown = onStep ? movesOnOffer(navigation, mayGoOn) : new ArrayList<>();
    label(next, moves.returnsToReview() ? "return" : finishes(navigation) ? "finish" : "next");
    next.setEnabled(mayGoOn && navigation.canGoNext() && choices(navigation).isEmpty());
    skip.setEnabled(mayGoOn);
    back.setEnabled(!busy && navigation.canGoPrevious());
    cancel.setVisible(onStep ? navigation.canCancel() : mode == PanelMode.STARTING);
    cancel.setEnabled(!(busy && session.wizard.loading().isSubmitting()));
    if (closable && !cancel.isVisible() && mode != PanelMode.CLOSED) {
      shown.add(0, close);
    }
    row.setChildren(shown);
    if (shown.contains(next)) {
      primary = next;
    } else if (mode == PanelMode.ENDED && closable) {
      primary = close;
    } else if (!choices(navigation).isEmpty()) {
      // The default, or what was chosen before.
      List<String> route = navigation.route();
      int ahead = route.indexOf(stepId) + 1;
      primary = ahead < route.size() ? own.get("choice:" + route.get(ahead)) : null;
    } else {
      primary = own.size() == 1 ? own.values().iterator().next() : null;
    }
  }

  private List<JButton> movesOnOffer(NavigationSlice<T> navigation, boolean mayGoOn) {
    List<String> choices = choices(navigation);
    List<JButton> shown = new ArrayList<>(List.of(back));
    if (navigation.canSkip()) {
      List<String> targets = ifSeveral(navigation.skipTargets());
      if (targets.isEmpty() || hasDefault()) {
        shown.add(skip);
      }
      for (String choice : targets) {
        String text = session.words.get("skipTo", session.form.stepTitle(choice));
        offer("skip:" + choice, text, () -> moves.skipTo(choice)).setEnabled(mayGoOn);
      }
    }
    Set<String> events = session.wizard.definition().step(stepId).buttons().keySet();
    for (String event : events) {
      offer("event:" + event, session.form.buttonLabel(stepId, event), () -> moves.send(event))
          .setEnabled(mayGoOn && navigation.can(event));
    }
    for (String choice : choices) {
      offer("choice:" + choice, session.form.stepTitle(choice), () -> moves.choose(choice))
          .setEnabled(mayGoOn);
    }
    shown.addAll(own.values());
    if (choices.isEmpty()
        && !session.wizard.state().currentStep().isExit()
        && (navigation.canGoNext() || events.isEmpty())) {
      shown.add(next);
    }
    return shown;
  }

  private static List<String> choices(NavigationSlice<?> navigation) {
    return ifSeveral(navigation.nextSteps());
  }

  private static List<String> ifSeveral(List<String> steps) {
    return steps.size() > 1 ? steps : List.of();
  }

  private boolean hasDefault() {
    return session.wizard.definition().step(stepId).transitions().stream()
        .anyMatch(way -> way.kind() == Transition.Kind.NEXT);
  }

  private boolean finishes(NavigationSlice<T> navigation) {
    return navigation.isLastStep()
        || navigation.nextSteps().stream()
            .anyMatch(id -> session.wizard.definition().step(id).completes());
  }

  private JButton offer(String name, String text, Runnable action) {
    JButton button = before.get(name);
    if (button == null) {
      button = PushButtons.create(name, text, action);
      button.setMnemonic(session.mnemonics.pick(stepId, name, text));
    }
    own.put(name, button);
    return button;
  }
}
