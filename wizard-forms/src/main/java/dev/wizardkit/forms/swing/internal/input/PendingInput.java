package dev.wizardkit.forms.swing.internal.input;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.StateSlice;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.internal.data.Values;
import dev.wizardkit.forms.binding.BoundWizard;
import dev.wizardkit.forms.binding.FormField;
import dev.wizardkit.forms.swing.internal.session.PanelSession;
import dev.wizardkit.forms.swing.internal.session.ShownStep;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/** Carries what is entered on one step to the session. */
public final class PendingInput {
  private static final int DEBOUNCE_MILLIS = 300;
  private static final int MANY_ROWS = 100;

  private final PanelSession<?> session;
  private final ShownStep step;
  private final Runnable afterEach;
  private final Timer debounce = new Timer(DEBOUNCE_MILLIS, event -> flush());
  private final Map<String, ControlBinding> unsent = new LinkedHashMap<>();
  private final Map<String, Integer> underWay = new HashMap<>();
  private boolean writing;
  private boolean closed;

  public PendingInput(PanelSession<?> session, ShownStep step, Runnable afterEach) {
    this.session = session;
    this.step = step;
    this.afterEach = afterEach;
    debounce.setRepeats(false);
  }

  /** Whether a change to a control is the user's, and not the session's value being shown. */
  boolean isListening() {
    return !writing && !closed;
  }

  void unheard(Runnable write) {
    writing = true;
    try {
      write.run();
    } finally {
      writing = false;
    }
  }

  /** Whether the control is ahead of the session. */
  public boolean isPending(String path) {
    return unsent.containsKey(path) || underWay.containsKey(path);
  }

  public boolean hasPending() {
    return !unsent.isEmpty() || !underWay.isEmpty();
  }

  /**
   * While errors are shown each edit runs the validators, and a long list is described anew, so
   * typing then waits for a pause. It never waits during a move, which it has to supersede.
   */
  public void add(ControlBinding link, boolean typed) {
    unsent.put(link.path(), link);
    if (typed
        && (!session.wizard.validation().isValid() || hasManyRows(session.wizard))
        && !session.commands.isBusy()) {
      debounce.restart();
    } else {
      // Later, since replacing a text first empties it, and that is nobody's answer.
      SwingUtilities.invokeLater(this::flush);
    }
  }

  private static <T> boolean hasManyRows(Wizard<T> wizard) {
    StateSlice<T> state = wizard.state();
    T data = state.data();
    return state.currentStep().fields().stream()
        .anyMatch(
            field -> Values.elements(wizard.definition().read(data, field)).size() > MANY_ROWS);
  }

  public void flush() {
    debounce.stop();
    if (unsent.isEmpty()) {
      return;
    }
    List<ControlBinding> links = List.copyOf(unsent.values());
    unsent.clear();
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    for (ControlBinding link : links) {
      values.put(link.path(), link.read());
      underWay.merge(link.path(), 1, Integer::sum);
    }
    session.commands.edit(
        step, () -> step.whereItIs(id -> apply(id, values)), outcome -> arrived(links, outcome));
  }

  private Outcome apply(String stepId, Map<String, @Nullable Object> values) {
    Map<String, @Nullable Object> moved = new LinkedHashMap<>();
    values.forEach((path, value) -> moved.put(step.pathAt(stepId, path), value));
    return session.form.applyValues(stepId, moved);
  }

  private void arrived(List<ControlBinding> links, Outcome outcome) {
    for (ControlBinding link : links) {
      underWay.computeIfPresent(link.path(), (path, count) -> count == 1 ? null : count - 1);
      if (!(outcome instanceof Outcome.Stayed || outcome instanceof Outcome.Invalid)) {
        link.stopTyping();
      }
    }
    afterEach.run();
  }

  /**
   * Hands the step in whole, as a browser does, so that what was left untouched counts as empty: a
   * null list or group would pass the rules on its size and parts.
   */
  public void postWholeForm() {
    session.commands.edit(step, () -> step.whereItIs(this::applyWhole), outcome -> {});
  }

  private Outcome applyWhole(String stepId) {
    BoundWizard form = session.form;
    Map<String, List<String>> texts = new HashMap<>();
    for (FormField field : form.step(stepId).allFields()) {
      switch (field.kind()) {
        case GROUP, ROWS, FILE, FILES -> {}
        case CHECKBOX, MULTI_CHOICE -> texts.put(field.path(), field.texts());
        default -> texts.put(field.path(), List.of(field.text()));
      }
    }
    return form.applyForm(stepId, texts);
  }

  public void close() {
    flush();
    closed = true;
  }
}
