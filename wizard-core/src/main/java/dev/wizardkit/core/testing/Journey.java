package dev.wizardkit.core.testing;

import dev.wizardkit.core.Field;
import dev.wizardkit.core.HubPart;
import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.WizardSnapshot;
import dev.wizardkit.core.WizardStatus;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Drives a session in a test, under any test framework. The session runs in English on a {@link
 * ManualClock}. Each command waits for its outcome, for up to 10 seconds of real time.
 *
 * <p>An expectation that does not hold throws an {@link AssertionError} with the path, the errors
 * and what was done. So does whatever call follows a refusal or a callback's failure, unless it is
 * {@link #expectRefused} or {@link #expectFailure}. For one thread.
 *
 * @param <T> the wizard's data
 */
public final class Journey<T> implements AutoCloseable {
  private static final long PATIENCE_SECONDS = 10;

  private final ManualClock clock;
  private final Logbook logbook = new Logbook();
  private final Wizard.Builder<T> settings;
  private Wizard<T> wizard;

  private Journey(Wizard.Builder<T> settings, ManualClock clock) {
    this.clock = clock;
    this.settings = settings.clock(clock).scheduler(clock).onError(logbook::failed);
    this.wizard = settings.start();
  }

  /** Starts with data that has no answers. */
  public static <T> Journey<T> start(WizardDefinition<T> definition) {
    return start(definition, definition.emptyData());
  }

  /** Starts with this data. */
  public static <T> Journey<T> start(WizardDefinition<T> definition, T data) {
    return start(definition, data, settings -> {});
  }

  /** Starts with services, plugins or another locale. Clock and scheduler stay the journey's. */
  public static <T> Journey<T> start(
      WizardDefinition<T> definition, T data, Consumer<Wizard.Builder<T>> configuration) {
    return start(definition, data, new ManualClock(), configuration);
  }

  /** Starts on a clock that the test shares with its services, or has set to a date. */
  public static <T> Journey<T> start(
      WizardDefinition<T> definition,
      T data,
      ManualClock clock,
      Consumer<Wizard.Builder<T>> configuration) {
    Wizard.Builder<T> settings = Wizard.builder(definition, data).locale(Locale.ENGLISH);
    configuration.accept(settings);
    return new Journey<>(settings, clock).pass("start", () -> {});
  }

  /** Sets a field, by its name or path. */
  public Journey<T> fill(String field, @Nullable Object value) {
    return run(
        "fill " + field,
        () -> CompletableFuture.completedFuture(wizard.actions().updateField(field, value)));
  }

  /** Sets a field. */
  public <V extends @Nullable Object> Journey<T> fill(Field<T, V> field, V value) {
    return fill(field.name(), value);
  }

  /** Presses Next. */
  public Journey<T> next() {
    return run("next", () -> wizard.navigation().goNext());
  }

  /** Picks one of the step's choices. */
  public Journey<T> next(String stepId) {
    return run("next to " + stepId, () -> wizard.navigation().goNext(stepId));
  }

  /** Presses Back. */
  public Journey<T> back() {
    return run("back", () -> wizard.navigation().goPrevious());
  }

  /** Presses Skip. */
  public Journey<T> skip() {
    return run("skip", () -> wizard.navigation().skip());
  }

  /** Skips towards one of the step's choices. */
  public Journey<T> skipTo(String stepId) {
    return run("skip to " + stepId, () -> wizard.navigation().skip(stepId));
  }

  /** Presses Add on a repeated section's hub. */
  public Journey<T> addEntry(String hubId) {
    return run("add to " + hubId, () -> wizard.navigation().addEntry(hubId));
  }

  /** Removes an entry of a repeated section, or a row of a list. */
  public Journey<T> removeRow(String list, int index) {
    return run(
        "remove " + list + "[" + index + "]",
        () -> CompletableFuture.completedFuture(wizard.actions().removeRow(list, index)));
  }

  /** Jumps towards a step. */
  public Journey<T> goTo(String stepId) {
    return run("go to " + stepId, () -> wizard.navigation().goToStep(stepId));
  }

  /** Finishes from wherever the session is. */
  public Journey<T> finish() {
    return run("finish", () -> wizard.actions().finish());
  }

  /** Cancels the run. */
  public Journey<T> cancel() {
    return run("cancel", () -> wizard.actions().cancel());
  }

  /** Sends an event as an end user would, and so expects the step to have a button for it. */
  public Journey<T> press(String event) {
    Set<String> buttons = wizard.state().currentStep().buttons().keySet();
    expect(buttons.contains(event), "a button for \"" + event + "\"", "buttons for " + buttons);
    return run("press " + event, () -> wizard.actions().send(event));
  }

  /** Sends an event as the application would. */
  public Journey<T> send(String event) {
    return run("send " + event, () -> wizard.actions().send(event));
  }

  /** Sends an event with an update of the data. */
  public Journey<T> send(String event, UnaryOperator<T> update) {
    return run("send " + event, () -> wizard.actions().send(event, update));
  }

  /** Lets time pass, and timers fire. */
  public Journey<T> advance(Duration duration) {
    return pass("advance " + duration, () -> clock.advance(duration));
  }

  /** Closes the session and goes on in a new one from its snapshot, as a stored draft does. */
  public Journey<T> restore() {
    return pass(
        "restore",
        () -> {
          WizardSnapshot<T> snapshot = wizard.snapshot();
          wizard.close();
          wizard = settings.restore(snapshot);
        });
  }

  /**
   * Expects the session to be on this step, or to have ended on it.
   *
   * @throws IllegalArgumentException if the definition has no such step
   */
  public Journey<T> expectStep(String stepId) {
    return expect(
        wizard.state().matches(stepId),
        "step \"" + stepId + "\"",
        "step \"" + wizard.state().currentStepId() + "\"");
  }

  /** Expects today's answers to lead through just these steps. */
  public Journey<T> expectRoute(String... stepIds) {
    List<String> route = wizard.navigation().route();
    return expect(route.equals(List.of(stepIds)), "the route " + List.of(stepIds), route);
  }

  /** Expects the hub to list parts with just these statuses, in this order. */
  public Journey<T> expectParts(String hubId, HubPart.Status... statuses) {
    List<HubPart> parts = wizard.navigation().parts(hubId);
    return expect(
        parts.stream().map(HubPart::status).toList().equals(List.of(statuses)),
        "parts that are " + List.of(statuses),
        parts);
  }

  /** Expects errors to be shown on just these fields, in any order; {@code ""} is the step. */
  public Journey<T> expectErrors(String field, String... more) {
    Set<String> expected = new TreeSet<>(List.of(more));
    expected.add(field);
    Set<String> shown = new TreeSet<>(wizard.validation().errors().keySet());
    return expect(shown.equals(expected), "errors on " + expected, "errors on " + shown);
  }

  /** Expects this message among those shown on the field. */
  public Journey<T> expectMessage(String field, String message) {
    List<String> shown = wizard.validation().errors().getOrDefault(field, List.of());
    return expect(shown.contains(message), "\"" + message + "\" on " + field, shown);
  }

  /** Expects no errors to be shown. */
  public Journey<T> expectNoErrors() {
    Set<String> shown = wizard.validation().errors().keySet();
    return expect(shown.isEmpty(), "no errors", "errors on " + shown);
  }

  /** Expects a field's value as {@code onComplete} would get it: blank if it was abandoned. */
  public Journey<T> expectAnswer(String field, @Nullable Object value) {
    Object actual = wizard.definition().read(wizard.state().answers(), field);
    return expect(Objects.deepEquals(actual, value), field + " to be " + value, actual);
  }

  /** As {@link #expectAnswer(String, Object)}. */
  public <V extends @Nullable Object> Journey<T> expectAnswer(Field<T, V> field, V value) {
    return expectAnswer(field.name(), value);
  }

  /** Expects {@code onComplete} to have succeeded. */
  public Journey<T> expectCompleted() {
    return expectStatus(WizardStatus.COMPLETED);
  }

  /** Expects the run to be active, or to have ended in this way. */
  public Journey<T> expectStatus(WizardStatus status) {
    WizardStatus actual = wizard.state().status();
    return expect(actual == status, "the status " + status, actual);
  }

  /** Expects the last command to have been refused for this reason. */
  public Journey<T> expectRefused(Outcome.Reason reason) {
    return expect(logbook.excuseRefusal(reason), "a refusal as " + reason, logbook.lastEntry());
  }

  /** Expects a callback to have thrown this, in or after the last command. */
  public Journey<T> expectFailure(Class<? extends Throwable> type) {
    return expect(
        logbook.excuseFailure(type), "a failure with " + type.getName(), logbook.lastEntry());
  }

  /** The session, for whatever the journey has no word for. It is new after {@link #restore()}. */
  public Wizard<T> wizard() {
    return wizard;
  }

  /** Closes the session, and fails on a refusal or a failure that was not expected. */
  @Override
  public void close() {
    wizard.close();
    logbook.requireNoSurprise(wizard);
  }

  private Journey<T> run(String what, Supplier<CompletableFuture<Outcome>> command) {
    logbook.requireNoSurprise(wizard);
    logbook.ran(what, await(what, command.get()));
    await(what, wizard.whenIdle());
    return this;
  }

  private Journey<T> pass(String what, Runnable action) {
    logbook.requireNoSurprise(wizard);
    action.run();
    await(what, wizard.whenIdle());
    logbook.passed(what, wizard.state().currentStepId());
    return this;
  }

  private <V extends @Nullable Object> V await(String what, CompletableFuture<V> future) {
    try {
      return future.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw logbook.report("Interrupted while waiting for \"" + what + "\"", wizard, e);
    } catch (ExecutionException | TimeoutException e) {
      throw logbook.report(
          "\"" + what + "\" had no outcome within " + PATIENCE_SECONDS + " seconds", wizard, e);
    }
  }

  private Journey<T> expect(boolean holds, String expected, @Nullable Object actual) {
    if (!holds) {
      throw logbook.report("Expected " + expected + ", but found " + actual, wizard, null);
    }
    logbook.requireNoSurprise(wizard);
    return this;
  }
}
