package dev.wizardkit.core.guarantees;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.wizardkit.core.NavigationSlice;
import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardSnapshot;
import dev.wizardkit.core.guarantees.Call.Role;
import dev.wizardkit.core.guarantees.Command.Verb;
import dev.wizardkit.core.testing.ManualClock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeoutException;
import java.util.function.UnaryOperator;

/** Plays commands against a session of a blueprint, and keeps a record of what happened. */
final class Journey<T> {
  static final Duration TIME_LIMIT = Duration.ofSeconds(15);

  private record Unfinished(Verb verb, CompletableFuture<Outcome> outcome) {}

  final List<Turn> turns = new ArrayList<>();
  final ManualClock clock = new ManualClock();
  final Callbacks<T> callbacks;
  final Recorder<T> recorder;
  Wizard<T> wizard;

  private final Blueprint blueprint;
  private final Carrier<T> carrier;
  private final Wizard.Builder<T> builder;
  private final List<Unfinished> unfinished = new ArrayList<>();
  private final List<Throwable> surprises = new ArrayList<>();
  private Moment now;
  private String argument;

  Journey(Blueprint blueprint, Carrier<T> carrier, Executor executor) {
    this.blueprint = blueprint;
    this.carrier = carrier;
    callbacks = new Callbacks<>(blueprint, carrier, clock);
    recorder = new Recorder<>(blueprint, carrier, clock);
    T initial = carrier.write(blueprint.initial());
    builder =
        Wizard.builder(new Assembly<>(blueprint, carrier, callbacks).definition(), initial)
            .clock(clock)
            .scheduler(clock)
            .executor(executor)
            .timeout(TIME_LIMIT)
            .use(recorder)
            .onError(this::expectInjected)
            .onStepEnter(
                (data, ctx) -> callbacks.run(Role.ENTER, ctx.step().id(), carrier.take(data)))
            .onStepLeave(
                (data, ctx) -> callbacks.run(Role.LEAVE, ctx.step().id(), carrier.take(data)));
    carrier.scribbleOn(initial);
    for (int i = 0; i < blueprint.middleware(); i++) {
      builder.use(callbacks.middleware("middleware " + i));
    }
    adopt((blueprint.prefilled() ? builder.prefilled() : builder).start());
  }

  static Journey<Carrier.Data> start(Blueprint blueprint) {
    return new Journey<>(blueprint, Carrier.RECORD, Runnable::run);
  }

  static Journey<Carrier.Data> play(Blueprint blueprint, List<Command> commands) {
    Journey<Carrier.Data> journey = start(blueprint);
    commands.forEach(journey::play);
    return journey;
  }

  /** Plays a third of the commands, lets what waits end, and takes the luck out of callbacks. */
  static Journey<Carrier.Data> calmAfter(Blueprint blueprint, List<Command> commands) {
    Journey<Carrier.Data> journey = play(blueprint, commands.subList(0, commands.size() / 3));
    journey.callbacks.calm = true;
    while (!journey.awaited().isEmpty()) {
      journey.awaited().get(0).answer.run();
    }
    return journey;
  }

  List<Commit> commits() {
    return recorder.commits;
  }

  List<Call> awaited() {
    return callbacks.calls.stream().filter(Call::isAwaited).toList();
  }

  /** Goes on in a new session, restored from this one's snapshot. */
  void restore() {
    WizardSnapshot<T> snapshot = wizard.snapshot();
    wizard.close();
    adopt(builder.restore(snapshot));
  }

  private void adopt(Wizard<T> session) {
    wizard = session;
    callbacks.wizard = session;
    now = Moment.of(session, carrier);
  }

  Turn play(Command command) {
    callbacks.command = command;
    argument = "";
    Moment before = now;
    List<Call> awaited = awaited();
    List<Verb> underWay = unfinished.stream().map(Unfinished::verb).toList();
    int calls = callbacks.calls.size();
    int successes = callbacks.successes.size();
    int commits = commits().size();

    Verb verb = verbOf(command, awaited);
    Call answered = verb == Verb.ANSWER ? answer(command) : null;
    CompletableFuture<Outcome> outcome = issue(verb, command);

    List<Outcome> resolved =
        unfinished.stream().map(u -> u.outcome.getNow(null)).filter(Objects::nonNull).toList();
    unfinished.add(new Unfinished(verb, outcome));
    unfinished.removeIf(u -> u.outcome.isDone());
    callbacks.lent.forEach(carrier::scribbleOn);
    callbacks.lent.clear();
    now = Moment.of(wizard, carrier);
    Turn turn =
        new Turn(
            verb,
            argument,
            outcome.getNow(null),
            before,
            now,
            awaited,
            underWay,
            resolved,
            answered,
            since(calls, callbacks.calls),
            since(successes, callbacks.successes),
            since(commits, commits()),
            clock.instant());
    turns.add(turn);
    if (!surprises.isEmpty()) {
      throw new AssertionError("The engine itself failed in " + turn, surprises.get(0));
    }
    return turn;
  }

  /** Keeps a journey from idling while the session waits, or once it has ended. */
  private Verb verbOf(Command command, List<Call> awaited) {
    if (command.roll("instead", 100) >= 60) {
      return command.verb();
    }
    return !now.isActive() ? Verb.RESET : awaited.isEmpty() ? command.verb() : Verb.ANSWER;
  }

  /** Any call that has not answered yet, also one that nobody waits for any more. */
  private Call answer(Command command) {
    List<Call> open =
        callbacks.calls.stream().filter(call -> call.answer != null && !call.answered).toList();
    if (open.isEmpty()) {
      return null;
    }
    Call call = command.pick("call", open);
    call.answer.run();
    return call;
  }

  private CompletableFuture<Outcome> issue(Verb verb, Command command) {
    NavigationSlice<T> navigation = wizard.navigation();
    StepPlan step = blueprint.step(now.current());
    String field = command.pick("field", Blueprint.FIELDS);
    String value = Command.value(command.roll("value", 100));
    return switch (verb) {
      case PROCEED -> proceed(step, command);
      case NEXT -> navigation.goNext();
      case SKIP -> navigation.skip();
      case BACK ->
          navigation.goBack(Integer.parseInt(with(command.pick("n", List.of("1", "1", "2")))));
      case JUMP -> navigation.goToStep(with(command.pick("step", blueprint.steps()).id));
      case SUBMIT -> wizard.actions().submit();
      case FINISH -> wizard.actions().finish();
      case SEND -> send(step, command, setting(Collections.singletonMap(field, value)));
      case EDIT -> completedFuture(edit(with(field), value));
      case REJECT_INPUT ->
          completedFuture(wizard.actions().rejectInput(with(field), "?", "is unreadable"));
      case VALIDATE -> wizard.actions().validate();
      case CANCEL -> wizard.actions().cancel();
      case RESET -> completedFuture(wizard.actions().reset());
      case PAUSE -> completedFuture(wizard.timers().pause());
      case RESUME -> completedFuture(wizard.timers().resume());
      case RESET_TIMER -> completedFuture(wizard.timers().reset());
      case WAIT -> {
        clock.advance(Duration.ofSeconds(1L + command.roll("seconds", 18)));
        yield completedFuture(null);
      }
      case ANSWER -> completedFuture(null);
    };
  }

  /** Null takes the key out of a map, which could otherwise differ where records do not. */
  private Outcome edit(String field, String value) {
    return value == null
        ? wizard.actions().updateData(setting(Collections.singletonMap(field, null)))
        : wizard.actions().updateField(field, value);
  }

  private CompletableFuture<Outcome> proceed(StepPlan step, Command command) {
    Map<String, String> values = new HashMap<>();
    step.fields.forEach(field -> values.put(field, command.pick(field, List.of("x", "y"))));
    if (!step.picky && command.roll("offends", 100) < 30) {
      values.replace(Blueprint.SHARED, Blueprint.TAKEN);
    }
    if (step.showsExtra != null && wizard.state().isHidden(step.id, Blueprint.EXTRA)) {
      values.remove(Blueprint.EXTRA);
    }
    now.closed().forEach(id -> blueprint.step(id).fields.forEach(values::remove));
    UnaryOperator<T> fill = setting(values);
    if (step.waitsForEvent()) {
      return wizard.actions().send("go", fill);
    }
    return step.choices.isEmpty()
        ? wizard.navigation().goNext(fill)
        : wizard.navigation().goNext(with(command.pick("choice", step.choices)), fill);
  }

  private CompletableFuture<Outcome> send(StepPlan step, Command command, UnaryOperator<T> update) {
    String event = with(step.events.isEmpty() ? "go" : command.pick("event", step.events).name());
    return command.roll("updates", 100) < 30
        ? wizard.actions().send(event, update)
        : wizard.actions().send(event);
  }

  UnaryOperator<T> setting(Map<String, String> values) {
    return data -> {
      Map<String, String> changed = carrier.take(data);
      changed.putAll(values);
      return carrier.write(changed);
    };
  }

  private String with(String chosen) {
    argument = chosen;
    return chosen;
  }

  private void expectInjected(Throwable error) {
    if (!(error instanceof TimeoutException) && !"injected".equals(error.getMessage())) {
      surprises.add(error);
    }
  }

  private static <E> List<E> since(int size, List<E> list) {
    return List.copyOf(list.subList(size, list.size()));
  }
}
