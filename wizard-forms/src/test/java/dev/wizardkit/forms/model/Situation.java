package dev.wizardkit.forms.model;

import dev.wizardkit.forms.model.Command.Verb;
import dev.wizardkit.forms.model.ModelRoute.Stop;
import dev.wizardkit.forms.model.Rule.Kind;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/** What the runs must reach often enough for their passing to mean something. */
enum Situation {
  ROW_REMOVED_BEFORE_ANOTHER(
      (run, command) -> command.verb() == Verb.REMOVE_ROW && run.model.rows(command.subject()) > 0),
  RESTORED_BEHIND_A_BARRIER(
      (run, command) -> command.verb() == Verb.RESTORE && !run.model.closed.isEmpty()),
  RESTORED_WITH_REJECTED_TEXT(
      (run, command) -> command.verb() == Verb.RESTORE && !run.model.rejected.isEmpty()),
  CURRENT_STEP_OFF_THE_ROUTE((run, command) -> !run.route.ids().contains(run.current().id())),
  DEPENDENT_OF_AN_ABANDONED_ANSWER((run, command) -> !run.route.staleDependencies().isEmpty()),
  STOPPED_BY_A_LATER_GROUP((run, command) -> run.errors.contains("f")),
  STOPPED_BY_A_CONVERTED_GROUP((run, command) -> run.errors.contains("right.g")),
  STOPPED_BY_A_RULE_WITHOUT_A_FIELD((run, command) -> run.errors.contains("")),
  ENDED_WITH_ABANDONED_ANSWERS(ended(run -> !run.route.answers.equals(run.model.typed))),
  ENDED_WITH_A_SKIPPED_STEP(ended(run -> !run.model.skipped.isEmpty())),
  ENDED_WITH_A_CHOICE(ended(run -> !run.model.chosen.isEmpty())),
  ENDED_AFTER_AN_EVENT(ended(run -> any(run, stop -> stop.place().has(Kind.EVENT_ON)))),
  ENDED_WITH_A_NESTED_SECTION(
      ended(run -> any(run, stop -> stop.place().id().matches(".+\\..+\\..+")))),
  ENDED_WITH_A_SECTION_LEFT_OUT(
      ended(run -> run.model.typed.keySet().stream().anyMatch(leaf -> isLeftOut(run, leaf)))),
  ENDED_WITH_A_ROW_PARTLY_HIDDEN(
      ended(run -> run.route.answers.containsKey("rows") && !run.route.shows("rows[0].kind"))),
  ENDED_WITH_A_FIRST_GROUP_HIDDEN(ended(run -> !run.route.shows("e") && run.route.shows("f")));

  @SuppressWarnings("ImmutableEnumChecker") // The tests hold no state.
  private final BiPredicate<Run, Command> test;

  Situation(BiPredicate<Run, Command> test) {
    this.test = test;
  }

  static void note(Run run, Command played, Set<Situation> reached) {
    for (Situation situation : values()) {
      if (situation.test.test(run, played)) {
        reached.add(situation);
      }
    }
  }

  private static BiPredicate<Run, Command> ended(Predicate<Run> test) {
    return (run, command) -> run.hasEnded() && test.test(run);
  }

  private static boolean any(Run run, Predicate<Stop> test) {
    return run.route.steps().stream().anyMatch(test);
  }

  private static boolean isLeftOut(Run run, String leaf) {
    return leaf.startsWith("left.") && !run.route.ids().contains("left.s0");
  }
}
