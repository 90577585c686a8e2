package dev.wizardkit.core.guarantees;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.LoadingSlice;
import dev.wizardkit.core.NavigationSlice;
import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.StateSlice;
import dev.wizardkit.core.Wizard;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;

/** Guarantee 6: listeners hear changes only. */
@StatisticsReport(onFailureOnly = true)
class ListenersTest extends RandomJourneys {
  @Property(seed = SEED)
  void eachListenerHearsOfEveryChangeToItsSliceAndOfNothingElse(
      @ForAll("blueprints") Blueprint blueprint, @ForAll("commands") List<Command> commands) {
    Journey<Carrier.Data> journey = Journey.start(blueprint);
    Audience audience = new Audience(journey.wizard, blueprint);
    for (Command command : commands) {
      int heard = audience.log.size();
      Turn turn = journey.play(command);
      assertThat(audience.repeats).as("%s", turn).isEmpty();
      assertThat(audience.lastSeen).as("%s", turn).isEqualTo(audience.slices());
      List<String> fired =
          audience.log.subList(heard, audience.log.size()).stream().map(Map.Entry::getKey).toList();
      for (String slice : List.of("state", "validation", "navigation", "watch")) {
        assertThat(Collections.frequency(fired, slice)).isLessThanOrEqualTo(turn.commits().size());
        covers("leaves " + slice + " alone", !turn.commits().isEmpty() && !fired.contains(slice));
        covers("changes " + slice, fired.contains(slice));
      }
      boolean waited =
          !turn.awaited().isEmpty() || turn.calls().stream().anyMatch(c -> c.answer != null);
      if (covers("raises or lowers a flag", fired.contains("loading"))) {
        assertThat(waited).as("%s", turn).isTrue();
      }
      assertThat(Audience.view(journey.wizard.loading()).contains(true))
          .as("%s", turn)
          .isEqualTo(!journey.awaited().isEmpty());
    }
  }

  @Property(seed = SEED)
  void aSlowExecutorDeliversTheSameInTheSameOrder(
      @ForAll("blueprints") Blueprint blueprint, @ForAll("commands") List<Command> commands) {
    Queue<Runnable> executor = new ArrayDeque<>();
    Journey<Carrier.Data> direct = Journey.start(blueprint);
    Journey<Carrier.Data> slow = new Journey<>(blueprint, Carrier.RECORD, executor::add);
    Audience expected = new Audience(direct.wizard, blueprint);
    Audience late = new Audience(slow.wizard, blueprint);
    for (Command command : commands) {
      direct.play(command);
      int heard = late.log.size();
      slow.play(command);
      assertThat(late.log).hasSize(heard);
      if (command.roll("delivers", 5) == 0) {
        runAll(executor);
        covers("delivers a backlog", late.log.size() > heard + 5);
      }
    }
    runAll(executor);
    assertThat(late.log).isEqualTo(expected.log);
  }

  @Property(seed = SEED)
  void aListenerThatEditsDoesNotUpsetTheOrderForOthers(
      @ForAll("blueprints") Blueprint blueprint, @ForAll("commands") List<Command> commands) {
    Journey<Carrier.Data> journey = Journey.start(blueprint);
    Wizard<Carrier.Data> wizard = journey.wizard;
    wizard.onState(
        state ->
            covers(
                "edits",
                wizard.actions().updateField(Blueprint.NOTE, "x") instanceof Outcome.Stayed));
    Audience audience = new Audience(wizard, blueprint);
    for (Command command : commands) {
      Turn turn = journey.play(command);
      assertThat(audience.repeats).as("%s", turn).isEmpty();
      assertThat(audience.lastSeen).as("%s", turn).isEqualTo(audience.slices());
    }
  }

  private static void runAll(Queue<Runnable> executor) {
    while (!executor.isEmpty()) {
      executor.remove().run();
    }
  }

  /** Listens to every slice, and compares what they say, never the slices themselves. */
  private static final class Audience {
    final List<Map.Entry<String, Object>> log = new ArrayList<>();
    final List<String> repeats = new ArrayList<>();
    final Map<String, Object> lastSeen;
    private final Wizard<Carrier.Data> wizard;
    private final Blueprint blueprint;

    Audience(Wizard<Carrier.Data> wizard, Blueprint blueprint) {
      this.wizard = wizard;
      this.blueprint = blueprint;
      lastSeen = new HashMap<>(slices());
      wizard.onState(state -> hear("state", view(state)));
      wizard.onValidation(validation -> hear("validation", validation.errors()));
      wizard.onNavigation(navigation -> hear("navigation", view(navigation)));
      wizard.onLoading(loading -> hear("loading", view(loading)));
      wizard.watch(Carrier.Data::a, a -> hear("watch", Optional.ofNullable(a)));
    }

    Map<String, Object> slices() {
      return Map.of(
          "state", view(wizard.state()),
          "validation", wizard.validation().errors(),
          "navigation", view(wizard.navigation()),
          "loading", view(wizard.loading()),
          "watch", Optional.ofNullable(wizard.state().data().a()));
    }

    private void hear(String slice, Object value) {
      log.add(Map.entry(slice, value));
      if (value.equals(lastSeen.put(slice, value))) {
        repeats.add(slice);
      }
    }

    private static List<Object> view(StateSlice<?> state) {
      return List.of(
          state.currentStepId(),
          state.status(),
          state.data(),
          state.answers(),
          state.rejectedInputs());
    }

    private static List<Boolean> view(LoadingSlice loading) {
      return List.of(loading.isValidating(), loading.isSubmitting(), loading.isNavigating());
    }

    private List<Object> view(NavigationSlice<?> n) {
      return List.of(
          List.of(n.canGoNext(), n.canGoPrevious(), n.canSkip(), n.isFirstStep(), n.isLastStep()),
          List.of(n.stepHistory(), n.visitedSteps(), n.availableSteps(), n.route(), n.nextSteps()),
          n.visits(),
          n.progress(),
          Stream.of("go", "force", "again", "redo").filter(n::can).toList(),
          blueprint.steps().stream()
              .map(s -> List.of(n.stepStatus(s.id), n.isClosed(s.id)))
              .toList());
    }
  }
}
