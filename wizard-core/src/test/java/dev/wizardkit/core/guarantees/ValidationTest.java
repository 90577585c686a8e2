package dev.wizardkit.core.guarantees;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Move.Cause;
import dev.wizardkit.core.guarantees.Call.Role;
import dev.wizardkit.core.guarantees.Command.Verb;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;

/** Guarantee 1: no way round validation. */
@StatisticsReport(onFailureOnly = true)
class ValidationTest extends RandomJourneys {
  @Property(seed = SEED, tries = 1500)
  void everyStepIsPassedAndValidWhenItIsClosedOrTheRunCompletes(
      @ForAll("blueprints") Blueprint blueprint, @ForAll("commands") List<Command> commands) {
    Journey<?> journey = Journey.play(blueprint, commands);
    Ledger ledger = new Ledger(blueprint);
    for (Turn turn : journey.turns) {
      ledger.note(turn);
      for (Commit commit : turn.commits()) {
        ledger.note(commit);
        Walk walk = Walk.after(commit, blueprint);
        if (covers("completes", commit.completes())) {
          assertThat(walk.finishes).as("the route ends: %s", turn).isTrue();
          walk.route.forEach(id -> check(blueprint.step(id), walk, commit, ledger, turn));
          covers("completes prefilled", blueprint.prefilled());
          covers("completes by an event or a timer", commit.isTriggered());
          covers("completes through a sub-wizard", walk.route.contains(Blueprint.SECTION_END));
          covers("completes with a step skipped", !commit.after().uncounted().isEmpty());
        } else if (covers(
            "closes steps", commit.after().isActive() && !commit.newlyClosed().isEmpty())) {
          commit
              .after()
              .closed()
              .forEach(id -> check(blueprint.step(id), walk, commit, ledger, turn));
          covers("closes by noReturn", !commit.isTriggered());
        }
        covers(
            "is sent back with errors",
            commit.cause() != null && !commit.after().errors().isEmpty());
      }
    }
  }

  @Property(seed = SEED)
  void aChangedSourceEmptiesTheAnswerThatDependsOnIt(
      @ForAll("blueprints") Blueprint blueprint, @ForAll("commands") List<Command> commands) {
    for (Turn turn : Journey.play(blueprint, commands).turns) {
      if (turn.verb() == Verb.EDIT && turn.interrupts()) {
        Commit edit = turn.commits().get(0);
        for (StepPlan step : blueprint.steps()) {
          if (step.dependsOn != null && !step.field().equals(turn.argument())) {
            boolean flips =
                edit.after().route().contains(step.id)
                    && !edit.after().uncounted().contains(step.id)
                    && lacksItsSource(step, edit.before()) != lacksItsSource(step, edit.after());
            boolean hit =
                (edit.changes(step.dependsOn) || flips)
                    && !edit.before().closed().contains(step.id);
            String old = edit.before().data().get(step.field());
            covers("empties an answer", hit && old != null);
            if (covers("reopens a step", hit && edit.before().passed().contains(step.id))) {
              assertThat(edit.after().passed()).as("%s", turn).doesNotContain(step.id);
            }
            assertThat(edit.after().data().get(step.field()))
                .as("%s", turn)
                .isEqualTo(hit ? null : old);
          }
        }
      }
    }
  }

  private static boolean lacksItsSource(StepPlan step, Moment moment) {
    return moment.route().contains(step.id)
        && !moment.uncounted().contains(step.id)
        && !Objects.equals(moment.data().get(step.dependsOn), moment.answers().get(step.dependsOn));
  }

  private static void check(StepPlan step, Walk walk, Commit commit, Ledger ledger, Turn turn) {
    if (step.id.equals(Blueprint.DONE)) {
      return;
    }
    boolean unchecked = ledger.unchecked.contains(step.id);
    if (commit.after().uncounted().contains(step.id)) {
      assertThat(unchecked || (step.optional && ledger.skipped.contains(step.id)))
          .as("%s may be left out: %s", step.id, turn)
          .isTrue();
      return;
    }
    for (String field : step.fields.stream().filter(walk::shows).toList()) {
      String answer = walk.answers.get(field);
      boolean missing = answer == null && !field.equals(Blueprint.SHARED);
      boolean unreadable =
          commit.after().rejected().contains(field) && !field.equals(Blueprint.SHARED);
      assertThat(missing || unreadable || step.refuses(field, answer))
          .as("%s of %s is invalid: %s", field, step.id, turn)
          .isFalse();
    }
    if (!unchecked) {
      assertThat(ledger.passed).as("passed: %s", turn).contains(step.id);
      String answer = walk.answers.get(step.field());
      if (step.checksLater) {
        assertThat(answer).as("%s: %s", step.id, turn).isNotEqualTo(Blueprint.TAKEN);
      }
      if (step.submits) {
        assertThat(ledger.submitted.get(step.id))
            .as("%s submitted: %s", step.id, turn)
            .anyMatch(call -> hasSeen(call, step, walk, ledger.blueprint));
      }
      if (step.choices.size() > 1 && !ledger.leftByEvent.contains(step.id)) {
        assertThat(ledger.chosen)
            .as("%s", turn)
            .contains(step.id + commit.after().choices().get(step.id));
      }
    }
  }

  /** A hook that changed something may have changed the route, so only its own step is compared. */
  private static boolean hasSeen(Call submit, StepPlan step, Walk walk, Blueprint blueprint) {
    int position = walk.route.indexOf(step.id);
    return walk
        .route
        .subList(submit.result.equals(submit.data) ? 0 : position, position + 1)
        .stream()
        .map(id -> blueprint.step(id).field())
        .allMatch(field -> Objects.equals(submit.result.get(field), walk.answers.get(field)));
  }

  /** What the user has done in this run that could excuse a step. */
  private static final class Ledger {
    final Set<String> passed = new HashSet<>();
    final Set<String> skipped = new HashSet<>();
    final Set<String> unchecked = new HashSet<>();
    final Set<String> leftByEvent = new HashSet<>();
    final Set<String> chosen = new HashSet<>();
    final Map<String, Set<Call>> submitted = new HashMap<>();
    private final Blueprint blueprint;

    Ledger(Blueprint blueprint) {
      this.blueprint = blueprint;
      begin();
    }

    private void begin() {
      Stream.of(passed, skipped, unchecked, leftByEvent, chosen).forEach(Set::clear);
      for (StepPlan step : blueprint.steps()) {
        submitted.put(step.id, new HashSet<>());
        if (blueprint.prefilled() && !step.submits && !step.checksOnce) {
          passed.add(step.id);
        }
      }
    }

    void note(Turn turn) {
      if (turn.verb() == Verb.PROCEED) {
        chosen.add(turn.before().current() + turn.argument());
      }
      for (Call call : turn.successes()) {
        if (call.role == Role.SUBMIT) {
          submitted.get(call.step).add(call);
        }
      }
    }

    void note(Commit commit) {
      for (StepPlan step : blueprint.steps()) {
        if (step.dependsOn != null
            && commit.changes(step.dependsOn)
            && !commit.before().closed().contains(step.id)) {
          passed.remove(step.id);
        }
      }
      String left = commit.before().current();
      Cause cause = commit.cause();
      if (cause == Cause.RESET) {
        begin();
      } else if (cause == Cause.SKIP) {
        skipped.add(left);
      } else if (cause == Cause.TIMER
          || (cause == Cause.EVENT && StepPlan.Event.isUnchecked(commit.event()))) {
        unchecked.add(left);
      } else if (cause != null && cause != Cause.BACK) {
        passed.add(left);
      }
      if (cause == Cause.EVENT) {
        leftByEvent.add(left);
      }
      if (!commit.completes()) {
        leftByEvent.retainAll(commit.after().closed());
        unchecked.retainAll(commit.after().closed());
      }
    }
  }
}
