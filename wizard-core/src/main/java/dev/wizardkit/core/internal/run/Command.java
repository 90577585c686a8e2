package dev.wizardkit.core.internal.run;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.RejectedException;
import dev.wizardkit.core.Subscription;
import dev.wizardkit.core.ValidationResult;
import dev.wizardkit.core.internal.graph.CompletionStages;
import dev.wizardkit.core.internal.graph.Hook;
import dev.wizardkit.core.internal.graph.Refusal;
import dev.wizardkit.core.internal.state.Edit;
import dev.wizardkit.core.internal.state.State;
import java.time.Duration;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A command that may have to wait, and the one loop that drives its {@linkplain Phase phases}. It
 * runs on the caller's thread until it waits, and then on the thread that completes what it waited
 * for. It is over when it has an outcome, or when the session supersedes it.
 */
public abstract class Command<T> {
  /** What to do with an answer that was waited for. */
  @FunctionalInterface
  interface Then<V extends @Nullable Object> {
    Phase run(V value) throws Exception;
  }

  final Session<T> session;
  final CompletableFuture<Outcome> outcome = new CompletableFuture<>();

  /** The state as this command has made it so far. Nobody else sees it before the commit. */
  State<T> work;

  /** How often the present phase has given {@link Phase#AGAIN}: its place among hooks or steps. */
  int round;

  // These two are written under the session's lock.
  volatile boolean over;
  int loading = LoadingFlags.IDLE;

  /** Set once it has asked about a {@code validateOnce()} step, which may not be asked twice. */
  volatile boolean proving;

  /** A check that was proving when this command was admitted, and whose answer it waits for. */
  @Nullable Command<T> predecessor;

  private Phase phase = Phase.BEGIN;

  /** Users' stages and their time limits. */
  private volatile @Nullable Queue<Subscription> waits;

  Command(Session<T> session) {
    this.session = session;
    this.work = session.state();
  }

  abstract Phase run(Phase phase) throws Exception;

  /** Whether it needs the session to itself. Checks do not. */
  boolean isExclusive() {
    return true;
  }

  /** What must not wait for a predecessor. */
  void prepare() {}

  boolean mayValidate() {
    return true;
  }

  /** The flags that are up while it waits for this activity. */
  int flags(int activity) {
    return activity;
  }

  /** Runs once the command's last change is committed, before listeners hear of it. */
  void ended(Outcome result) {}

  /** Whether an {@link Outcome.Invalid} of this command is shown to the user. */
  boolean showsErrors() {
    return true;
  }

  Phase rejected(RejectedException rejection) {
    return fail(rejection, true);
  }

  Phase refused(Outcome.Refused refusal) {
    return end(refusal);
  }

  /** Runs the command if the session admits it. */
  public final CompletableFuture<Outcome> start() {
    HookQueue.catchUp(session);
    Outcome refusal = session.admit(this);
    if (refusal != null) {
      outcome.complete(refusal);
      return outcome;
    }
    drive(null);
    // The caller may cancel what it gets, and the session must not mistake that for the end.
    return outcome.isDone() ? outcome : outcome.copy();
  }

  private Phase afterPredecessor() throws Exception {
    prepare();
    return predecessor == null
        ? Phase.BEGIN
        : when(
            predecessor.outcome,
            LoadingFlags.VALIDATING,
            ignored -> {
              work = session.state();
              return Phase.BEGIN;
            });
  }

  /** Takes what to resume with, or null to begin. */
  private void drive(@Nullable Callable<Phase> first) {
    Callable<Phase> resumption = first;
    while (!over) {
      try {
        Phase next = resumption == null ? afterPredecessor() : resumption.call();
        while (next == Phase.ENTER || (next != Phase.STOP && !over)) {
          round = next == Phase.AGAIN ? round + 1 : 0;
          phase = next == Phase.AGAIN ? phase : next;
          next = run(phase);
        }
        return;
      } catch (Throwable thrown) {
        resumption = recovery(thrown);
        if (resumption == null) {
          return;
        }
      }
    }
  }

  /** Makes it the present phase, unless the command is over. */
  final boolean begins(Phase next) {
    if (phase != next) {
      phase = next;
      round = 0;
    }
    return !over;
  }

  private @Nullable Callable<Phase> recovery(Throwable thrown) {
    if (thrown instanceof InterruptedException) {
      Thread.currentThread().interrupt();
    }
    Throwable cause = CompletionStages.unwrap(thrown);
    if (cause instanceof Refusal refusal) {
      return () -> refused(refusal.outcome);
    } else if (cause instanceof RejectedException rejection) {
      return () -> rejected(rejection);
    }
    fail(cause, true);
    return null;
  }

  /** Ends without a change. */
  final Phase end(Outcome result) {
    return end(result, state -> state);
  }

  /** Ends with a quick, pure change to the live state. */
  final Phase end(Outcome result, UnaryOperator<State<T>> change) {
    return session.finish(this, change, result, null) ? announce(result) : Phase.STOP;
  }

  /** Ends on the current step, showing the errors. */
  final Phase endInvalid(ValidationResult result) {
    return end(
        new Outcome.Invalid(work.current().id(), result.errors()),
        state -> state.withErrors(result.errors()));
  }

  final Phase fail(Throwable cause, boolean reports) {
    Outcome failed = new Outcome.Failed(cause);
    if (!session.finish(this, state -> state, failed, null)) {
      return Phase.STOP;
    }
    if (reports) {
      session.report(cause);
    }
    return announce(failed);
  }

  /**
   * All that follows the commit. Whatever fails here, the listeners hear and the caller gets the
   * outcome.
   */
  final Phase announce(Outcome result) {
    try {
      release();
      ended(result);
    } catch (Throwable e) {
      session.report(e);
    } finally {
      session.settle();
      outcome.complete(result);
    }
    return Phase.STOP;
  }

  /**
   * Runs a hook on the state, and gives the phase another round with the fields that it changed.
   */
  final Phase runHook(
      Hook<T, T> hook, State<T> state, boolean finishing, int activity, Consumer<State<T>> changed)
      throws Exception {
    return await(
        hook.run(state.answers(), state.context(state.current(), finishing)),
        activity,
        returned -> {
          if (returned != null) {
            changed.accept(new Edit<>(state).merge(returned).trusted());
          }
          return Phase.AGAIN;
        });
  }

  /** Waits for a user's stage, within the time limit. */
  final <V extends @Nullable Object> Phase await(
      CompletionStage<V> stage, int activity, Then<V> then) throws Exception {
    return when(limited(stage), activity, then);
  }

  /** Goes on when the future is done: at once if it is, and with the flags up if not. */
  @SuppressWarnings("FutureReturnValueIgnored") // The callback handles every result.
  final <V extends @Nullable Object> Phase when(
      CompletableFuture<V> future, int activity, Then<V> then) throws Exception {
    if (!future.isDone()) {
      session.waiting(this, flags(activity));
    }
    if (future.isDone()) {
      return over ? Phase.STOP : then.run(future.join());
    }
    future.whenComplete((value, thrown) -> drive(() -> then.run(future.join())));
    return Phase.STOP;
  }

  /** Puts the time limit on a user's stage, and cancels the stage when the command is over. */
  @SuppressWarnings("FutureReturnValueIgnored") // The callbacks pass on every result.
  final <V extends @Nullable Object> CompletableFuture<V> limited(CompletionStage<V> stage) {
    CompletableFuture<V> source =
        requireNonNull(stage, "An async callback gave null instead of a CompletionStage")
            .toCompletableFuture();
    if (source.isDone()) {
      return source;
    }
    CompletableFuture<V> answer = new CompletableFuture<>();
    Duration limit = work.settings().timeout;
    hold(() -> source.cancel(true));
    Subscription timeLimit =
        work.settings()
            .scheduler
            .schedule(
                limit,
                () ->
                    answer.completeExceptionally(
                        new TimeoutException("A callback gave no answer within " + limit)));
    hold(timeLimit);
    source.whenComplete(
        (value, thrown) -> {
          try {
            timeLimit.close();
          } finally {
            if (thrown == null) {
              answer.complete(value);
            } else {
              answer.completeExceptionally(thrown);
            }
          }
        });
    return answer;
  }

  private void hold(Subscription wait) {
    Queue<Subscription> held = waits;
    if (held == null) {
      held = new ConcurrentLinkedQueue<>();
      waits = held;
    }
    held.add(wait);
    if (over) {
      release();
    }
  }

  /** Cancels whatever the command still waits for, once it is over. */
  final void release() {
    Queue<Subscription> held = waits;
    if (held != null) {
      for (Subscription wait = held.poll(); wait != null; wait = held.poll()) {
        session.isolated(wait::close);
      }
    }
  }
}
