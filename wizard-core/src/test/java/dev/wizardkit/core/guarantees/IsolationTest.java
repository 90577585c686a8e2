package dev.wizardkit.core.guarantees;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.WizardSnapshot;
import dev.wizardkit.core.testing.ManualClock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.statistics.StatisticsReport;

/** Guarantee 8: sessions share nothing. */
@StatisticsReport(onFailureOnly = true)
class IsolationTest extends RandomJourneys {
  /** Journeys scribble on all that they are handed, which only a record is proof against. */
  @Property(seed = SEED, tries = 200)
  void beansAndMapsThatAreScribbledOnBehaveLikeRecords(
      @ForAll("blueprints") Blueprint blueprint, @ForAll("commands") List<Command> commands) {
    Journey<?> records = Journey.start(blueprint);
    Journey<?> beans = new Journey<>(blueprint, Carrier.BEAN, Runnable::run);
    Journey<?> maps = new Journey<>(blueprint, Carrier.MAP, Runnable::run);
    for (Command command : commands) {
      Turn expected = records.play(command);
      assertThat(beans.play(command).visible())
          .as("bean: %s", expected)
          .isEqualTo(expected.visible());
      assertThat(maps.play(command).visible())
          .as("map: %s", expected)
          .isEqualTo(expected.visible());
      covers("completes", expected.outcome() instanceof Outcome.Completed);
    }
  }

  @Property(seed = SEED, tries = 200)
  void aSecondSessionOfTheDefinitionIsUntouched(
      @ForAll("blueprints") Blueprint blueprint, @ForAll("commands") List<Command> commands) {
    Journey<DataBean> journey = new Journey<>(blueprint, Carrier.BEAN, Runnable::run);
    WizardSnapshot<DataBean> start = journey.wizard.snapshot();
    ManualClock stopped = new ManualClock();
    Wizard<DataBean> other =
        Wizard.builder(journey.wizard.definition(), start.data())
            .clock(stopped)
            .scheduler(stopped)
            .restore(start);
    Moment before = Moment.of(other, Carrier.BEAN);

    commands.forEach(journey::play);

    assertThat(Moment.of(other, Carrier.BEAN)).isEqualTo(before);
    assertThat(other.snapshot()).isEqualTo(start);
    Wizard<DataBean> later =
        Wizard.builder(journey.wizard.definition(), start.data())
            .clock(stopped)
            .scheduler(stopped)
            .start();
    assertThat(later.snapshot().marks()).isEmpty();
    covers("moves", journey.wizard.navigation().visits().size() > 2);
  }

  @Property(seed = SEED, tries = 100)
  void nestedCollectionsAreCopiedOnTheWayInAndOut(
      @ForAll @Size(max = 4) List<@Size(max = 4) List<Integer>> rows) {
    List<List<Integer>> given = new ArrayList<>();
    rows.forEach(row -> given.add(new ArrayList<>(row)));
    Wizard<Map<String, Object>> wizard =
        Wizard.start(
            WizardDefinition.createLinearWizard("rows").step("only").build(),
            Map.of("first", given));
    wizard.actions().updateField("second", given);
    wizard
        .actions()
        .updateData(
            data ->
                Map.of("first", data.get("first"), "second", data.get("second"), "third", given));

    spoil(given);
    Stream.of(wizard.state().data(), wizard.state().answers(), wizard.snapshot().data())
        .forEach(data -> data.values().forEach(IsolationTest::spoil));

    assertThat(wizard.state().data())
        .isEqualTo(Map.of("first", rows, "second", rows, "third", rows));
  }

  private static void spoil(Object value) {
    if (value instanceof List<?> list) {
      list.forEach(IsolationTest::spoil);
      list.clear();
    }
  }
}
