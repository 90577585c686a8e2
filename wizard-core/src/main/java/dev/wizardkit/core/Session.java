package dev.wizardkit.core;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.wizardkit.core.WizardSnapshot.Timer;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Holds the live state, and decides who may change it. No callback of a user runs under its lock:
 * changes are prepared outside, and listeners are called by {@link #settle()} afterwards.
 */
final class Session<T> {
  private static final System.Logger LOG = System.getLogger(Wizard.class.getName());

  final Wizard<T> wizard;
  private final @Nullable Alarm<T> alarm;

  // Written under the lock.
  private volatile State<T> state;
  private volatile LoadingSlice loading = LoadingSlice.IDLE;
  private volatile @Nullable Notifier<T> notifier;
  private volatile boolean closed;

  /** While set, the exclusive task is running a hook with effects, and cannot be superseded. */
  private volatile boolean locked;

  /**
   * The flags of a hook that is being called. Listeners hear of them only if it has to be waited
   * for.
   */
  private volatile LoadingSlice inHook = LoadingSlice.IDLE;

  private @Nullable Task<T> exclusive;
  private List<Task<T>> checks = List.of();

  Session(Wizard<T> wizard, State<T> state) {
    this.wizard = wizard;
    this.state = state;
    this.alarm =
        state.graph().hasTimers && state.settings().host == null ? new Alarm<>(this) : null;
    this.notifier =
        state.settings().plugins.isEmpty() ? null : new Notifier<>(this, state, loading);
  }

  State<T> state() {
    return state;
  }

  LoadingSlice loading() {
    return locked ? loading.plus(inHook) : loading;
  }

  boolean isClosed() {
    return closed;
  }

  /** Null if the task may run, and otherwise the refusal. */
  @Nullable Outcome admit(Task<T> task) {
    List<Task<T>> superseded = List.of();
    synchronized (this) {
      if (closed || !state.isActive()) {
        return Outcomes.ENDED;
      } else if (exclusive != null) {
        return Outcomes.BUSY;
      }
      task.work = state;
      Task<T> proving = checks.isEmpty() || !task.mayValidate() ? null : provingCheck();
      task.predecessor = proving;
      if (task.isExclusive()) {
        superseded = takeTasksBut(proving);
        exclusive = task;
      } else {
        checks = Settings.plus(checks, task);
      }
    }
    abandon(superseded);
    return null;
  }

  /** Raises the task's flags. */
  void waiting(Task<T> task, LoadingSlice flags) {
    synchronized (this) {
      task.loading = flags;
      publish(null, null);
    }
    flush();
  }

  /** False if the task has been superseded. */
  synchronized boolean lock(Task<T> task, LoadingSlice flags) {
    if (!task.over) {
      inHook = flags;
      locked = true;
    }
    return !task.over;
  }

  /** False if the task cannot go on, because the session was closed meanwhile. */
  boolean unlock(Task<T> task) {
    synchronized (this) {
      if (task.over) {
        return false;
      } else if (!closed) {
        locked = false;
        return true;
      }
    }
    task.end(Outcomes.SUPERSEDED);
    return false;
  }

  /**
   * Changes the state in the middle of a task. Listeners hear of it when the task waits or ends.
   */
  synchronized void keep(Task<T> task, UnaryOperator<State<T>> change) {
    if (!task.over) {
      state = change.apply(state);
    }
  }

  /** Commits the task's last change; false if it has been superseded. */
  synchronized boolean finish(Task<T> task, UnaryOperator<State<T>> change, Outcome result) {
    if (task.over) {
      return false;
    }
    state = task.committed(change.apply(state));
    task.over = true;
    if (task == exclusive) {
      exclusive = null;
      locked = false;
    } else {
      checks = checks.stream().filter(check -> check != task).toList();
    }
    publish(
        task.move(),
        task.showsErrors() && result instanceof Outcome.Invalid invalid ? invalid : null);
    return true;
  }

  /** Null if a command that acts at once may go ahead, and otherwise the refusal. */
  @Nullable Outcome refusal(boolean evenAfterTheEnd) {
    if (closed || !(evenAfterTheEnd || state.isActive())) {
      return Outcomes.ENDED;
    }
    return locked ? Outcomes.BUSY : null;
  }

  /**
   * Commits a change that supersedes all tasks; false if the session has moved on since it was
   * prepared.
   */
  boolean replace(State<T> expected, State<T> next, @Nullable Move<T> move, Runnable afterCommit) {
    List<Task<T>> superseded;
    synchronized (this) {
      if (state != expected || locked || closed) {
        return false;
      }
      state = next;
      superseded = takeTasksBut(null);
      publish(move, null);
    }
    release(superseded);
    afterCommit.run();
    settle();
    abandon(superseded);
    return true;
  }

  /** Changes the timer, which disturbs no task. */
  Outcome retime(Function<State<T>, @Nullable Timer> change) {
    synchronized (this) {
      if (closed || !state.isActive()) {
        return Outcomes.ENDED;
      }
      Timer timer = change.apply(state);
      if (timer == null) {
        return new Outcome.Refused(
            Outcome.Reason.NO_TIMER, state.current() + " has no timer running");
      }
      state = state.withTimer(timer);
      publish(null, null);
    }
    settle();
    return Outcomes.STAYED;
  }

  /** A hook with effects that is running now is let finish, so that its success is not lost. */
  void close() {
    List<Task<T>> superseded;
    synchronized (this) {
      if (closed) {
        return;
      }
      closed = true;
      superseded = locked ? List.of() : takeTasksBut(null);
      publish(null, null);
    }
    release(superseded);
    settle();
    abandon(superseded);
  }

  CompletableFuture<@Nullable Void> whenIdle() {
    Task<T> running;
    synchronized (this) {
      running = exclusive;
    }
    return running == null
        ? completedFuture(null)
        : running.outcome.thenCompose(outcome -> whenIdle());
  }

  synchronized Subscription subscribe(
      Listeners.Slice slice, Consumer<Listeners.Change<T>> listener) {
    Notifier<T> known = notifier;
    if (known == null) {
      known = new Notifier<>(this, state, loading);
      notifier = known;
    }
    return known.subscribe(slice, listener);
  }

  /** Tells listeners and plugins what was committed, and fires a timer that is due. */
  void settle() {
    flush();
    if (alarm != null) {
      alarm.check();
    }
  }

  void retryLater(Timer timer) {
    if (alarm != null) {
      alarm.retryLater(timer);
    }
  }

  void tell(Consumer<WizardPlugin<T>> call) {
    Notifier<T> known = notifier;
    if (known != null) {
      known.tell(call);
    }
  }

  /** Hands a failure to {@code onError} and the plugins. */
  void report(Throwable error) {
    handle(error);
    Notifier<T> known = notifier;
    if (known != null) {
      known.tellOfError(error);
    }
  }

  /** Hands a failure to {@code onError} alone, or to the log if there is none. */
  void handle(Throwable error) {
    List<Consumer<? super Throwable>> handlers = state.settings().onError;
    if (handlers.isEmpty()) {
      LOG.log(
          System.Logger.Level.WARNING,
          "A callback of wizard " + state.run.definition.id() + " failed",
          error);
    }
    for (Consumer<? super Throwable> handler : handlers) {
      try {
        handler.accept(error);
      } catch (Throwable e) {
        LOG.log(System.Logger.Level.WARNING, "An onError handler failed", e);
      }
    }
  }

  /** A validator that throws must not cost the user the edit. */
  State<T> rechecked(State<T> before, State<T> after) {
    try {
      return Edit.recheck(before, after);
    } catch (RuntimeException e) {
      report(e);
      return after;
    }
  }

  void flush() {
    Notifier<T> known = notifier;
    if (known != null) {
      known.flush();
    }
  }

  private @Nullable Task<T> provingCheck() {
    return checks.stream().filter(check -> check.proving).findFirst().orElse(null);
  }

  private List<Task<T>> takeTasksBut(@Nullable Task<T> spared) {
    if (exclusive == null && checks.isEmpty()) {
      return List.of();
    }
    List<Task<T>> taken =
        Stream.concat(Stream.ofNullable(exclusive), checks.stream())
            .filter(task -> task != spared)
            .toList();
    taken.forEach(task -> task.over = true);
    exclusive = null;
    checks = Stream.ofNullable(spared).toList();
    return taken;
  }

  private void release(List<Task<T>> superseded) {
    if (!superseded.isEmpty()) {
      superseded.forEach(Task::release);
    }
  }

  private void abandon(List<Task<T>> superseded) {
    for (int i = 0; i < superseded.size(); i++) {
      superseded.get(i).release();
      superseded.get(i).outcome.complete(Outcomes.SUPERSEDED);
    }
  }

  private void publish(@Nullable Move<T> move, Outcome.@Nullable Invalid invalid) {
    LoadingSlice flags = exclusive == null ? LoadingSlice.IDLE : exclusive.loading;
    for (int i = 0; i < checks.size(); i++) {
      flags = flags.plus(checks.get(i).loading);
    }
    if (flags != loading) {
      loading = flags;
    }
    Notifier<T> known = notifier;
    if (known != null) {
      known.publish(state, flags, move, invalid, closed && exclusive == null);
    }
  }
}
