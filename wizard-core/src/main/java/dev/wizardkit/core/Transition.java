package dev.wizardkit.core;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.internal.graph.Conditions;
import dev.wizardkit.core.internal.graph.TransitionRules;
import dev.wizardkit.core.internal.graph.TransitionSpec;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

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

  private final TransitionSpec<T> spec;

  Transition(TransitionSpec<T> spec) {
    this.spec = spec;
  }

  /** What makes a session take it. */
  public Kind kind() {
    return spec.kind();
  }

  /** The step that it leads to. */
  public String target() {
    return spec.target();
  }

  /** The name of an {@link Kind#EVENT}. */
  public Optional<String> event() {
    return spec.event();
  }

  /** The time after which a {@link Kind#TIMER} falls due. */
  public Optional<Duration> delay() {
    return spec.delay();
  }

  /** Whether it has a predicate or a guard. */
  public boolean isGuarded() {
    return spec.rules().guard != null || !spec.rules().asyncGuards.isEmpty();
  }

  /** The name given to its guard. */
  public Optional<String> guardName() {
    return Optional.ofNullable(spec.rules().guardName);
  }

  /** The label of its button. */
  public Optional<String> button() {
    return Optional.ofNullable(spec.rules().button);
  }

  /** Whether it leaves its step without validation, as timers do. */
  public boolean isUnchecked() {
    return spec.isUnchecked();
  }

  @Override
  public String toString() {
    return kind() + " -> " + target();
  }

  /**
   * Configures an event's or a timer's transition. Several guards must all hold.
   *
   * @param <T> the wizard's data
   */
  public static final class Builder<T> {
    private TransitionRules<T> rules = new TransitionRules<>();

    private Builder() {}

    /**
     * Takes the transition only if the pure predicate holds for the data with the sender's update.
     */
    public Builder<T> when(Predicate<T> guard) {
      return when(Conditions.of(guard));
    }

    /** As {@link #when(Predicate)}, with the context. */
    public Builder<T> when(BiPredicate<T, WizardContext> guard) {
      rules.guard = Conditions.both(rules.guard, guard);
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
      rules.asyncGuards.add(requireNonNull(guard, "guard"));
      return this;
    }

    /** Names the guard in diagrams. */
    public Builder<T> guardName(String name) {
      rules.guardName = requireNonNull(name, "name");
      return this;
    }

    /**
     * Changes the data once the guards hold and before the step is validated, as part of the move.
     */
    public Builder<T> update(UnaryOperator<T> update) {
      rules.updates.add(requireNonNull(update, "update"));
      return this;
    }

    /**
     * Leaves the step without validation or {@code onSubmit}. Its answers count if its synchronous
     * checks hold, and otherwise read as blank.
     */
    public Builder<T> unchecked() {
      rules.unchecked = true;
      return this;
    }

    /** Adds middleware, which runs after the session's. */
    public Builder<T> use(Middleware<T> middleware) {
      rules.middleware.add(requireNonNull(middleware, "middleware"));
      return this;
    }

    /** Lets end users send the event. Views show a button for it, and refuse events without one. */
    public Builder<T> button(String label) {
      rules.button = requireNonNull(label, "label");
      return this;
    }

    static <T> TransitionRules<T> configured(Consumer<Builder<T>> configuration) {
      Builder<T> builder = new Builder<>();
      configuration.accept(builder);
      TransitionRules<T> configured = builder.rules;
      // The caller may have kept the builder.
      builder.rules = new TransitionRules<>();
      return configured;
    }
  }
}
