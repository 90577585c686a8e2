package dev.wizardkit.core.guarantees;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Move.Cause;
import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardStatus;
import dev.wizardkit.core.guarantees.Call.Role;
import dev.wizardkit.core.guarantees.Command.Verb;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;

/** Guarantee 3: a move happens whole or not at all. */
@StatisticsReport(onFailureOnly = true)
class WholeMovesTest extends RandomJourneys {
  @Property(seed = SEED)
  void aMoveThatDoesNotHappenLeavesStepPathAndData(
      @ForAll("blueprints") Blueprint blueprint, @ForAll("commands") List<Command> commands) {
    for (Turn turn : Journey.play(blueprint, commands).turns) {
      boolean submitted =
          turn.successes().stream().anyMatch(c -> c.role == Role.SUBMIT && !c.cancelled);
      boolean edited =
          turn.verb() == Verb.EDIT
              || (turn.verb() == Verb.PROCEED
                  && !blueprint.step(turn.before().current()).waitsForEvent());
      for (Commit commit : turn.commits()) {
        if (commit.cause() == null) {
          assertThat(commit.after().visits()).as("%s", turn).isEqualTo(commit.before().visits());
          assertThat(commit.after().current()).isEqualTo(commit.before().current());
          assertThat(commit.after().closed()).isEqualTo(commit.before().closed());
          assertThat(commit.after().uncounted()).isEqualTo(commit.before().uncounted());
          assertThat(commit.after().status()).isEqualTo(commit.before().status());
          boolean firstLoad =
              commit.after().visits().size() == 1 && blueprint.step(commit.after().current()).loads;
          if (!submitted && !edited && !firstLoad) {
            assertThat(commit.after().data()).as("%s", turn).isEqualTo(commit.before().data());
            assertThat(commit.after().path()).as("%s", turn).isEqualTo(commit.before().path());
          }
        }
      }
      boolean moved =
          turn.commits().stream().anyMatch(c -> c.cause() != null && c.cause() != Cause.TIMER);
      for (Outcome outcome : turn.outcomes()) {
        if (covers("fails", outcome instanceof Outcome.Failed)
            || outcome instanceof Outcome.Refused) {
          assertThat(moved).as("%s", turn).isFalse();
          covers("fails after onSubmit", submitted);
          covers("fails in loadAsync", !turn.calls(Role.LOAD).isEmpty());
          covers("fails in onLeave", !turn.calls(Role.LEAVE).isEmpty());
          covers("fails in onComplete", !turn.calls(Role.COMPLETE).isEmpty());
        } else if (outcome instanceof Outcome.Moved move) {
          assertThat(turn.commits())
              .as("%s", turn)
              .anyMatch(
                  c ->
                      c.before().current().equals(move.from())
                          && c.after().current().equals(move.to()));
        }
      }
    }
  }

  @Property(seed = SEED, tries = 1000)
  void theEditGivenToNextStandsWhateverBecomesOfTheMove(
      @ForAll("blueprints") Blueprint blueprint, @ForAll("commands") List<Command> commands) {
    Journey<Carrier.Data> journey = Journey.calmAfter(blueprint, commands);
    Wizard<Carrier.Data> wizard = journey.wizard;
    if (wizard.state().status() != WizardStatus.ACTIVE) {
      return;
    }
    blueprint
        .step(wizard.state().currentStepId())
        .fields
        .forEach(field -> wizard.actions().updateField(field, "x"));
    journey.callbacks.calm = false;
    CompletableFuture<Outcome> check = wizard.actions().validate();
    covers("follows a check that waits", !check.isDone());
    List<String> notes = new ArrayList<>();
    wizard.watch(Carrier.Data::note, notes::add);
    journey.callbacks.calm = true;

    CompletableFuture<Outcome> next =
        wizard.navigation().goNext(journey.setting(Map.of(Blueprint.NOTE, "typed")));
    wizard.actions().cancel().join();

    assertThat(notes).as("%s", next.join()).containsExactly("typed");
  }

  @Property(seed = SEED)
  void hooksRunInOrderAroundTheCommit(
      @ForAll("blueprints") Blueprint blueprint, @ForAll("commands") List<Command> commands) {
    for (Turn turn : Journey.play(blueprint, commands).turns) {
      boolean plain =
          turn.verb() != Verb.RESET
              && turn.calls(Role.TIMER_GUARD).isEmpty()
              && turn.calls(Role.COMPLETE).isEmpty();
      if (plain && turn.outcome() instanceof Outcome.Moved move) {
        // A hook that changes the data or the target sends the move back to its checks.
        if (turn.calls().stream()
            .allMatch(c -> c.role.compareTo(Role.SUBMIT) < 0 || c.data.equals(c.result))) {
          List<Role> hooks =
              turn.calls().stream()
                  .map(c -> c.role)
                  .filter(k -> k.compareTo(Role.SUBMIT) >= 0)
                  .toList();
          assertThat(hooks).as("%s", turn).isSorted().endsWith(Role.LEAVE, Role.ENTER);
          covers("submits and loads", hooks.containsAll(List.of(Role.SUBMIT, Role.LOAD)));
        }
        for (Call call : turn.calls()) {
          assertThat(call.current)
              .as("%s", turn)
              .isEqualTo(call.role == Role.ENTER ? move.to() : move.from());
        }
        if (blueprint.step(move.to()).loads
            && !turn.before().path().contains(move.to())
            && blueprint.index(move.to()) > blueprint.index(move.from())) {
          assertThat(turn.calls(Role.LOAD))
              .as("%s", turn)
              .anyMatch(call -> call.step.equals(move.to()));
        }
      }
    }
  }

  @Property(seed = SEED)
  void anOnSubmitThatSucceededIsNotRepeatedForTheSameAnswers(
      @ForAll("blueprints") Blueprint blueprint, @ForAll("commands") List<Command> commands) {
    Map<String, Call> last = new HashMap<>();
    for (Turn turn : Journey.play(blueprint, commands).turns) {
      if (turn.verb() == Verb.RESET) {
        last.clear();
      }
      for (Call call : turn.calls(Role.SUBMIT)) {
        Call earlier = last.remove(call.step);
        if (earlier != null && earlier.data.equals(earlier.result)) {
          assertThat(call.data).as("%s", turn).isNotEqualTo(earlier.data);
        }
      }
      covers(
          "passes without submitting again",
          turn.calls(Role.SUBMIT).isEmpty()
              && last.containsKey(turn.before().current())
              && turn.commits().stream().anyMatch(commit -> commit.cause() == Cause.NEXT));
      turn.successes().stream()
          .filter(call -> call.role == Role.SUBMIT && !call.cancelled)
          .forEach(call -> last.put(call.step, call));
    }
  }

  @Property(seed = SEED)
  void everyEnterIsPairedWithOneLeaveOfTheSameStep(
      @ForAll("blueprints") Blueprint blueprint, @ForAll("commands") List<Command> commands) {
    Journey<?> journey = Journey.play(blueprint, commands);
    List<Call> hooks =
        journey.callbacks.calls.stream()
            .filter(c -> c.role == Role.ENTER || c.role == Role.LEAVE)
            .toList();
    String entered = null;
    // An onLeave that throws stops a move, but not the end of a run.
    boolean mayBeLeft = false;
    for (Call call : hooks) {
      if (call.role == Role.ENTER) {
        assertThat(entered == null || mayBeLeft).as("%s", hooks).isTrue();
        entered = call.step;
        mayBeLeft = false;
      } else {
        assertThat(call.step).as("%s", hooks).isEqualTo(entered);
        mayBeLeft = call.result == null;
        entered = mayBeLeft ? entered : null;
      }
    }
    if (covers("ends", journey.wizard.state().status() != WizardStatus.ACTIVE)) {
      assertThat(entered == null || mayBeLeft).as("%s", hooks).isTrue();
    } else {
      assertThat(entered).isEqualTo(journey.wizard.state().currentStepId());
    }
  }
}
