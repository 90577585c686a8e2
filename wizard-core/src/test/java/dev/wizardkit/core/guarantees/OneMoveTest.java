package dev.wizardkit.core.guarantees;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Outcome.Reason;
import dev.wizardkit.core.guarantees.Call.Role;
import dev.wizardkit.core.guarantees.Command.Verb;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;

/** Guarantee 5: one move at a time, one completion. */
@StatisticsReport(onFailureOnly = true)
class OneMoveTest extends RandomJourneys {
  @Property(seed = SEED)
  void commandsAreRefusedWhileBusyAndAfterTheEnd(
      @ForAll("blueprints") Blueprint blueprint, @ForAll("commands") List<Command> commands) {
    for (Turn turn : Journey.play(blueprint, commands).turns) {
      boolean isMove = Verb.MOVES.contains(turn.verb());
      boolean moving = turn.underWay().stream().anyMatch(Verb.MOVES::contains);
      boolean hasEffects = turn.awaited().stream().anyMatch(Call::hasEffects);
      boolean ended =
          !turn.before().isActive() && turn.outcome() != null && turn.verb() != Verb.RESET;
      boolean busy =
          covers("moves twice", isMove && moving)
              || covers(
                  "interrupts a hook", hasEffects && Verb.INTERRUPTIONS.contains(turn.verb()));
      if (covers("acts after the end", ended) || busy) {
        assertThat(turn.isRefused(ended ? Reason.ENDED : Reason.BUSY)).as("%s", turn).isTrue();
        assertThat(turn.after()).isEqualTo(turn.before());
        assertThat(turn.calls()).isEmpty();
      } else if (turn.awaited().isEmpty()) {
        assertThat(turn.isRefused(Reason.BUSY) || turn.isRefused(Reason.ENDED))
            .as("%s", turn)
            .isFalse();
      }
    }
  }

  @Property(seed = SEED)
  void aRunCompletesExactlyWhenOnCompleteSucceeds(
      @ForAll("blueprints") Blueprint blueprint, @ForAll("commands") List<Command> commands) {
    for (Turn turn : Journey.play(blueprint, commands).turns) {
      long successes =
          turn.successes().stream().filter(c -> c.role == Role.COMPLETE && !c.cancelled).count();
      assertThat(turn.commits().stream().filter(Commit::completes).count())
          .as("%s", turn)
          .isEqualTo(successes);
      assertThat(successes).isLessThanOrEqualTo(turn.before().isActive() ? 1 : 0);
      covers("completes", successes == 1);
      covers("fails to complete", successes == 0 && !turn.calls(Role.COMPLETE).isEmpty());
    }
  }
}
