package dev.wizardkit.core;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.wizardkit.core.internal.data.DataField;
import dev.wizardkit.core.internal.data.ValueRefusedException;
import dev.wizardkit.core.internal.graph.Refusal;
import dev.wizardkit.core.internal.route.HubNavigation;
import dev.wizardkit.core.internal.route.InitialState;
import dev.wizardkit.core.internal.route.MovePlanner;
import dev.wizardkit.core.internal.run.CheckCommand;
import dev.wizardkit.core.internal.run.Lifecycle;
import dev.wizardkit.core.internal.run.NavigationCommand;
import dev.wizardkit.core.internal.run.Session;
import dev.wizardkit.core.internal.run.TriggerCommand;
import dev.wizardkit.core.internal.state.Edit;
import dev.wizardkit.core.internal.state.EngineMessages;
import dev.wizardkit.core.internal.state.Outcomes;
import dev.wizardkit.core.internal.state.Run;
import dev.wizardkit.core.internal.state.State;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The commands that edit, check and end a session. Safe from any thread. An edit that changes
 * something supersedes a command that is waiting, and is refused while {@code onSubmit} or {@code
 * onComplete} runs. Futures never complete exceptionally.
 *
 * @param <T> the wizard's data
 */
public final class Actions<T> {
  final Session<T> session;

  Actions(Session<T> session) {
    this.session = session;
  }

  /**
   * Sets a field. If the data's constructor or setter throws on the value, it is kept as rejected
   * input, and the outcome is {@link Outcome.Invalid}.
   *
   * @param field a name or a path; a row number equal to the list's size adds a row
   * @throws IllegalArgumentException for an unknown field or a value of the wrong type
   */
  public Outcome updateField(String field, @Nullable Object value) {
    DataField<T> target = field(field);
    Object accepted = target.accept(value);
    return setsAlone(target, accepted) ? Outcomes.STAYED : edit(edit -> edit.set(target, accepted));
  }

  /** As {@link #updateField(String, Object)}. The value's type is checked when this runs. */
  public <V extends @Nullable Object> Outcome updateField(Field<T, V> field, V value) {
    return updateField(field.name(), value);
  }

  /**
   * Sets several fields in one commit, each as by {@link #updateField(String, Object)}. A {@link
   * RejectedInput} as a value is taken as by {@link #rejectInput}.
   */
  public Outcome updateFields(Map<String, ? extends @Nullable Object> values) {
    Map<DataField<T>, @Nullable Object> accepted = new LinkedHashMap<>();
    Map<String, RejectedInput> rejected = new LinkedHashMap<>();
    values.forEach(
        (name, value) -> {
          DataField<T> target = field(name);
          if (value instanceof RejectedInput input) {
            rejected.put(name, input);
          } else {
            accepted.put(target, target.accept(value));
          }
        });
    return edit(edit -> rejected.forEach(edit.setAll(accepted)::reject));
  }

  /**
   * Replaces the data by a function of it. The function may run again if another thread gets in
   * between.
   */
  public Outcome updateData(UnaryOperator<T> update) {
    requireNonNull(update, "update");
    return edit(edit -> edit.update(update));
  }

  /** Replaces the data, and forgets all rejected input. */
  public Outcome setData(T data) {
    return edit(edit -> edit.replace(data).forgetRejected());
  }

  /**
   * Keeps text that could not become the field's value. The step is invalid with this message until
   * the field is set. Like any error, it is shown once a validation has run.
   */
  public Outcome rejectInput(String field, String text, String message) {
    return updateFields(
        Map.of(
            field,
            new RejectedInput(requireNonNull(text, "text"), requireNonNull(message, "message"))));
  }

  /** Adds a row without answers to a list. */
  public Outcome addRow(String list) {
    DataField<T> target = field(list);
    return edit(
        edit -> {
          HubNavigation.requireNotFixed(session.state(), list);
          edit.addRow(target);
        });
  }

  /**
   * Removes a row from a list, or an entry from a repeated section. Those after it keep their
   * errors, rejected input, passed steps and hook results. If the session is in that entry, it
   * moves to the hub.
   *
   * @throws IllegalArgumentException if there is no such row
   */
  public Outcome removeRow(String list, int index) {
    DataField<T> target = field(list);
    return edit(
        edit -> {
          HubNavigation.requireNotFixed(session.state(), list);
          edit.removeRow(target, index);
        });
  }

  /** Begins a new run from the data that this one started with, also after the end. */
  public Outcome reset() {
    return session.atOnce(true, before -> tryReset(before, before.run.initialData));
  }

  /** Begins a new run from the given data, also after the end. */
  public Outcome reset(T data) {
    T accepted = session.state().model().accept(data);
    return session.atOnce(true, before -> tryReset(before, accepted));
  }

  /** Validates the current step and shows its errors: {@link Outcome.Stayed} if there are none. */
  public CompletableFuture<Outcome> validate() {
    return new CheckCommand<>(session, CheckCommand.Question.VALIDATE).start();
  }

  /**
   * Validates every open step on the route, passed or not, and shows nothing: {@link
   * Outcome.Stayed}, or {@link Outcome.Invalid} with the first invalid step and the errors of all.
   */
  public CompletableFuture<Outcome> validateAll() {
    return new CheckCommand<>(session, CheckCommand.Question.VALIDATE_ALL).start();
  }

  /**
   * Whether {@link #submit()} would pass its checks now. Shows nothing; false if the question is
   * overtaken.
   */
  public CompletableFuture<Boolean> canSubmit() {
    return ask(CheckCommand.Question.CAN_SUBMIT);
  }

  /**
   * Whether {@link #finish()} would reach {@code onComplete} now. Shows nothing; false if it is
   * overtaken.
   */
  public CompletableFuture<Boolean> canFinish() {
    return ask(CheckCommand.Question.CAN_FINISH);
  }

  /**
   * Validates the current step and runs its {@code onSubmit} without moving. On the last step it
   * finishes.
   */
  public CompletableFuture<Outcome> submit() {
    return NavigationCommand.submit(session);
  }

  /**
   * Leaves the current step as {@code goNext} does, and checks the whole route. Completes if every
   * step is passed and valid, and otherwise moves to the first that is not.
   */
  public CompletableFuture<Outcome> finish() {
    return NavigationCommand.forward(session, Move.Cause.FINISH, null, null);
  }

  /**
   * Ends the run without a result. The data stays readable. Like {@link #reset()}, it is refused
   * from a {@code noCancel()} step on.
   */
  public CompletableFuture<Outcome> cancel() {
    return completedFuture(session.atOnce(false, this::tryCancel));
  }

  /** Takes the current step's first transition for the event whose guards hold. */
  public CompletableFuture<Outcome> send(String event) {
    return TriggerCommand.send(session, event, null);
  }

  /**
   * As {@link #send(String)}, with an update that guards and validators see, and that stands only
   * if the move does.
   */
  public CompletableFuture<Outcome> send(String event, UnaryOperator<T> update) {
    return TriggerCommand.send(session, event, requireNonNull(update, "update"));
  }

  private CompletableFuture<Boolean> ask(CheckCommand.Question question) {
    return new CheckCommand<>(session, question)
        .start()
        .thenApply(outcome -> outcome instanceof Outcome.Stayed);
  }

  private DataField<T> field(String name) {
    return session.state().field(name);
  }

  /** The short way for the commonest edit, from which nothing follows. False if it did nothing. */
  private boolean setsAlone(DataField<T> field, @Nullable Object value) {
    State<T> before = session.state();
    if (!Edit.hasNoConsequences(before)) {
      return false;
    }
    T data;
    try {
      data = field.set(before.data, value);
    } catch (ValueRefusedException e) {
      return false;
    }
    return data != before.data && session.replace(before, before.withData(data), null, () -> {});
  }

  private Outcome edit(Consumer<Edit<T>> change) {
    return session.atOnce(false, before -> tryEdit(before, change));
  }

  private @Nullable Outcome tryEdit(State<T> before, Consumer<Edit<T>> change) {
    Edit<T> edit = new Edit<>(before);
    State<T> after;
    try {
      change.accept(edit);
      after = session.rechecked(before, edit.guardedBetweenMoves());
    } catch (Refusal closed) {
      return closed.outcome;
    } catch (ValueRefusedException e) {
      // No one value is to blame: the data refuses an empty row, or a field that was emptied.
      return new Outcome.Invalid(
          before.current().id(), EngineMessages.NOT_ACCEPTED.on("", before).errors());
    }
    if (!edit.leavesEntry()) {
      return after == before || session.replace(before, after, null, () -> {})
          ? edit.outcome()
          : null;
    }
    State<T> onHub = after.withErrors(Map.of());
    Move<T> move = before.moveTo(onHub, Move.Cause.BACK, null);
    return session.replace(before, onHub, move, () -> Lifecycle.displaced(session, before, onHub))
        ? new Outcome.Moved(before.current().id(), onHub.current().id())
        : null;
  }

  private @Nullable Outcome tryCancel(State<T> before) {
    if (!MovePlanner.mayCancel(before)) {
      return Outcomes.NO_CANCEL;
    }
    return Lifecycle.endInPlace(session, before, WizardStatus.CANCELLED, Move.Cause.CANCEL)
        ? Outcomes.CANCELLED
        : null;
  }

  private @Nullable Outcome tryReset(State<T> before, T data) {
    if (before.isActive() && !MovePlanner.mayCancel(before)) {
      return Outcomes.NO_CANCEL;
    }
    Run<T> old = before.run;
    State<T> after =
        InitialState.of(
            new Run<>(old.definition, old.router, old.settings, data, old.prefilled, null));
    Move<T> move = before.isActive() ? before.moveTo(after, Move.Cause.RESET, null) : null;
    if (!session.replace(before, after, move, () -> Lifecycle.reset(session, before, after))) {
      return null;
    }
    return after.current() == before.current()
        ? Outcomes.STAYED
        : new Outcome.Moved(before.current().id(), after.current().id());
  }
}
