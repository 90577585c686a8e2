package dev.wizardkit.spring.internal.actuator;

import dev.wizardkit.core.Move;
import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardPlugin;
import dev.wizardkit.core.WizardStatus;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.spring.internal.store.SweepSchedule;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.context.event.EventListener;

/** Counts what runs do. Stored sessions tell a plugin only of what was saved. */
final class WizardMeters {
  private final MeterRegistry registry;
  private final Map<String, MeterTags> tags = new ConcurrentHashMap<>();

  WizardMeters(MeterRegistry registry) {
    this.registry = registry;
  }

  <T> void attachTo(WizardSessions.Builder<T> sessions) {
    WizardPlugin<T> plugin = new Plugin<>();
    sessions.configure(wizard -> wizard.use(plugin));
  }

  @EventListener
  void countExpired(SweepSchedule.Swept swept) {
    abandoned(swept.wizardId(), "expired").increment((double) swept.sweep().expired());
  }

  private Counter runs(String what, String wizardId) {
    return registry.counter("wizardkit.runs." + what, "wizard", wizardId);
  }

  private Counter abandoned(String wizardId, String reason) {
    return registry.counter("wizardkit.runs.abandoned", "wizard", wizardId, "reason", reason);
  }

  private MeterTags tagsOf(Wizard<?> wizard) {
    return tags.computeIfAbsent(wizard.definition().id(), id -> new MeterTags(wizard.definition()));
  }

  /** Not an AnalyticsPlugin: a session takes only one, and that is the application's to add. */
  private final class Plugin<T> implements WizardPlugin<T> {
    @Override
    public void onStart(Wizard<T> wizard, String stepId) {
      runs("started", wizard.definition().id()).increment();
    }

    @Override
    public void onMove(Wizard<T> wizard, Move<T> move) {
      String id = wizard.definition().id();
      if (move.cause() == Move.Cause.RESET) {
        abandoned(id, "reset").increment();
      } else if (move.cause() != Move.Cause.CANCEL) {
        registry
            .timer("wizardkit.step.time", "wizard", id, "step", tagsOf(wizard).step(move.from()))
            .record(move.timeOnStep());
      }
    }

    @Override
    public void onInvalid(Wizard<T> wizard, Outcome.Invalid invalid) {
      MeterTags names = tagsOf(wizard);
      String id = wizard.definition().id();
      String step = names.step(invalid.stepId());
      invalid.errors().keySet().stream()
          .map(names::field)
          .distinct()
          .forEach(
              field ->
                  registry
                      .counter("wizardkit.errors", "wizard", id, "step", step, "field", field)
                      .increment());
    }

    @Override
    public void onEnd(Wizard<T> wizard, WizardStatus status, String stepId) {
      String id = wizard.definition().id();
      Counter counter =
          status == WizardStatus.COMPLETED
              ? runs("completed", id)
              : abandoned(id, status.name().toLowerCase(Locale.ROOT));
      counter.increment();
    }
  }
}
