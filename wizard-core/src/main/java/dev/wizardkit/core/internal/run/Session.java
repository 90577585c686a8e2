package dev.wizardkit.core.internal.run;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.wizardkit.core.Move;
import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Subscription;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardPlugin;
import dev.wizardkit.core.WizardSnapshot.Timer;
import dev.wizardkit.core.internal.route.StepChecks;
import dev.wizardkit.core.internal.state.Outcomes;
import dev.wizardkit.core.internal.state.Settings;
import dev.wizardkit.core.internal.state.State;
import dev.wizardkit.core.plugin.LoggingPlugin;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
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
public final class Session<T> {
  private static final System.Logger LOG = System.getLogger("dev.wizardkit.core.Wizard");

  /** For edits and moves: unlike a volatile write, a releasing one adds no fence to the lock's. */
  private static final VarHandle STATE;

  static {
    try {
      STATE = MethodHandles.lookup().findVarHandle(Session.class, "state", State.class);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  final Wizard<T> wizard;
  private final @Nullable TimerScheduler<T> timers;

  // Written under the lock. Each write costs a memory fence, so none is made without need.
  private volatile State<T> state;
  private volatile int loading;
  private volatile @Nullable Notifier<T> notifier;
  private volatile boolean closed;

  /** While set, the exclusive command is running a hook with effects, and cannot be superseded. */
  private volatile boolean locked;

  /**
   * The flags of a hook that is being called. Listeners hear of them only if it has to be waited
   * for.
   */
  private volatile int inHook;

  /**
   * Spares most sessions the look at the {@link HookQueue}. Only the thread that set it needs it.
   */
  boolean hasQueuedHooks;

  private @Nullable Command<T> exclusive;
  private List<Command<T>> checks = List.of();

  public Session(Wizard<T> wizard, State<T> state) {
    this.wizard = wizard;
    this.state = state;
    this.timers =
        state.graph().hasTimers && state.settings().host == null
            ? new TimerScheduler<>(this)
            : null;
    if (!state.settings().plugins.isEmpty()) {
      this.notifier = new Notifier<>(this, state, loading);
    }
  }

  public State<T> state() {
    return state;
  }

  public int loading() {
    return locked ? loading | inHook : loading;
  }

  public boolean isClosed() {
    return closed;
  }

  /** Null if the command may run, and otherwise the refusal. */
  @Nullable Outcome admit(Command<T> command) {
    List<Command<T>> superseded = List.of();
    synchronized (this) {
      if (closed || !state.isActive()) {
        return Outcomes.ENDED;
      } else if (exclusive != null) {
        return Outcomes.BUSY;
      }
      command.work = state;
      Command<T> proving = checks.isEmpty() || !command.mayValidate() ? null : provingCheck();
      command.predecessor = proving;
      if (command.isExclusive()) {
        superseded = takeCommandsBut(proving);
        exclusive = command;
      } else {
        checks = Settings.plus(checks, command);
      }
    }
    abandon(superseded);
    return null;
  }

  /** Raises the command's flags. */
  void waiting(Command<T> command, int flags) {
    synchronized (this) {
      command.loading = flags;
      publish(null, null);
    }
    flush();
  }

  /** False if the command has been superseded. */
  synchronized boolean lock(Command<T> command, int flags) {
    if (!command.over) {
      inHook = flags;
      locked = true;
    }
    return !command.over;
  }

  /** False if the command cannot go on, because the session was closed meanwhile. */
  boolean unlock(Command<T> command) {
    synchronized (this) {
      if (command.over) {
        return false;
      } else if (!closed) {
        locked = false;
        return true;
      }
    }
    command.end(Outcomes.SUPERSEDED);
    return false;
  }

  /**
   * Changes the state in the middle of a command. Listeners hear of it when the command waits or
   * ends.
   */
  synchronized void keep(Command<T> command, UnaryOperator<State<T>> change) {
    if (!command.over) {
      state = change.apply(state);
    }
  }

  /** Commits the command's last change; false if it has been superseded. */
  synchronized boolean finish(
      Command<T> command, UnaryOperator<State<T>> change, Outcome result, @Nullable Move<T> move) {
    return !command.over && end(command, change.apply(state), result, move);
  }

  /** As {@link #finish}, for a move that has worked out the whole state but for a running timer. */
  synchronized boolean arrive(
      Command<T> command,
      State<T> arrival,
      boolean keepsTimer,
      Outcome result,
      @Nullable Move<T> move) {
    return !command.over
        && end(command, keepsTimer ? arrival.withTimerOf(state) : arrival, result, move);
  }

  private boolean end(Command<T> command, State<T> next, Outcome result, @Nullable Move<T> move) {
    STATE.setRelease(this, next);
    command.over = true;
    if (command == exclusive) {
      exclusive = null;
      if (locked) {
        locked = false;
      }
    } else {
      checks = checks.stream().filter(check -> check != command).toList();
    }
    publish(
        move, command.showsErrors() && result instanceof Outcome.Invalid invalid ? invalid : null);
    return true;
  }

  /**
   * Runs a command that acts at once. An attempt gives null if the session has moved on under it,
   * and is then made again.
   */
  public Outcome atOnce(boolean evenAfterTheEnd, Function<State<T>, @Nullable Outcome> attempt) {
    Outcome outcome = null;
    while (outcome == null) {
      State<T> before = state;
      if (closed || !(evenAfterTheEnd || before.isActive())) {
        return Outcomes.ENDED;
      }
      outcome = locked ? Outcomes.BUSY : attempt.apply(before);
    }
    return outcome;
  }

  /**
   * Commits a change that supersedes all commands; false if the session has moved on since it was
   * prepared.
   */
  public boolean replace(
      State<T> expected, State<T> next, @Nullable Move<T> move, Runnable afterCommit) {
    List<Command<T>> superseded;
    synchronized (this) {
      if (state != expected || locked || closed) {
        return false;
      }
      STATE.setRelease(this, next);
      superseded = takeCommandsBut(null);
      publish(move, null);
    }
    release(superseded);
    isolated(afterCommit);
    settle();
    abandon(superseded);
    return true;
  }

  /** Changes the timer, which disturbs no command. */
  public Outcome retime(Function<State<T>, @Nullable Timer> change) {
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
  public void close() {
    List<Command<T>> superseded;
    synchronized (this) {
      if (closed) {
        return;
      }
      closed = true;
      superseded = locked ? List.of() : takeCommandsBut(null);
      publish(null, null);
    }
    release(superseded);
    settle();
    abandon(superseded);
  }

  public CompletableFuture<@Nullable Void> whenIdle() {
    Command<T> running;
    synchronized (this) {
      running = exclusive;
    }
    return running == null
        ? completedFuture(null)
        : running.outcome.thenCompose(outcome -> whenIdle());
  }

  public synchronized Subscription subscribe(
      Listeners.Slice slice, Consumer<Listeners.Change<T>> listener) {
    Notifier<T> known = notifier;
    if (known == null) {
      known = new Notifier<>(this, state, loading);
      notifier = known;
    }
    return known.subscribe(slice, listener);
  }

  /** Tells listeners and plugins what was committed, and fires a timer that is due. */
  public void settle() {
    if (HookQueue.hasWaiting(this)) {
      HookQueue.submit(this, this::settle);
      return;
    }
    flush();
    if (timers != null) {
      isolated(timers::check);
    }
  }

  /** Runs what follows a commit, and must not keep the rest from following. */
  void isolated(Runnable work) {
    try {
      work.run();
    } catch (Throwable e) {
      report(e);
    }
  }

  void retryLater(Timer timer) {
    if (timers != null) {
      timers.retryLater(timer);
    }
  }

  void tell(Consumer<WizardPlugin<T>> call) {
    Notifier<T> known = notifier;
    if (known != null) {
      known.tell(call);
    }
  }

  /** Hands a failure to {@code onError} and the plugins, and sees that it is logged only once. */
  public void report(Throwable error) {
    Settings<T> settings = state.settings();
    if (closed
        || !settings.onError.isEmpty()
        || settings.plugins.stream().noneMatch(LoggingPlugin.class::isInstance)) {
      handle(error);
    }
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
          "A callback of wizard "
              + state.run.definition.id()
              + " failed on step "
              + state.current().id(),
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
  public State<T> rechecked(State<T> before, State<T> after) {
    try {
      return StepChecks.recheck(before, after);
    } catch (RuntimeException e) {
      report(e);
      return after;
    }
  }

  public void flush() {
    Notifier<T> known = notifier;
    if (known != null) {
      known.flush();
    }
  }

  private @Nullable Command<T> provingCheck() {
    return checks.stream().filter(check -> check.proving).findFirst().orElse(null);
  }

  private List<Command<T>> takeCommandsBut(@Nullable Command<T> spared) {
    if (exclusive == null && checks.isEmpty()) {
      return List.of();
    }
    List<Command<T>> taken =
        Stream.concat(Stream.ofNullable(exclusive), checks.stream())
            .filter(command -> command != spared)
            .toList();
    taken.forEach(command -> command.over = true);
    exclusive = null;
    checks = Stream.ofNullable(spared).toList();
    return taken;
  }

  private void release(List<Command<T>> superseded) {
    if (!superseded.isEmpty()) {
      superseded.forEach(Command::release);
    }
  }

  private void abandon(List<Command<T>> superseded) {
    for (int i = 0; i < superseded.size(); i++) {
      superseded.get(i).release();
      superseded.get(i).outcome.complete(Outcomes.SUPERSEDED);
    }
  }

  private void publish(@Nullable Move<T> move, Outcome.@Nullable Invalid invalid) {
    int flags = exclusive == null ? LoadingFlags.IDLE : exclusive.loading;
    for (int i = 0; i < checks.size(); i++) {
      flags |= checks.get(i).loading;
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
