package dev.wizardkit.core.guarantees;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.guarantees.Call.Role;
import dev.wizardkit.core.guarantees.Command.Verb;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;

/** Guarantee 2: abandoned answers do nothing. */
@StatisticsReport(onFailureOnly = true)
class AbandonedAnswersTest extends RandomJourneys {
  @Property(seed = SEED)
  void theRouteAndTheAnswersAreThoseOfTheStepsThatCount(
      @ForAll("blueprints") Blueprint blueprint, @ForAll("commands") List<Command> commands) {
    for (Commit commit : Journey.play(blueprint, commands).commits()) {
      Moment now = commit.after();
      Walk walk = Walk.after(commit, blueprint);
      assertThat(now.route()).as("%s", commit).isEqualTo(walk.route);
      for (String field : Blueprint.FIELDS.stream().filter(walk::isDecided).toList()) {
        assertThat(now.answers().get(field))
            .as("%s in %s", field, commit)
            .isEqualTo(walk.answers.get(field));
        if (!Objects.equals(now.data().get(field), walk.answers.get(field))) {
          StepPlan owner = blueprint.owners(field).get(0);
          boolean offRoute = !walk.route.contains(owner.id);
          covers("blanks a disabled step", offRoute && !owner.isEnabled(walk.answers));
          covers("blanks another branch", offRoute && owner.isEnabled(walk.answers));
          covers("blanks a skipped step", now.uncounted().contains(owner.id));
          covers("blanks a hidden field", !offRoute && !walk.shows(field));
          covers("blanks a sub-wizard", field.startsWith("home."));
          covers("blanks a shared field", blueprint.owners(field).size() > 1);
        }
      }
    }
  }

  @Property(seed = SEED, tries = 1000)
  void callbacksAreGivenTheAnswersAndNotTheData(
      @ForAll("blueprints") Blueprint blueprint, @ForAll("commands") List<Command> commands) {
    for (Turn turn : Journey.play(blueprint, commands).turns) {
      for (Commit commit : turn.commits()) {
        if (commit.completes()) {
          Call completion = turn.successes().get(turn.successes().size() - 1);
          covers("completes without an answer", !completion.data.equals(commit.after().data()));
          assertThat(completion.data)
              .as("%s", turn)
              .isEqualTo(Walk.after(commit, blueprint).answers);
        }
      }
      List<Map<String, String>> committed =
          turn.commits().stream().map(c -> c.after().answers()).toList();
      turn.calls(Role.ENTER).stream()
          .filter(call -> turn.verb() != Verb.RESET)
          .forEach(call -> assertThat(call.data).as("%s", turn).isIn(committed));
      if (Set.of(Verb.SUBMIT, Verb.VALIDATE, Verb.WAIT).contains(turn.verb())
          && turn.awaited().isEmpty()) {
        checkUpToTheFirstHook(turn);
      }
    }
  }

  /** From then on the answers may have changed. A sub-wizard's callbacks see only their part. */
  private void checkUpToTheFirstHook(Turn turn) {
    for (Call call : turn.calls()) {
      if (call.role.compareTo(Role.SUBMIT) > 0
          || !call.step.startsWith(turn.before().current())
          || call.step.startsWith("home.")) {
        return;
      }
      covers(
          "keeps an answer from " + call.role,
          !turn.before().answers().equals(turn.before().data()));
      assertThat(call.data).as("%s", turn).isEqualTo(turn.before().answers());
      if (call.role != Role.VALIDATE && call.role != Role.VALIDATE_ASYNC) {
        return;
      }
    }
  }

  @Property(seed = SEED)
  void anEditLosesNoOtherAnswer(
      @ForAll("blueprints") Blueprint blueprint, @ForAll("commands") List<Command> commands) {
    for (Turn turn : Journey.play(blueprint, commands).turns) {
      if (turn.verb() == Verb.EDIT && turn.interrupts()) {
        Commit edit = turn.commits().get(0);
        covers("changes the route", !edit.before().route().equals(edit.after().route()));
        assertThat(Blueprint.FIELDS.stream().filter(edit::changes))
            .as("%s", turn)
            .allMatch(
                field ->
                    field.equals(turn.argument())
                        || blueprint.owners(field).stream().anyMatch(s -> s.dependsOn != null));
      }
    }
  }
}
