package dev.wizardkit.core.guarantees;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Move.Cause;
import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Outcome.Reason;
import dev.wizardkit.core.guarantees.Call.Role;
import dev.wizardkit.core.guarantees.Command.Verb;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;

/** Guarantee 7: back keeps everything, up to a barrier. */
@StatisticsReport(onFailureOnly = true)
class BackTest extends RandomJourneys {
  @Property(seed = SEED)
  void backFollowsThePathWithoutCheckingOrChangingAnything(
      @ForAll("blueprints") Blueprint blueprint, @ForAll("commands") List<Command> commands) {
    for (Turn turn : Journey.play(blueprint, commands).turns) {
      boolean undisturbed =
          turn.outcome() != null
              && !(turn.outcome() instanceof Outcome.Failed)
              && turn.before().isActive()
              && turn.awaited().isEmpty()
              && turn.calls(Role.TIMER_GUARD).isEmpty()
              && turn.calls(Role.MIDDLEWARE).stream().allMatch(call -> call.result != null);
      if (turn.verb() != Verb.BACK || !undisturbed) {
        continue;
      }
      List<String> path = turn.before().path();
      int target = path.size() - 1 - Integer.parseInt(turn.argument());
      assertThat(turn.after().data()).as("%s", turn).isEqualTo(turn.before().data());
      assertThat(turn.after().rejected()).isEqualTo(turn.before().rejected());
      assertThat(turn.calls())
          .as("%s", turn)
          .allMatch(c -> Set.of(Role.MIDDLEWARE, Role.LEAVE, Role.ENTER).contains(c.role));
      if (covers("goes back", target >= turn.before().closed().size())) {
        assertThat(turn.outcome())
            .as("%s", turn)
            .isEqualTo(new Outcome.Moved(turn.before().current(), path.get(target)));
        assertThat(turn.after().path())
            .as("%s", turn)
            .startsWith(path.get(0))
            .endsWith(path.get(target));
      } else {
        covers("meets a barrier", target >= 0);
        assertThat(turn.isRefused(target >= 0 ? Reason.CLOSED : Reason.UNREACHABLE))
            .as("%s", turn)
            .isTrue();
      }
    }
  }

  @Property(seed = SEED)
  void thePathIsPartOfTheRouteAndKeepsEachStepLeftByNext(
      @ForAll("blueprints") Blueprint blueprint, @ForAll("commands") List<Command> commands) {
    for (Commit commit : Journey.play(blueprint, commands).commits()) {
      List<String> path = commit.after().path();
      List<String> route = Walk.after(commit, blueprint).route;
      List<Integer> behind = path.subList(0, path.size() - 1).stream().map(route::indexOf).toList();
      assertThat(behind).as("%s", commit).isSorted().doesNotContain(-1).doesNotHaveDuplicates();
      assertThat(path).endsWith(commit.after().current());
      String left = commit.before().current();
      if (commit.cause() == Cause.NEXT
          && route.contains(left)
          && route.indexOf(left) < route.indexOf(commit.after().current())) {
        assertThat(path).as("%s", commit).contains(left);
      }
      covers(
          "drops a disabled step",
          commit.cause() == null && path.size() < commit.before().path().size());
    }
  }

  @Property(seed = SEED)
  void barriersCloseTheRouteBehindThemAndOnlyEventsAndTimersOpenIt(
      @ForAll("blueprints") Blueprint blueprint, @ForAll("commands") List<Command> commands) {
    Boolean extraFrozen = null;
    for (Commit commit : Journey.play(blueprint, commands).commits()) {
      Moment before = commit.before();
      Moment after = commit.after();
      if (commit.cause() != Cause.RESET) {
        assertThat(after.closed()).doesNotContain(after.current());
        if (covers("reopens", !after.closed().containsAll(before.closed()))) {
          assertThat(commit.isTriggered()).as("%s", commit).isTrue();
        }
        if (!commit.newlyClosed().isEmpty()) {
          assertThat(commit.isTriggered() || blueprint.step(after.start()).noReturn)
              .as("%s", commit)
              .isTrue();
          List<String> route =
              new Walk(blueprint, after.behindBarrierOf(before), extraFrozen).route;
          assertThat(route).as("%s", commit).startsWith(after.closed().toArray(String[]::new));
        }
      }
      int here = after.route().indexOf(after.current());
      boolean forward =
          commit.cause() != null
              && commit.cause() != Cause.RESET
              && after.isActive()
              && blueprint.index(after.current()) > blueprint.index(before.current())
              && here >= 0;
      if (covers("enters a noReturn step", forward && blueprint.step(after.current()).noReturn)
          || covers(
              "enters by an event or a timer",
              forward && commit.isTriggered() && blueprint.middleware() == 0)) {
        assertThat(after.closed()).as("%s", commit).isEqualTo(after.route().subList(0, here));
      }
      extraFrozen = commit.extraFrozen();
    }
  }

  @Property(seed = SEED)
  void closedAnswersDoNotChange(
      @ForAll("blueprints") Blueprint blueprint, @ForAll("commands") List<Command> commands) {
    for (Turn turn : Journey.play(blueprint, commands).turns) {
      for (Commit commit : turn.commits()) {
        if (commit.cause() != Cause.RESET) {
          assertThat(commit.before().closed())
              .as("%s", turn)
              .noneMatch(
                  id ->
                      blueprint.step(id).fields.stream()
                          // What a step skipped can be given on a later one that lists it.
                          .filter(
                              field ->
                                  !field.equals(Blueprint.SHARED)
                                      || !commit.before().uncounted().contains(id))
                          .anyMatch(commit::changes));
        }
      }
      boolean edits = turn.verb() == Verb.EDIT || turn.verb() == Verb.REJECT_INPUT;
      if (covers("refuses an edit", edits && turn.isRefused(Reason.CLOSED))) {
        List<String> owners = blueprint.owners(turn.argument()).stream().map(s -> s.id).toList();
        assertThat(owners).as("%s", turn).containsAnyElementsOf(turn.before().closed());
        assertThat(turn.after()).isEqualTo(turn.before());
        covers(
            "refuses a field that the current step lists",
            owners.contains(turn.before().current()));
      }
    }
  }
}
