package dev.wizardkit.core.plugin;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.Move;
import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Step;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardPlugin;
import dev.wizardkit.core.WizardStatus;
import dev.wizardkit.core.plugin.AnalyticsEvent.DroppedOff;
import dev.wizardkit.core.plugin.AnalyticsEvent.Ended;
import dev.wizardkit.core.plugin.AnalyticsEvent.Entered;
import dev.wizardkit.core.plugin.AnalyticsEvent.FieldError;
import dev.wizardkit.core.plugin.AnalyticsEvent.Left;
import dev.wizardkit.core.plugin.AnalyticsEvent.Started;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/**
 * Tells a sink of the time on each step, the errors on each field and drop-off. Restoring and
 * closing give no events, so a stored run reports the same as one in memory. Safe from any thread;
 * one instance can serve all sessions.
 *
 * @param <T> the wizard's data
 */
public final class AnalyticsPlugin<T> implements WizardPlugin<T> {
  /** The plugin's name. */
  public static final String NAME = "analytics";

  private final Consumer<? super AnalyticsEvent> sink;
  private final boolean closingDropsOff;
  private final RunIds runs = new RunIds();

  private AnalyticsPlugin(Consumer<? super AnalyticsEvent> sink, boolean closingDropsOff) {
    this.sink = requireNonNull(sink, "sink");
    this.closingDropsOff = closingDropsOff;
  }

  /** Reports to a sink, such as a {@link Funnel}. It must be quick and safe from any thread. */
  public static <T> AnalyticsPlugin<T> to(Consumer<? super AnalyticsEvent> sink) {
    return new AnalyticsPlugin<>(sink, false);
  }

  /**
   * As {@link #to}, for sessions that are never restored, such as a dialog's: closing an active one
   * is then a drop-off too.
   */
  public static <T> AnalyticsPlugin<T> forUnsavedSessions(Consumer<? super AnalyticsEvent> sink) {
    return new AnalyticsPlugin<>(sink, true);
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public void onStart(Wizard<T> wizard, String stepId) {
    runs.begin(wizard);
    report(wizard, (id, run) -> new Started(id, run, stepId));
    entered(wizard, stepId);
  }

  @Override
  public void onRestore(Wizard<T> wizard) {
    runs.begin(wizard);
  }

  @Override
  public void onMove(Wizard<T> wizard, Move<T> move) {
    if (move.cause() == Move.Cause.CANCEL || move.cause() == Move.Cause.RESET) {
      report(wizard, (id, run) -> new DroppedOff(id, run, move.from()));
    } else {
      report(wizard, (id, run) -> new Left(id, run, move.from(), move.cause(), move.timeOnStep()));
      move.to().ifPresent(stepId -> entered(wizard, stepId));
    }
  }

  @Override
  public void onInvalid(Wizard<T> wizard, Outcome.Invalid invalid) {
    for (String field : FieldNames.of(invalid)) {
      report(wizard, (id, run) -> new FieldError(id, run, invalid.stepId(), field));
    }
  }

  @Override
  public void onEnd(Wizard<T> wizard, WizardStatus status, String stepId) {
    report(wizard, (id, run) -> new Ended(id, run, stepId, status));
  }

  @Override
  public void onClose(Wizard<T> wizard) {
    if (closingDropsOff && wizard.state().status() == WizardStatus.ACTIVE) {
      report(wizard, (id, run) -> new DroppedOff(id, run, wizard.state().currentStepId()));
    }
  }

  private void entered(Wizard<T> wizard, String stepId) {
    Step<T> step = wizard.definition().step(stepId);
    if (!step.completes() && !step.aborts()) {
      report(wizard, (id, run) -> new Entered(id, run, stepId));
    }
  }

  private void report(Wizard<T> wizard, BiFunction<String, String, AnalyticsEvent> event) {
    String run = runs.of(wizard);
    if (run != null) {
      sink.accept(event.apply(wizard.definition().id(), run));
    }
  }
}
