package dev.wizardkit.core;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.internal.data.Values;
import dev.wizardkit.core.internal.graph.Hook;
import dev.wizardkit.core.internal.route.InitialState;
import dev.wizardkit.core.internal.run.Lifecycle;
import dev.wizardkit.core.internal.run.Listeners;
import dev.wizardkit.core.internal.run.ResumeCommand;
import dev.wizardkit.core.internal.run.Session;
import dev.wizardkit.core.internal.state.Run;
import dev.wizardkit.core.internal.state.Settings;
import dev.wizardkit.core.internal.state.Snapshots;
import dev.wizardkit.core.internal.state.State;
import java.time.Clock;
import java.time.Duration;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One user's run through a {@link WizardDefinition}. Safe from any thread, and owns none:
 * validators and hooks run on the thread that gave the command or, after a wait, on the one that
 * ended the wait.
 *
 * <p>A listener is called when its slice has changed: not on subscribing, at most once for each
 * commit, in commit order, on the session's executor, and under no lock. It may call the wizard.
 *
 * @param <T> the wizard's data
 */
public final class Wizard<T> implements AutoCloseable {
  private static final Settings<?> DEFAULTS = new Settings<>(ApiAdapter.INSTANCE);

  private final Session<T> session;
  private final Actions<T> actions;

  private Wizard(State<T> state) {
    this.session = new Session<>(this, state);
    this.actions = new Actions<>(session);
  }

  /** Starts a session with the default settings. */
  public static <T> Wizard<T> start(WizardDefinition<T> definition, T data) {
    return start(definition, definition.built.model().accept(data), defaults());
  }

  /** Configures a session. */
  public static <T> Builder<T> builder(WizardDefinition<T> definition, T data) {
    return new Builder<>(definition, definition.built.model().accept(data));
  }

  @SuppressWarnings("unchecked") // The defaults hold nothing typed.
  private static <T> Settings<T> defaults() {
    return (Settings<T>) DEFAULTS;
  }

  private static <T> State<T> opening(
      WizardDefinition<T> definition, T data, Settings<T> settings) {
    return InitialState.of(
        new Run<>(definition.built, definition.router, settings, data, settings.prefilled, null));
  }

  private static <T> Wizard<T> start(WizardDefinition<T> definition, T data, Settings<T> settings) {
    State<T> state = opening(definition, data, settings);
    Wizard<T> wizard = new Wizard<>(state);
    Lifecycle.started(wizard.session, state);
    wizard.session.settle();
    return wizard;
  }

  /** The definition that the session runs. */
  public WizardDefinition<T> definition() {
    return session.state().run.definition.api();
  }

  /** The locale of its messages. */
  public Locale locale() {
    return session.state().settings().locale();
  }

  /** Its clock in the user's {@linkplain Builder#zone time zone}; empty if that is not known. */
  public Optional<Clock> localClock() {
    return session.state().settings().localClock();
  }

  <S> Optional<S> findService(Class<S> type) {
    return session.state().settings().findService(type);
  }

  /** The current step and the data. */
  public StateSlice<T> state() {
    return new StateSlice<>(session.state());
  }

  /** The errors being shown. */
  public ValidationSlice validation() {
    return new ValidationSlice(session.state());
  }

  /** The place on the route, and the commands that move. */
  public NavigationSlice<T> navigation() {
    return new NavigationSlice<>(session, session.state());
  }

  /** What the session is waiting for. */
  public LoadingSlice loading() {
    return LoadingSlice.of(session.loading());
  }

  /** The commands that edit, check and end. */
  public Actions<T> actions() {
    return actions;
  }

  /** The current step's timer. */
  public Timers timers() {
    return new Timers(session);
  }

  /** Listens to {@link #state()}. */
  public Subscription onState(Consumer<? super StateSlice<T>> listener) {
    return listen(Listeners.Slice.STATE, listener, change -> new StateSlice<>(change.after()));
  }

  /** Listens to {@link #validation()}. */
  public Subscription onValidation(Consumer<? super ValidationSlice> listener) {
    return listen(
        Listeners.Slice.VALIDATION, listener, change -> new ValidationSlice(change.after()));
  }

  /** Listens to {@link #navigation()}. */
  public Subscription onNavigation(Consumer<? super NavigationSlice<T>> listener) {
    return listen(
        Listeners.Slice.NAVIGATION,
        listener,
        change -> new NavigationSlice<>(session, change.after()));
  }

  /** Listens to {@link #loading()}. */
  public Subscription onLoading(Consumer<? super LoadingSlice> listener) {
    return listen(Listeners.Slice.LOADING, listener, change -> LoadingSlice.of(change.loading()));
  }

  /** Listens to one value that a pure function takes from the data. */
  public <V extends @Nullable Object> Subscription watch(
      Function<? super T, ? extends V> selector, Consumer<? super V> listener) {
    requireNonNull(selector, "selector");
    requireNonNull(listener, "listener");
    return session.subscribe(
        Listeners.Slice.DATA,
        change -> {
          V value = selector.apply(Values.copyData(change.after().data));
          if (!selected(selector, change.before().data, value)) {
            listener.accept(value);
          }
        });
  }

  /** A selector that threw on the earlier data had no value then. */
  private boolean selected(Function<? super T, ?> selector, T data, @Nullable Object value) {
    try {
      return Values.same(selector.apply(Values.copyData(data)), value);
    } catch (RuntimeException e) {
      return false;
    }
  }

  private <S> Subscription listen(
      Listeners.Slice slice, Consumer<? super S> listener, Function<Listeners.Change<T>, S> value) {
    requireNonNull(listener, "listener");
    return session.subscribe(slice, change -> listener.accept(value.apply(change)));
  }

  /** The committed state as one value. A move that is under way is not part of it. */
  public WizardSnapshot<T> snapshot() {
    return Snapshots.of(session.state());
  }

  /** Completes when no move, first load or restore is under way. */
  public CompletableFuture<@Nullable Void> whenIdle() {
    return session.whenIdle();
  }

  /** Hands a failure of a plugin's or a view's own work to {@code onError} and the plugins. */
  public void reportError(Throwable error) {
    session.report(requireNonNull(error, "error"));
    session.flush();
  }

  /**
   * Releases listeners and timers, and supersedes what is waiting; an {@code onSubmit} or {@code
   * onComplete} that is running is let finish. The run is not cancelled and no hook runs, so its
   * snapshot can be restored later.
   */
  @Override
  public void close() {
    session.close();
  }

  @Override
  public String toString() {
    State<T> state = session.state();
    return "Wizard["
        + definition().id()
        + ", "
        + state.current().id()
        + ", "
        + state.status()
        + "]";
  }

  /**
   * Configures a session. Hooks, middleware and plugins add up. Not safe from several threads; each
   * start takes a copy of the settings.
   *
   * @param <T> the wizard's data
   */
  public static final class Builder<T> {
    private final WizardDefinition<T> definition;
    private final T data;
    private final Settings<T> settings = new Settings<>(ApiAdapter.INSTANCE);

    private Builder(WizardDefinition<T> definition, T data) {
      this.definition = definition;
      this.data = data;
    }

    /** The locale of messages; by default the JVM's. */
    public Builder<T> locale(Locale locale) {
      settings.locale = requireNonNull(locale, "locale");
      return this;
    }

    /** Offers a service to callbacks through {@link WizardContext#service}. */
    public <S> Builder<T> service(Class<S> type, S instance) {
      Map<Class<?>, Object> services = new HashMap<>(settings.services);
      services.put(type, type.cast(requireNonNull(instance, "instance")));
      settings.services = services;
      return this;
    }

    /**
     * Where to look for a service that {@link #service} did not offer, such as a container of
     * beans. It is asked each time, and replaces an earlier lookup.
     */
    public Builder<T> services(Function<Class<?>, Optional<?>> lookup) {
      settings.serviceLookup = requireNonNull(lookup, "lookup");
      return this;
    }

    /**
     * Where listeners and plugins are called, such as a UI thread; by default on the thread that
     * commits.
     */
    public Builder<T> executor(Executor executor) {
      settings.executor = requireNonNull(executor, "executor");
      return this;
    }

    /** The clock for visits and deadlines; by default the system's. */
    public Builder<T> clock(Clock clock) {
      settings.clock = requireNonNull(clock, "clock");
      return this;
    }

    /**
     * The user's time zone, which decides what day it is for them. By default it is the {@link
     * #clock}'s, and unknown if that is {@link java.time.ZoneOffset#UTC}.
     */
    public Builder<T> zone(ZoneId zone) {
      settings.zone = requireNonNull(zone, "zone");
      return this;
    }

    /** What runs timers and time limits; by default {@link Scheduler#system()}. */
    public Builder<T> scheduler(Scheduler scheduler) {
      settings.scheduler = requireNonNull(scheduler, "scheduler");
      return this;
    }

    /** The time limit of each async callback; by default 30 seconds. */
    public Builder<T> timeout(Duration timeout) {
      if (timeout.isNegative() || timeout.isZero()) {
        throw new IllegalArgumentException("The timeout must be positive, not " + timeout);
      }
      settings.timeout = timeout;
      return this;
    }

    /**
     * For editing an existing object: valid steps count as passed from the start, except those with
     * {@code onSubmit} or {@code validateOnce()}, and abandoned answers read as empty.
     */
    public Builder<T> prefilled() {
      settings.prefilled = true;
      return this;
    }

    /** Adds a plugin. */
    public Builder<T> use(WizardPlugin<T> plugin) {
      settings.plugins = Settings.plus(settings.plugins, plugin);
      return this;
    }

    /** Adds middleware for every move. */
    public Builder<T> use(Middleware<T> middleware) {
      settings.middleware = Settings.plus(settings.middleware, middleware);
      return this;
    }

    /** Runs before each step's own {@link Step.Builder#onEnter}. */
    public Builder<T> onStepEnter(WizardAction<T> action) {
      settings.onStepEnter = Settings.plus(settings.onStepEnter, action);
      return this;
    }

    /** Runs after each step's own {@link Step.Builder#onLeave}. */
    public Builder<T> onStepLeave(WizardAction<T> action) {
      settings.onStepLeave = Settings.plus(settings.onStepLeave, action);
      return this;
    }

    /**
     * Runs after the definition's {@code onComplete}. If it fails, the run goes on; a retry in this
     * session with the same answers repeats only what failed.
     */
    public Builder<T> onComplete(WizardAction<T> action) {
      settings.onComplete = Settings.plus(settings.onComplete, Hook.of(action));
      return this;
    }

    /**
     * Receives every failure of a callback, on the thread where it happened, also those that end a
     * command as {@link Outcome.Failed}. Without a handler they are logged.
     */
    public Builder<T> onError(Consumer<? super Throwable> handler) {
      settings.onError = Settings.plus(settings.onError, handler);
      return this;
    }

    /** Runs the session for a store. The host takes the executor's place. */
    public Builder<T> host(WizardHost<T> host) {
      settings.host = requireNonNull(host, "host");
      return this;
    }

    /**
     * Starts a run on the first enabled step.
     *
     * @throws IllegalArgumentException if the plugins' names or dependencies do not agree
     */
    public Wizard<T> start() {
      return Wizard.start(definition, data, settings.copy());
    }

    /**
     * Goes on from a snapshot, which replaces this builder's data. No hook runs again; overdue
     * timers fire.
     *
     * @throws IllegalArgumentException if it is of another wizard or version, or names an unknown
     *     step or field
     */
    public Wizard<T> restore(WizardSnapshot<T> snapshot) {
      Wizard<T> wizard =
          new Wizard<>(
              Snapshots.restore(definition.built, definition.router, settings.copy(), snapshot));
      Lifecycle.restored(wizard.session);
      wizard.session.settle();
      return wizard;
    }

    /**
     * Gives a session that is {@linkplain LoadingSlice#isRestoring() restoring}, and refuses
     * commands, until the stage completes. It then goes on from the snapshot. If there is none it
     * starts; so it does if loading or restoring fails, which goes to {@code onError}.
     */
    public Wizard<T> resume(CompletionStage<Optional<WizardSnapshot<T>>> stored) {
      Wizard<T> wizard = new Wizard<>(opening(definition, data, settings.copy()));
      CompletableFuture<Outcome> unused =
          new ResumeCommand<>(wizard.session, requireNonNull(stored, "stored")).start();
      return wizard;
    }
  }
}
