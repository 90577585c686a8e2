package dev.wizardkit.core.guarantees;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.NavigationSlice;
import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Outcome.Reason;
import dev.wizardkit.core.StepStatus;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.guarantees.Call.Role;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;

/** What a session says about a command beforehand is what the command then does. */
@StatisticsReport(onFailureOnly = true)
class ForesightTest extends RandomJourneys {
  @Property(seed = SEED, tries = 1000)
  void questionsChangeNothingAndCanFinishForetellsTheFinish(
      @ForAll("blueprints") Blueprint blueprint, @ForAll("commands") List<Command> commands) {
    Journey<Carrier.Data> journey = Journey.calmAfter(blueprint, commands);
    Wizard<Carrier.Data> wizard = journey.wizard;
    Moment before = Moment.of(wizard, Carrier.RECORD);
    List<Call> calls = journey.callbacks.calls;
    calls.clear();

    boolean canSubmit = wizard.actions().canSubmit().join();
    boolean canFinish = wizard.actions().canFinish().join();
    Outcome all = wizard.actions().validateAll().join();

    assertThat(Moment.of(wizard, Carrier.RECORD)).isEqualTo(before);
    assertThat(calls).allMatch(c -> c.role == Role.VALIDATE || c.role == Role.VALIDATE_ASYNC);
    if (covers("can finish", canFinish)) {
      assertThat(canSubmit).as("%s", before).isTrue();
      assertThat(all).as("%s", before).isEqualTo(new Outcome.Stayed());
    }
    covers("can submit but not finish", canSubmit && !canFinish);
    Outcome finish = wizard.actions().finish().join();
    assertThat(finish instanceof Outcome.Completed)
        .as("%s from %s", finish, before)
        .isEqualTo(canFinish);
  }

  @Property(seed = SEED, tries = 1000)
  void aMoveIsRefusedExactlyWhenItIsNotOnOffer(
      @ForAll("blueprints") Blueprint blueprint, @ForAll("commands") List<Command> commands) {
    Wizard<Carrier.Data> wizard = Journey.calmAfter(blueprint, commands).wizard;
    NavigationSlice<Carrier.Data> offer = wizard.navigation();
    int which = commands.size() % 3;
    boolean offered = List.of(offer.canGoNext(), offer.canGoPrevious(), offer.canSkip()).get(which);

    Outcome outcome =
        (which == 0 ? offer.goNext() : which == 1 ? offer.goPrevious() : offer.skip()).join();

    boolean refused = outcome instanceof Outcome.Refused r && r.reason() != Reason.CHOICE_NEEDED;
    assertThat(refused).as("move %d: %s from %s", which, outcome, offer).isNotEqualTo(offered);
    covers("offers move " + which, offered);
    covers("withholds move " + which, !offered);
  }

  @Property(seed = SEED, tries = 1000)
  void aJumpForwardPassesOnlyStepsThatArePassedOrSkipped(
      @ForAll("blueprints") Blueprint blueprint, @ForAll("commands") List<Command> commands) {
    Wizard<Carrier.Data> wizard = Journey.calmAfter(blueprint, commands).wizard;
    NavigationSlice<Carrier.Data> before = wizard.navigation();
    String from = wizard.state().currentStepId();
    List<String> route = before.route();
    if (!route.contains(from)) {
      return;
    }
    String target = route.get(route.size() - 1);

    if (before.goToStep(target).join() instanceof Outcome.Moved move) {
      List<StepStatus> done = List.of(StepStatus.CURRENT, StepStatus.PASSED, StepStatus.SKIPPED);
      assertThat(route.subList(0, route.indexOf(move.to())))
          .as("%s from %s", move, before)
          .allMatch(step -> done.contains(before.stepStatus(step)));
      if (covers("stops short", !move.to().equals(target))) {
        assertThat(before.stepStatus(move.to())).as("%s from %s", move, before).isNotIn(done);
      }
      covers("passes a step", route.indexOf(move.to()) > route.indexOf(from) + 1);
    }
  }
}
