package dev.wizardkit.core.guarantees;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.guarantees.Call.Role;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;

/** A hook's rejection reaches the user, on the step where it can be put right. */
@StatisticsReport(onFailureOnly = true)
class RejectionTest extends RandomJourneys {
  @Property(seed = SEED, tries = 2000)
  void aRejectionIsInvalidOnTheStepThatOwnsTheField(
      @ForAll("blueprints") Blueprint blueprint, @ForAll("commands") List<Command> commands) {
    Journey<Carrier.Data> journey = Journey.calmAfter(blueprint, commands);
    Wizard<Carrier.Data> wizard = journey.wizard;
    blueprint
        .step(wizard.state().currentStepId())
        .fields
        .forEach(field -> wizard.actions().updateField(field, "x"));
    if (commands.size() % 5 < 2) {
      wizard.navigation().goPrevious().join();
    }
    Moment before = Moment.of(wizard, Carrier.RECORD);
    if (before.route().isEmpty()) {
      return;
    }
    StepPlan owner = blueprint.step(before.route().get(commands.size() % before.route().size()));
    if (owner.fields.isEmpty()) {
      return;
    }
    journey.callbacks.rejects = owner.field();
    journey.callbacks.calls.clear();
    boolean submits = commands.size() / 7 % 2 == 0;

    Outcome outcome = (submits ? wizard.actions().submit() : wizard.actions().finish()).join();

    Call hook = journey.callbacks.calls.stream().filter(Call::hasEffects).findFirst().orElse(null);
    if (hook == null) {
      return;
    }
    assertThat(outcome).as("%s from %s", hook, before).isInstanceOf(Outcome.Invalid.class);
    Outcome.Invalid invalid = (Outcome.Invalid) outcome;
    assertThat(invalid.errors()).containsKey(owner.field()).isEqualTo(wizard.validation().errors());
    assertThat(invalid.stepId()).isEqualTo(wizard.state().currentStepId());
    boolean onPath = before.path().contains(owner.id) && !before.closed().contains(owner.id);
    if (onPath || (hook.role == Role.COMPLETE && isOpenAhead(blueprint, before, owner))) {
      assertThat(invalid.stepId()).as("%s from %s", hook, before).isEqualTo(owner.id);
      covers(
          "sends a submit back",
          submits && hook.role == Role.SUBMIT && !owner.id.equals(before.current()));
      covers(
          "sends a finish back",
          hook.role == Role.COMPLETE && onPath && !owner.id.equals(before.current()));
      covers("sends a finish ahead", !onPath);
    }
  }

  private static boolean isOpenAhead(Blueprint blueprint, Moment moment, StepPlan owner) {
    return blueprint.index(owner.id) > blueprint.index(moment.current())
        && !moment.uncounted().contains(owner.id)
        && moment.route().stream().noneMatch(id -> blueprint.step(id).noReturn);
  }
}
