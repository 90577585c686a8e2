package dev.wizardkit.forms.swing.internal.step;

import dev.wizardkit.core.NavigationSlice;
import dev.wizardkit.core.StateSlice;
import dev.wizardkit.core.Step;
import dev.wizardkit.core.WizardStatus;
import dev.wizardkit.forms.binding.Motion;
import dev.wizardkit.forms.swing.internal.session.PanelSession;
import dev.wizardkit.forms.swing.internal.session.PanelWording;
import dev.wizardkit.forms.swing.internal.session.ShownStep;
import dev.wizardkit.forms.swing.internal.widget.ControlTree;
import dev.wizardkit.forms.swing.internal.widget.PushButtons;
import dev.wizardkit.forms.swing.internal.widget.ScrollingColumn;
import dev.wizardkit.forms.swing.internal.widget.Theme;
import dev.wizardkit.forms.swing.internal.widget.TransitionPane;
import dev.wizardkit.forms.swing.internal.widget.WrappingLabel;
import dev.wizardkit.forms.swing.internal.widget.WrappingLabel.Style;
import java.awt.Component;
import java.awt.FlowLayout;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;

/** Decides what the stage shows, from the state and the errors, and where the focus goes. */
public final class ContentSwitcher<T> {
  private final PanelSession<T> session;
  private final StepContent.Host<T> host;
  private final Map<String, Function<StepContent<T>, JComponent>> components;
  private final boolean animated;
  private final Runnable onSwap;
  private final TransitionPane pane = new TransitionPane();
  private PanelMode mode = PanelMode.STARTING;
  private String stepId = "";
  private @Nullable ShownStep shown;

  /** The permanent id of the entry or task that the step is in. */
  private @Nullable String part;

  private @Nullable StepContent<T> page;

  /** What is on show: the page's, or that of a message. */
  private @Nullable ScrollingColumn sheet;

  /** The button of a message that is to have the focus. */
  private @Nullable JButton suggested;

  public ContentSwitcher(
      PanelSession<T> session,
      StepContent.Host<T> host,
      Map<String, Function<StepContent<T>, JComponent>> components,
      boolean animated,
      Runnable onSwap) {
    this.session = session;
    this.host = host;
    this.components = components;
    this.animated = animated;
    this.onSwap = onSwap;
  }

  public TransitionPane pane() {
    return pane;
  }

  public PanelMode mode() {
    return mode;
  }

  /** The step that the user is looking at, which the session may just have left. */
  public String stepId() {
    return stepId;
  }

  /** As {@link #stepId}; empty while starting. */
  public Optional<ShownStep> step() {
    return Optional.ofNullable(shown);
  }

  public boolean isInPart() {
    return part != null;
  }

  private ShownStep turnTo(String id) {
    stepId = id;
    shown = new ShownStep(session.wizard, id);
    return shown;
  }

  public Optional<StepContent<T>> page() {
    return Optional.ofNullable(page);
  }

  public void offerToResume(Runnable startAgain) {
    PanelWording words = session.words;
    boolean inEntry = turnTo(session.wizard.state().currentStepId()).isInEntry();
    String title =
        session.form.caption(stepId).filter(whose -> inEntry).map(whose -> whose + " – ").orElse("")
            + session.form.stepTitle(stepId);
    JButton resume = button("resume", this::open);
    if (session.wizard.navigation().canCancel()) {
      JButton again = button("startAgain", startAgain);
      message(PanelMode.RESUMING, words.get("resume.text", title), resume, again);
    } else {
      message(PanelMode.RESUMING, words.get("resume.textNoCancel", title), resume);
    }
  }

  /** Shows the session as it is now, whatever was shown. */
  public void open() {
    StateSlice<T> state = session.wizard.state();
    if (state.status() == WizardStatus.ACTIVE) {
      showStep(state.currentStepId());
    } else {
      showEnd(state);
    }
  }

  public void follow() {
    StateSlice<T> state = session.wizard.state();
    boolean active = state.status() == WizardStatus.ACTIVE;
    boolean stale =
        switch (mode) {
          case STARTING, CLOSED -> false;
          case RESUMING -> !active;
          case ENDED -> active;
          case STEP, BROKEN -> !active || !state.matches(stepId) || isOvertaken();
        };
    if (stale) {
      open();
    } else if (page != null) {
      page.refresh();
    }
  }

  private void showStep(String id) {
    Optional<ShownStep> moved =
        step().filter(before -> mode == PanelMode.STEP && before.isCurrent());
    Optional<String> focused =
        page()
            .flatMap(open -> ControlTree.focusedPath(open.sheet).filter(open::shows))
            .flatMap(path -> moved.map(before -> before.pathAt(id, path)));
    boolean moves = mode == PanelMode.STEP && animated && moved.isEmpty();
    List<String> route = session.wizard.navigation().route();
    boolean forward = route.indexOf(id) > route.indexOf(stepId);
    closePage();
    StepContent<T> next = new StepContent<>(session, turnTo(id), host, part);
    page = next;
    next.guarded(
        () -> {
          NavigationSlice<T> navigation = session.wizard.navigation();
          part = navigation.partOf(id).map(in -> navigation.permanentId(in.id())).orElse(null);
          String inEveryEntry = id.replaceAll("\\[\\d+]", "[]");
          next.build(
              components.getOrDefault(
                  id, components.getOrDefault(inEveryEntry, StepContent::generatedForm)));
          mode = PanelMode.STEP;
          suggested = null;
          sheet = next.sheet;
          pane.present(next.sheet.scroller(), moves ? next.motion() : Motion.NONE, forward);
          onSwap.run();
          // The same step, whose entry has moved up while the user was in it.
          focused.ifPresent(next::focus);
        });
  }

  /** Whether the entry on show has moved or gone, so that its page is about to be replaced. */
  public boolean isOvertaken() {
    return (mode == PanelMode.STEP || mode == PanelMode.BROKEN)
        && step().filter(ShownStep::isInPlace).isEmpty();
  }

  /** False if the page is no longer the one shown, or failed because its entry has gone. */
  public boolean showFailureOf(StepContent<T> broken) {
    if (!broken.equals(page)) {
      return false;
    }
    if (!broken.step.isInPlace()) {
      open();
      return false;
    }
    message(PanelMode.BROKEN, session.words.get("broken"), button("retry", this::open));
    return true;
  }

  private void showEnd(StateSlice<T> state) {
    turnTo(state.currentStepId());
    Step<T> step = state.currentStep();
    String text = session.words.get("ended." + state.status().name().toLowerCase(Locale.ROOT));
    if (isClosingStep(step)) {
      text = Objects.toString(session.form.step(stepId).description(), text);
    }
    message(PanelMode.ENDED, text);
  }

  /** Whether the step exists to tell the user how the run ended. */
  public static boolean isClosingStep(Step<?> step) {
    return step.completes() || step.aborts();
  }

  private JButton button(String name, Runnable action) {
    JButton button = PushButtons.create(name, session.words.get(name), action);
    button.setMnemonic(session.mnemonics.pick(stepId, ":" + name, button.getText()));
    return button;
  }

  private void message(PanelMode next, String text, JButton... buttons) {
    closePage();
    mode = next;
    suggested = buttons.length == 0 ? null : buttons[0];
    sheet = ScrollingColumn.padded(session.wizard::reportError);
    sheet.add(new WrappingLabel(next == PanelMode.BROKEN ? Style.ERROR : Style.PLAIN, text));
    if (next == PanelMode.ENDED) {
      sheet.add(new EndView(session));
    }
    JPanel row = new JPanel(new FlowLayout(FlowLayout.LEADING, 0, 0));
    for (JButton button : buttons) {
      row.add(button);
      row.add(Box.createHorizontalStrut(Theme.scaled(8)));
    }
    sheet.add(row);
    pane.present(sheet.scroller(), Motion.NONE, true);
    onSwap.run();
  }

  public void scrollByPages(int pages) {
    if (sheet != null) {
      sheet.scrollByPages(pages);
    }
  }

  /** The control with which the user would begin. */
  public Optional<Component> firstControl() {
    return page == null ? Optional.ofNullable(suggested) : ControlTree.firstControl(page.sheet);
  }

  private void closePage() {
    if (page != null) {
      page.close();
      page = null;
    }
  }

  public void close() {
    if (mode == PanelMode.ENDED) {
      mode = PanelMode.CLOSED;
      onSwap.run();
    } else {
      page().ifPresent(open -> open.handIn(false));
      message(PanelMode.CLOSED, "");
    }
  }
}
