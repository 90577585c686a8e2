package dev.wizardkit.forms.swing;

import dev.wizardkit.core.StateSlice;
import dev.wizardkit.core.Step;
import dev.wizardkit.core.WizardStatus;
import dev.wizardkit.forms.binding.StepForm;
import java.awt.Component;
import java.awt.FlowLayout;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;

/** Decides what the stage shows, from the state and the errors, and where the focus goes. */
final class Pages<T> {
  private final PanelSession<T> session;
  private final Page.Host<T> host;
  private final Map<String, Function<StepView<T>, ? extends JComponent>> components;
  private final boolean animated;
  private final Runnable onSwap;
  private final Stage stage = new Stage();
  private Mode mode = Mode.STARTING;
  private String stepId = "";
  private @Nullable Page<T> page;

  /** The button of a message that is to have the focus. */
  private @Nullable JButton suggested;

  Pages(
      PanelSession<T> session,
      Page.Host<T> host,
      Map<String, Function<StepView<T>, ? extends JComponent>> components,
      boolean animated,
      Runnable onSwap) {
    this.session = session;
    this.host = host;
    this.components = components;
    this.animated = animated;
    this.onSwap = onSwap;
  }

  Stage stage() {
    return stage;
  }

  Mode mode() {
    return mode;
  }

  /** The step that the user is looking at, which the session may just have left. */
  String stepId() {
    return stepId;
  }

  Optional<Page<T>> page() {
    return Optional.ofNullable(page);
  }

  void offerToResume(Runnable startAgain) {
    Words words = session.words;
    stepId = session.wizard.state().currentStepId();
    JButton resume = button("resume", this::open);
    message(
        Mode.RESUMING,
        words.get("resume.text", session.form.stepTitle(stepId)),
        resume,
        button("startAgain", startAgain));
  }

  /** Shows the session as it is now, whatever was shown. */
  void open() {
    StateSlice<T> state = session.wizard.state();
    if (state.status() == WizardStatus.ACTIVE) {
      showStep(state.currentStepId());
    } else {
      showEnd(state);
    }
  }

  void follow() {
    StateSlice<T> state = session.wizard.state();
    boolean active = state.status() == WizardStatus.ACTIVE;
    boolean stale =
        switch (mode) {
          case STARTING, CLOSED -> false;
          case RESUMING -> !active;
          case ENDED -> active;
          case STEP, BROKEN -> !active || !state.matches(stepId);
        };
    if (stale) {
      open();
    } else if (page != null) {
      page.refresh();
    }
  }

  private void showStep(String id) {
    boolean moves = mode == Mode.STEP && animated;
    List<String> route = session.wizard.navigation().route();
    boolean forward = route.indexOf(id) > route.indexOf(stepId);
    closePage();
    Page<T> next = new Page<>(session, id, host);
    page = next;
    stepId = id;
    next.guarded(
        () -> {
          next.build(components.getOrDefault(id, StepView::form));
          mode = Mode.STEP;
          suggested = null;
          stage.present(
              next.sheet.scroller(), moves ? next.transition() : StepForm.Animation.NONE, forward);
          onSwap.run();
        });
  }

  /** False if the page is no longer the one shown. */
  boolean showFailureOf(Page<T> broken) {
    if (!broken.equals(page)) {
      return false;
    }
    message(Mode.BROKEN, session.words.get("broken"), button("retry", this::open));
    return true;
  }

  private void showEnd(StateSlice<T> state) {
    stepId = state.currentStepId();
    Step<T> step = state.currentStep();
    String text = session.words.get("ended." + state.status().name().toLowerCase(Locale.ROOT));
    if (isClosingStep(step)) {
      String declared = step.description().isEmpty() ? text : step.description();
      text = session.form.text("step." + stepId + ".description", declared);
    }
    message(Mode.ENDED, text);
  }

  /** Whether the step exists to tell the user how the run ended. */
  static boolean isClosingStep(Step<?> step) {
    return step.completes() || step.aborts();
  }

  private JButton button(String name, Runnable action) {
    JButton button = Look.button(session.words.get(name), action);
    button.setName(name);
    button.setMnemonic(session.mnemonics.pick(stepId, ":" + name, button.getText()));
    return button;
  }

  private void message(Mode next, String text, JButton... buttons) {
    closePage();
    mode = next;
    suggested = buttons.length == 0 ? null : buttons[0];
    Sheet sheet = Page.sheet(session.wizard::reportError);
    sheet.add(new Note(next == Mode.BROKEN ? Note.Style.ERROR : Note.Style.PLAIN, text));
    JPanel row = new JPanel(new FlowLayout(FlowLayout.LEADING, 0, 0));
    for (JButton button : buttons) {
      row.add(button);
      row.add(Box.createHorizontalStrut(Look.scaled(8)));
    }
    sheet.add(row);
    stage.present(sheet.scroller(), StepForm.Animation.NONE, true);
    onSwap.run();
  }

  /** The control with which the user would begin. */
  Optional<Component> firstControl() {
    return page == null ? Optional.ofNullable(suggested) : Components.firstControl(page.sheet);
  }

  private void closePage() {
    if (page != null) {
      page.close();
      page = null;
    }
  }

  void close() {
    if (mode == Mode.ENDED) {
      mode = Mode.CLOSED;
      onSwap.run();
    } else {
      page().ifPresent(open -> open.handIn(false));
      message(Mode.CLOSED, "");
    }
  }
}
