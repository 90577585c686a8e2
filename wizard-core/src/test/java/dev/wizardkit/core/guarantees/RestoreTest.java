package dev.wizardkit.core.guarantees;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;

/** A snapshot holds all that matters. */
@StatisticsReport(onFailureOnly = true)
class RestoreTest extends RandomJourneys {
  @Property(seed = SEED)
  void restoringBetweenAnyTwoCommandsChangesNoLaterOutcome(
      @ForAll("blueprints") Blueprint blueprint, @ForAll("commands") List<Command> commands) {
    Journey<?> unbroken = Journey.start(blueprint);
    Journey<?> restored = Journey.start(blueprint);
    for (Command command : commands) {
      Turn expected = unbroken.play(command);
      assertThat(restored.play(command).visible()).as("%s", expected).isEqualTo(expected.visible());
      Moment now = expected.after();
      // A command under way is not in a snapshot, and an overdue timer fires on restore.
      if (restored.awaited().isEmpty() && !Duration.ZERO.equals(now.remaining())) {
        int calls = restored.callbacks.calls.size();
        restored.restore();
        assertThat(restored.callbacks.calls).hasSize(calls);
        covers("restores behind a barrier", !now.closed().isEmpty());
        covers("restores off the route", !now.route().contains(now.current()));
        covers("restores a paused timer", restored.wizard.timers().isPaused());
        covers("restores rejected text", !now.rejected().isEmpty());
      }
    }
  }
}
