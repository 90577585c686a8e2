package dev.wizardkit.forms.model.hubs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.NavigationSlice;
import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.StateSlice;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.drafts.DraftFormat;
import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.model.hubs.HubRoute.Part;
import dev.wizardkit.forms.model.hubs.HubRoute.StepKey;
import dev.wizardkit.forms.model.hubs.HubRoute.Stop;
import dev.wizardkit.forms.model.hubs.Item.Call;
import dev.wizardkit.forms.model.hubs.Item.Kind;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A session beside the model, and what must be true of the two after any command. */
final class HubRun<T extends Person> {
  private static final Validator VALIDATOR =
      Validation.buildDefaultValidatorFactory().getValidator();
  private static final DraftKey KEY = new DraftKey("acme", "root", "one");

  final HubModel model;
  final Person.Form<T> form;
  final List<String> log = new ArrayList<>();
  final Set<String> situations = new HashSet<>();

  /** The hooks of the last command that the model has yet to account for. */
  final List<Call> calls = new ArrayList<>();

  /** A tab left open on every step that there has ever been, each with its permanent id. */
  final Map<StepKey, String> tabs = new HashMap<>();

  Wizard<T> wizard;
  T delivered;

  private final WizardDefinition<T> definition;
  private final DraftFormat<T> format;
  private final boolean listens;
  private final List<Throwable> failures = new ArrayList<>();
  private final List<String> passages = new ArrayList<>();
  private final List<List<?>> states = new ArrayList<>();
  private final List<List<?>> navigations = new ArrayList<>();

  HubRun(HubModel model, Person.Form<T> form, boolean prefilled, boolean listens) {
    this.model = model;
    this.form = form;
    this.listens = listens;
    definition = model.plan.definition(form, calls::add);
    format = DraftFormat.of(definition);
    adopt(
        prefilled
            ? session(model.root.toData(form)).prefilled().start()
            : session(definition.emptyData()).start());
    compare();
  }

  private Wizard.Builder<T> session(T data) {
    return Wizard.builder(definition, data)
        .locale(Locale.ENGLISH)
        .onError(failures::add)
        .onStepEnter((answers, context) -> passages.add("enter " + context.step().id()))
        .onStepLeave((answers, context) -> passages.add("leave " + context.step().id()))
        .onComplete((answers, context) -> delivered = answers);
  }

  private void adopt(Wizard<T> session) {
    wizard = session;
    states.clear();
    navigations.clear();
    if (listens) {
      states.add(valuesOf(wizard.state()));
      navigations.add(valuesOf(wizard.navigation()));
      wizard.onState(state -> states.add(valuesOf(state)));
      wizard.onNavigation(navigation -> navigations.add(valuesOf(navigation)));
    }
  }

  private List<?> valuesOf(StateSlice<T> state) {
    return List.of(
        state.currentStepId(),
        state.status(),
        state.rejectedInputs(),
        Person.Form.RECORD.copy(state.data(), "", (path, value) -> value),
        Person.Form.RECORD.copy(state.answers(), "", (path, value) -> value));
  }

  private List<?> valuesOf(NavigationSlice<T> navigation) {
    return List.of(
        navigation.stepHistory(),
        navigation.route(),
        navigation.visits(),
        navigation.visitedSteps(),
        navigation.availableSteps(),
        navigation.nextSteps(),
        navigation.progress(),
        navigation.isLastStep(),
        navigation.route().stream().map(navigation::stepStatus).toList(),
        navigation.route().stream()
            .filter(id -> definition.step(id).isHub())
            .map(navigation::parts)
            .toList());
  }

  void saveAndRestore() {
    log.add("restore");
    passages.clear();
    List<?> before = valuesOf(wizard.navigation());
    adopt(
        session(definition.emptyData())
            .restore(format.read(KEY, format.write(KEY, wizard.snapshot()))));
    assertThat(valuesOf(wizard.navigation())).as("restored").isEqualTo(before);
    assertThat(passages).as("hooks run by a restore").isEmpty();
    compare();
  }

  /** Gives the session a command, lets the model follow, and compares the two. */
  void play(String name, Supplier<Outcome> command, Consumer<Outcome> follow) {
    Stop from = model.here();
    passages.clear();
    log.add(name + " on " + from);
    Outcome outcome = command.get();
    log.set(
        log.size() - 1,
        name + " on " + from + " -> " + outcome + " " + (calls.isEmpty() ? "" : calls));
    if (!failures.isEmpty()) {
      throw new AssertionError("[failure " + failures.get(0).getClass() + "]", failures.get(0));
    }
    assertThat(outcome).as("outcome").isNotInstanceOf(Outcome.Failed.class);
    follow.accept(outcome);
    compare();
    Stop to = model.here();
    assertThat(passages)
        .as("enter and leave")
        .isEqualTo(
            delivered != null
                ? List.of("leave " + from)
                : to.key().equals(from.key())
                    ? List.of()
                    : List.of("leave " + from, "enter " + to));
    if (outcome instanceof Outcome.Moved moved) {
      assertThat(moved).as("moved").isEqualTo(new Outcome.Moved(from.id, to.id));
    } else if (outcome instanceof Outcome.Invalid invalid) {
      assertThat(invalid.stepId()).as("invalid step").isEqualTo(to.id);
      assertThat(invalid.errors().keySet())
          .as("errors")
          .isEqualTo(wizard.validation().errors().keySet())
          .allMatch(
              path ->
                  to.shown().stream().anyMatch(t -> t.path().equals(path) && !HubRoute.isGood(t))
                      || (to.item.kind == Kind.REPEAT && path.equals(to.listPath())));
    } else if (delivered == null) {
      assertThat(to.key()).as("stayed").isEqualTo(from.key());
    }
  }

  private void compare() {
    HubRoute route = model.route;
    StateSlice<T> state = wizard.state();
    NavigationSlice<T> navigation = wizard.navigation();
    assertThat(calls).as("hooks that were not due").isEmpty();
    assertThat(state.data().flat()).as("data").isEqualTo(model.root.flat());
    assertThat(state.rejectedInputs().keySet())
        .as("rejected")
        .isEqualTo(model.root.rejectedPaths());
    assertThat(navigation.route())
        .as("route")
        .isEqualTo(route.stops.stream().map(s -> s.id).toList());
    assertThat(state.currentStepId()).as("current").isEqualTo(model.here().id);
    if (route.finishes) {
      assertThat(state.answers().flat()).as("answers").isEqualTo(route.answers);
    }
    route.stops.stream()
        .filter(stop -> !stop.parts.isEmpty() || stop.item.kind == Kind.FIXED)
        .forEach(hub -> compareParts(hub, navigation));
    route.all.forEach(
        (key, stop) -> tabs.computeIfAbsent(key, unseen -> navigation.permanentId(stop.id)));
    tabs.forEach(
        (key, id) ->
            assertThat(navigation.currentId(id))
                .as("second tab")
                .isEqualTo(Optional.ofNullable(route.all.get(key)).map(s -> s.id)));
    if (listens) {
      checkHeard(states, valuesOf(state));
      checkHeard(navigations, valuesOf(navigation));
    }
    if (delivered != null) {
      checkDelivery();
    }
  }

  private void compareParts(Stop hub, NavigationSlice<T> navigation) {
    List<Part> listed =
        hub.parts.stream().filter(part -> part.entry() != null || !part.steps().isEmpty()).toList();
    listed.forEach(part -> situations.add(HubRoute.status(part).name()));
    assertThat(
            navigation.parts(hub.id).stream().map(part -> part.id() + part.steps() + part.status()))
        .as("parts")
        .isEqualTo(
            listed.stream().map(part -> part.id() + part.steps() + HubRoute.status(part)).toList());
  }

  private static void checkHeard(List<List<?>> heard, List<?> now) {
    for (; heard.size() > 1; heard.remove(0)) {
      assertThat(heard.get(1)).as("a listener heard no change").isNotEqualTo(heard.get(0));
    }
    assertThat(heard.get(0)).as("a listener missed a change").isEqualTo(now);
  }

  private void checkDelivery() {
    HubRoute route = model.route;
    assertThat(route.finishes).as("the route has an end").isTrue();
    assertThat(delivered.flat()).as("delivered").isEqualTo(route.answers);
    assertThat(route.stops).as("unfinished").noneMatch(Stop::isUnfinished);
    assertThat(route.stops)
        .as("unverified")
        .noneMatch(
            stop ->
                stop.counts
                    && stop.item.has(Item.Rule.VALIDATE_ONCE)
                    && !stop.item.has(Item.Rule.SUBMIT)
                    && !HubRoute.within(stop.prefix, stop.given).equals(stop.mark.verified));
    T whole =
        form.copy(
            delivered,
            "",
            (path, value) ->
                path.matches("(.*\\.)?a") && !route.shown.contains(path) ? "ok" : value);
    assertThat(VALIDATOR.validate(whole)).as("violations").isEmpty();
  }
}
