package dev.wizardkit.core.guarantees;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.WizardSnapshot;
import dev.wizardkit.core.guarantees.Command.Verb;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;

/** Guarantee 4: late results never win. */
@StatisticsReport(onFailureOnly = true)
class LateResultsTest extends RandomJourneys {
  @Property(seed = SEED)
  void anInterruptionSupersedesWhatWaitsAndItsResultIsDiscarded(
      @ForAll("blueprints") Blueprint blueprint, @ForAll("commands") List<Command> commands) {
    Set<Call> abandoned = new HashSet<>();
    for (Turn turn : Journey.play(blueprint, commands).turns) {
      if (covers("answers late", abandoned.contains(turn.answered()))) {
        assertThat(turn.after()).as("%s", turn).isEqualTo(turn.before());
        assertThat(turn.calls()).as("%s", turn).isEmpty();
      }
      if (covers("interrupts", turn.interrupts() && !turn.awaited().isEmpty())) {
        covers(
            "interrupts by reset or cancel",
            turn.verb() == Verb.RESET || turn.verb() == Verb.CANCEL);
        assertThat(turn.resolved())
            .as("%s", turn)
            .hasSameSizeAs(turn.underWay())
            .allMatch(Outcome.Superseded.class::isInstance);
        assertThat(turn.awaited()).as("%s", turn).allMatch(call -> call.cancelled);
        abandoned.addAll(turn.awaited());
      }
    }
  }

  @Property(seed = SEED)
  void nothingWaitsLongerThanTheTimeLimit(
      @ForAll("blueprints") Blueprint blueprint, @ForAll("commands") List<Command> commands) {
    Journey<?> journey = Journey.start(blueprint);
    for (Command command : commands) {
      Turn turn = journey.play(command);
      assertThat(journey.awaited())
          .as("%s", turn)
          .allMatch(call -> call.time.plus(Journey.TIME_LIMIT).isAfter(turn.time()));
      if (turn.awaited().isEmpty()) {
        assertThat(turn.underWay()).as("%s", turn).isEmpty();
      }
      if (turn.verb() == Verb.WAIT) {
        covers("times out", turn.resolved().stream().anyMatch(Outcome.Failed.class::isInstance));
      }
    }
  }

  @Property(seed = SEED)
  void closingDiscardsAllButTheResultOfAHookWithEffects(
      @ForAll("blueprints") Blueprint blueprint, @ForAll("commands") List<Command> commands) {
    Journey<?> journey = Journey.play(blueprint, commands);
    List<Call> awaited = journey.awaited();
    boolean hasEffects = awaited.stream().anyMatch(Call::hasEffects);
    WizardSnapshot<?> before = journey.wizard.snapshot();
    int calls = journey.callbacks.calls.size();

    journey.wizard.close();

    assertThat(awaited).allMatch(call -> call.cancelled != hasEffects);
    awaited.forEach(call -> call.answer.run());
    assertThat(journey.wizard.whenIdle().isDone()).isTrue();
    assertThat(journey.clock.pendingTasks()).isZero();
    if (covers("closes while waiting", !awaited.isEmpty() && !hasEffects)) {
      assertThat(journey.wizard.snapshot()).isEqualTo(before);
      assertThat(journey.callbacks.calls).hasSize(calls);
    }
  }
}
