package dev.wizardkit.core;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One way out of a step. Immutable.
 *
 * @param <T> the wizard's data
 */
public final class Transition<T> {
  /** What makes a session take a transition. */
  public enum Kind {
    /** Next, when no branch matches. */
    NEXT,
    /** Next, when its predicate holds. */
    BRANCH,
    /** Next, when the user picks it. */
    CHOICE,
    /** A named event. */
    EVENT,
    /** A timer. */
    TIMER
  }

  /** Never changed after this transition is made. */
  final Builder<T> rules;

  private final Kind kind;
  private final String target;
  private final @Nullable String event;
  private final @Nullable Duration delay;

  Transition(
      Kind kind,
      String target,
      @Nullable String event,
      @Nullable Duration delay,
      Builder<T> rules) {
    this.kind = kind;
    this.target = requireNonNull(target, "target");
    this.event = event;
    this.delay = delay;
    this.rules = rules;
  }

  static <T> Transition<T> plain(Kind kind, String target) {
    return new Transition<>(kind, target, null, null, new Builder<>());
  }

  static <T> Transition<T> branch(BiPredicate<T, WizardContext> condition, String target) {
    return new Transition<>(Kind.BRANCH, target, null, null, new Builder<T>().when(condition));
  }

  Transition<T> retargeted(String stepId) {
    return new Transition<>(kind, stepId, event, delay, rules);
  }

  boolean isTakenByNext() {
    return kind != Kind.EVENT && kind != Kind.TIMER;
  }

  /** What makes a session take it. */
  public Kind kind() {
    return kind;
  }

  /** The step that it leads to. */
  public String target() {
    return target;
  }

  /** The name of an {@link Kind#EVENT}. */
  public Optional<String> event() {
    return Optional.ofNullable(event);
  }

  /** The time after which a {@link Kind#TIMER} falls due. */
  public Optional<Duration> delay() {
    return Optional.ofNullable(delay);
  }

  /** Whether it has a predicate or a guard. */
  public boolean isGuarded() {
    return rules.guard != null || !rules.asyncGuards.isEmpty();
  }

  /** The name given to its guard. */
  public Optional<String> guardName() {
    return Optional.ofNullable(rules.guardName);
  }

  /** The label of its button. */
  public Optional<String> button() {
    return Optional.ofNullable(rules.button);
  }

  /** Whether it leaves its step without validation, as timers do. */
  public boolean isUnchecked() {
    return rules.unchecked || kind == Kind.TIMER;
  }

  @Override
  public String toString() {
    return kind + " -> " + target;
  }

  /**
   * Configures an event's or a timer's transition. Several guards must all hold.
   *
   * @param <T> the wizard's data
   */
  public static final class Builder<T> {
    @Nullable BiPredicate<T, WizardContext> guard;
    final List<BiFunction<T, WizardContext, ? extends CompletionStage<Boolean>>> asyncGuards =
        new ArrayList<>();
    final List<UnaryOperator<T>> updates = new ArrayList<>();
    final List<Middleware<T>> middleware = new ArrayList<>();
    @Nullable String guardName;
    @Nullable String button;
    boolean unchecked;

    Builder() {}

    /**
     * Takes the transition only if the pure predicate holds for the data with the sender's update.
     */
    public Builder<T> when(Predicate<T> guard) {
      return when(Conditions.of(guard));
    }

    /** As {@link #when(Predicate)}, with the context. */
    public Builder<T> when(BiPredicate<T, WizardContext> guard) {
      this.guard = Conditions.both(this.guard, guard);
      return this;
    }

    /** A guard that answers later. It is asked only if the synchronous guards hold. */
    public Builder<T> whenAsync(Function<T, ? extends CompletionStage<Boolean>> guard) {
      requireNonNull(guard, "guard");
      return whenAsync((data, context) -> guard.apply(data));
    }

    /** As {@link #whenAsync(Function)}, with the context. */
    public Builder<T> whenAsync(
        BiFunction<T, WizardContext, ? extends CompletionStage<Boolean>> guard) {
      asyncGuards.add(requireNonNull(guard, "guard"));
      return this;
    }

    /** Names the guard in diagrams. */
    public Builder<T> guardName(String name) {
      guardName = requireNonNull(name, "name");
      return this;
    }

    /**
     * Changes the data once the guards hold and before the step is validated, as part of the move.
     */
    public Builder<T> update(UnaryOperator<T> update) {
      updates.add(requireNonNull(update, "update"));
      return this;
    }

    /**
     * Leaves the step without validation or {@code onSubmit}. Its answers count if its synchronous
     * checks hold, and otherwise read as blank.
     */
    public Builder<T> unchecked() {
      unchecked = true;
      return this;
    }

    /** Adds middleware, which runs after the session's. */
    public Builder<T> use(Middleware<T> middleware) {
      this.middleware.add(requireNonNull(middleware, "middleware"));
      return this;
    }

    /** Lets end users send the event. Views show a button for it, and refuse events without one. */
    public Builder<T> button(String label) {
      button = requireNonNull(label, "label");
      return this;
    }

    /** A copy, in case the caller keeps the builder that it was handed. */
    static <T> Builder<T> configured(Consumer<Builder<T>> configuration) {
      Builder<T> given = new Builder<>();
      configuration.accept(given);
      Builder<T> copy = given.withoutCallbacks();
      copy.guard = given.guard;
      copy.asyncGuards.addAll(given.asyncGuards);
      copy.updates.addAll(given.updates);
      copy.middleware.addAll(given.middleware);
      return copy;
    }

    <U> Builder<U> withoutCallbacks() {
      Builder<U> copy = new Builder<>();
      copy.guardName = guardName;
      copy.button = button;
      copy.unchecked = unchecked;
      return copy;
    }
  }
}
