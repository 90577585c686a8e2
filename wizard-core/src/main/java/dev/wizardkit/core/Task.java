package dev.wizardkit.core;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeoutException;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A command that may have to wait. It runs on the caller's thread until it does, and then on the
 * thread that completes what it waited for. It is over when it has an outcome, or when the session
 * supersedes it.
 */
abstract class Task<T> {
  /** What comes after a wait. */
  @FunctionalInterface
  interface Then<V extends @Nullable Object> {
    void run(V value) throws Exception;
  }

  final Session<T> session;
  final CompletableFuture<Outcome> outcome = new CompletableFuture<>();

  /** The state as this task has made it so far. Nobody else sees it before the commit. */
  State<T> work;

  // These two are written under the session's lock.
  volatile boolean over;
  LoadingSlice loading = LoadingSlice.IDLE;

  /** Set once it has asked about a {@code validateOnce()} step, which may not be asked twice. */
  volatile boolean proving;

  /** A check that was proving when this task was admitted, and whose answer it waits for. */
  @Nullable Task<T> predecessor;

  /** Users' stages and their time limits. */
  private volatile @Nullable Queue<Subscription> waits;

  Task(Session<T> session) {
    this.session = session;
    this.work = session.state();
  }

  /** Whether it needs the session to itself. Checks do not. */
  abstract boolean isExclusive();

  /** What must not wait for a predecessor. */
  void prepare() {}

  abstract void run() throws Exception;

  boolean mayValidate() {
    return true;
  }

  /** The flags that are up while it waits for this activity. */
  LoadingSlice flags(LoadingSlice activity) {
    return activity;
  }

  /** What it commits when it ends, given the live state. Quick and pure. */
  State<T> committed(State<T> live) {
    return live;
  }

  /** Runs once the task's last change is committed, before listeners hear of it. */
  void ended(Outcome result) {}

  /** The move that its last change makes, if plugins need to be told. */
  @Nullable Move<T> move() {
    return null;
  }

  /** Whether an {@link Outcome.Invalid} of this task is shown to the user. */
  boolean showsErrors() {
    return true;
  }

  void rejected(RejectedException rejection) throws Exception {
    failed(rejection);
  }

  void refused(Outcome.Refused refusal) {
    end(refusal);
  }

  void failed(Throwable cause) {
    end(new Outcome.Failed(cause));
  }

  /** Runs the task if the session admits it. */
  final CompletableFuture<Outcome> start() {
    Outcome refusal = session.admit(this);
    if (refusal != null) {
      outcome.complete(refusal);
      return outcome;
    }
    try {
      prepare();
      if (!over) {
        runAfterPredecessor();
      }
    } catch (Throwable e) {
      abort(e);
    }
    // The caller may cancel what it gets, and the session must not mistake that for the end.
    return outcome.isDone() ? outcome : outcome.copy();
  }

  private void runAfterPredecessor() throws Exception {
    if (predecessor == null) {
      run();
    } else {
      when(
          predecessor.outcome,
          LoadingSlice.VALIDATING,
          ignored -> {
            work = session.state();
            run();
          });
    }
  }

  private void abort(Throwable thrown) {
    if (thrown instanceof InterruptedException) {
      Thread.currentThread().interrupt();
    }
    Throwable cause = Stages.unwrap(thrown);
    if (cause instanceof Refusal refusal) {
      refused(refusal.outcome);
    } else if (cause instanceof RejectedException rejection) {
      resume(this::rejected, rejection);
    } else {
      failed(cause);
    }
  }

  /** Ends without a change. */
  final void end(Outcome result) {
    end(result, state -> state);
  }

  /** Ends with a quick, pure change to the live state. */
  final void end(Outcome result, UnaryOperator<State<T>> change) {
    end(result, change, true);
  }

  final void endUnreported(Outcome.Failed failure) {
    end(failure, state -> state, false);
  }

  private void end(Outcome result, UnaryOperator<State<T>> change, boolean reports) {
    if (session.finish(this, change, result)) {
      release();
      if (reports && result instanceof Outcome.Failed failed) {
        session.report(failed.cause());
      }
      ended(result);
      session.settle();
      outcome.complete(result);
    }
  }

  /** Ends on the current step, showing the errors. */
  final void endInvalid(ValidationResult result) {
    end(
        new Outcome.Invalid(work.current().id(), result.errors()),
        state -> state.withErrors(result.errors()));
  }

  /** Waits for a user's stage, within the time limit. */
  final <V extends @Nullable Object> void await(
      CompletionStage<V> stage, LoadingSlice activity, Then<V> then) throws Exception {
    when(limited(stage), activity, then);
  }

  /** Puts the time limit on a user's stage, and cancels the stage when the task is over. */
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
    Subscription alarm =
        work.settings()
            .scheduler
            .schedule(
                limit,
                () ->
                    answer.completeExceptionally(
                        new TimeoutException("A callback gave no answer within " + limit)));
    hold(alarm);
    source.whenComplete(
        (value, thrown) -> {
          alarm.close();
          if (thrown == null) {
            answer.complete(value);
          } else {
            answer.completeExceptionally(thrown);
          }
        });
    return answer;
  }

  /** Goes on when the future is done: at once if it is, and with the flags up if not. */
  @SuppressWarnings("FutureReturnValueIgnored") // The callback handles every result.
  final <V extends @Nullable Object> void when(
      CompletableFuture<V> future, LoadingSlice activity, Then<V> then) throws Exception {
    if (!future.isDone()) {
      session.waiting(this, flags(activity));
      future.whenComplete((value, thrown) -> resume(done -> then.run(done.join()), future));
    } else if (!over) {
      then.run(future.join());
    }
  }

  private <V> void resume(Then<V> then, V value) {
    try {
      if (!over) {
        then.run(value);
      }
    } catch (Throwable e) {
      abort(e);
    }
  }

  /** Runs hooks in order on the working state, and takes the fields that each changed. */
  final void runHooks(
      List<DataHook<T>> hooks,
      Node<T> step,
      boolean finishing,
      LoadingSlice activity,
      Then<State<T>> then)
      throws Exception {
    if (hooks.isEmpty()) {
      then.run(work);
      return;
    }
    await(
        hooks.get(0).run(work.answers(), work.context(step, finishing)),
        activity,
        returned -> {
          if (returned != null) {
            work = new Edit<>(work).merge(returned).trusted();
          }
          runHooks(hooks.subList(1, hooks.size()), step, finishing, activity, then);
        });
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

  /** Cancels whatever the task still waits for, once it is over. */
  final void release() {
    Queue<Subscription> held = waits;
    if (held != null) {
      for (Subscription wait = held.poll(); wait != null; wait = held.poll()) {
        wait.close();
      }
    }
  }
}
