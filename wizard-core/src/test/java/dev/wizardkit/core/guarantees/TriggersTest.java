package dev.wizardkit.core.guarantees;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Move.Cause;
import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Outcome.Reason;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.WizardStatus;
import dev.wizardkit.core.guarantees.Call.Role;
import dev.wizardkit.core.guarantees.Command.Verb;
import dev.wizardkit.core.guarantees.StepPlan.Event;
import dev.wizardkit.core.testing.ManualClock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;

/** Events and timers move when they should, and only then. */
@StatisticsReport(onFailureOnly = true)
class TriggersTest extends RandomJourneys {
  @Property(seed = SEED)
  void aTriggerLeadsOnlyWhereItsStepAllowsAndARefusedOneChangesNothing(
      @ForAll("blueprints") Blueprint blueprint, @ForAll("commands") List<Command> commands) {
    for (Turn turn : Journey.play(blueprint, commands).turns) {
      if (covers("refuses by a guard", turn.isRefused(Reason.GUARD))
          || turn.isRefused(Reason.UNKNOWN_EVENT)) {
        assertThat(turn.after()).as("%s", turn).isEqualTo(turn.before());
      }
      for (Commit commit : turn.commits()) {
        StepPlan left = blueprint.step(commit.before().current());
        int ahead = blueprint.index(commit.after().current()) - blueprint.index(left.id);
        if (commit.isTriggered() && ahead > 0 && commit.after().status() != WizardStatus.ABORTED) {
          String to = commit.after().current();
          assertThat(
                  Stream.concat(
                      left.events.stream().map(Event::target), Stream.ofNullable(left.timerTarget)))
              .as("%s", turn)
              .anyMatch(target -> target.equals(to) || blueprint.step(target).isConditional());
        }
        if (commit.cause() == Cause.EVENT) {
          assertThat(left.events).anyMatch(event -> event.name().equals(commit.event()));
          covers("loops", ahead < 0);
          covers("stays on its step", ahead == 0);
          covers("aborts", commit.after().status() == WizardStatus.ABORTED);
        }
      }
    }
  }

  @Property(seed = SEED, tries = 1000)
  void aTimerFiresOnItsStepOnceItsTimeIsUpAndIsNeverLost(
      @ForAll("blueprints") Blueprint blueprint, @ForAll("commands") List<Command> commands) {
    Journey<?> journey = Journey.start(blueprint);
    Stopwatch stay = new Stopwatch(journey.clock.instant());
    for (Command command : commands) {
      Turn turn = journey.play(command);
      if (turn.outcome() instanceof Outcome.Stayed) {
        stay.obey(turn.verb(), turn.time());
      }
      List<Call> attempts = turn.calls(Role.TIMER_GUARD);
      attempts.forEach(call -> assertThat(call.current).as("%s", turn).isEqualTo(call.step));
      if (!attempts.isEmpty()) {
        assertThat(stay.isUp(attempts.get(0).time)).as("on time: %s", turn).isTrue();
        covers(
            "fires once a move has ended", !turn.awaited().isEmpty() && turn.verb() != Verb.WAIT);
      }
      for (Commit commit : turn.commits()) {
        boolean moves = !commit.before().current().equals(commit.after().current());
        if (covers("fires", commit.cause() == Cause.TIMER)
            || moves
            || commit.cause() == Cause.RESET) {
          stay = new Stopwatch(commit.time());
        }
      }
      Stopwatch latest = stay;
      stay.attempted |= attempts.stream().anyMatch(call -> latest.isUp(call.time));
      if (turn.after().isActive() && blueprint.step(turn.after().current()).timerTarget != null) {
        if (!stay.isUp(turn.time())) {
          assertThat(turn.after().remaining())
              .as("%s", turn)
              .isEqualTo(stay.remaining(turn.time()));
          covers("is paused", stay.runningSince == null);
        } else if (stay.runningSince != null
            && journey.awaited().isEmpty()
            && turn.after().route().contains(turn.after().current())) {
          assertThat(stay.attempted).as("not lost: %s", turn).isTrue();
        }
      }
    }
  }

  @Property(seed = SEED, tries = 1000)
  void theFirstTransitionWhoseGuardHoldsIsTaken(
      @ForAll("blueprints") Blueprint blueprint, @ForAll long luck) {
    Wizard<Carrier.Data> wizard = Journey.calmAfter(blueprint, List.of()).wizard;
    Random random = new Random(luck);
    for (int i = 0;
        i < blueprint.steps().size() && wizard.state().status() == WizardStatus.ACTIVE;
        i++) {
      StepPlan step = blueprint.step(wizard.state().currentStepId());
      step.fields.forEach(
          field -> wizard.actions().updateField(field, random.nextBoolean() ? "x" : "y"));
      if (!step.waitsForEvent()) {
        wizard.navigation().goNext().join();
        continue;
      }
      Map<String, String> answers = Carrier.RECORD.take(wizard.state().answers());
      Event first =
          step.events.stream()
              .filter(event -> event.name().equals("go"))
              .filter(event -> event.guard() == null || event.guard().holds(answers))
              .findFirst()
              .orElse(null);

      Outcome outcome = wizard.actions().send("go").join();

      assertThat(outcome instanceof Outcome.Refused refused && refused.reason() == Reason.GUARD)
          .as("%s on %s with %s", outcome, step.id, answers)
          .isEqualTo(first == null);
      if (outcome instanceof Outcome.Moved move
          && blueprint.index(move.to()) > blueprint.index(step.id)
          && !blueprint.step(first.target()).isConditional()) {
        assertThat(move.to()).as("from %s with %s", step.id, answers).isEqualTo(first.target());
        covers(
            "passes over an async guard",
            !first.equals(step.events.get(0)) && step.events.get(0).asksLater());
      }
    }
  }

  @Example
  void aTimerPausedDuringASelfTransitionStaysPaused() {
    ManualClock clock = new ManualClock();
    CompletableFuture<Boolean> guard = new CompletableFuture<>();
    WizardDefinition<Map<String, Object>> definition =
        WizardDefinition.createWizard("vote")
            .step(
                "open",
                s ->
                    s.on("vote", "open", t -> t.whenAsync(data -> guard))
                        .after(Blueprint.TIMER, "over"))
            .step("over")
            .build();
    Wizard<Map<String, Object>> wizard =
        Wizard.builder(definition, Map.of()).clock(clock).scheduler(clock).start();

    CompletableFuture<Outcome> vote = wizard.actions().send("vote");
    wizard.timers().pause();
    guard.complete(true);

    assertThat(vote).isCompletedWithValue(new Outcome.Moved("open", "open"));
    assertThat(wizard.timers().isPaused()).isTrue();
  }

  /** The time spent on the current step, without pauses. */
  private static final class Stopwatch {
    Instant runningSince;
    boolean attempted;
    private Duration earlier = Duration.ZERO;

    Stopwatch(Instant start) {
      runningSince = start;
    }

    void obey(Verb command, Instant now) {
      if (command == Verb.PAUSE) {
        earlier = Blueprint.TIMER.minus(remaining(now));
        runningSince = null;
      } else if (command == Verb.RESUME && runningSince == null) {
        runningSince = now;
      } else if (command == Verb.RESET_TIMER) {
        earlier = Duration.ZERO;
        runningSince = runningSince == null ? null : now;
        attempted = false;
      }
    }

    Duration remaining(Instant now) {
      return Blueprint.TIMER
          .minus(earlier)
          .minus(runningSince == null ? Duration.ZERO : Duration.between(runningSince, now));
    }

    boolean isUp(Instant now) {
      return remaining(now).compareTo(Duration.ZERO) <= 0;
    }
  }
}
