package dev.wizardkit.core;

import dev.wizardkit.core.internal.data.Values;
import dev.wizardkit.core.internal.graph.StepNode;
import dev.wizardkit.core.internal.state.State;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A move as middleware sees it beforehand and plugins see it afterwards. Immutable.
 *
 * @param <T> the wizard's data
 */
public final class Move<T> {
  /** What made a session leave a step. */
  public enum Cause {
    /** {@code goNext}. */
    NEXT,
    /** {@code goPrevious} or {@code goBack}. */
    BACK,
    /** {@code skip}. */
    SKIP,
    /** {@code goToStep}. */
    JUMP,
    /** {@code finish}, or {@code submit} on the last step. */
    FINISH,
    /** {@code send}. */
    EVENT,
    /** A timer fell due. */
    TIMER,
    /** {@code cancel}, which middleware does not see. */
    CANCEL,
    /** {@code reset}, which middleware does not see. */
    RESET
  }

  private final String from;
  private final @Nullable String to;
  private final Cause cause;
  private final @Nullable String event;
  private final T data;
  private final Duration timeOnStep;
  private final WizardContext context;

  Move(
      String from,
      @Nullable String to,
      Cause cause,
      @Nullable String event,
      T data,
      Duration timeOnStep,
      WizardContext context) {
    this.from = from;
    this.to = to;
    this.cause = cause;
    this.event = event;
    this.data = data;
    this.timeOnStep = timeOnStep;
    this.context = context;
  }

  static <T> Move<T> between(State<T> before, State<T> after, Cause cause, @Nullable String event) {
    StepNode<T> from = before.current();
    boolean endsInPlace = !after.isActive() && after.current() == from;
    long stayed = before.settings().clock.millis() - before.position.visits().enteredAt();
    return new Move<>(
        from.id(),
        endsInPlace ? null : after.current().id(),
        cause,
        event,
        before.route().answers,
        Duration.ofMillis(Math.max(0, stayed)),
        before.context(from, after.status() == WizardStatus.COMPLETED));
  }

  /** The step being left. */
  public String from() {
    return from;
  }

  /** The step being entered; empty when the run ends without entering one. */
  public Optional<String> to() {
    return Optional.ofNullable(to);
  }

  /** What caused the move. */
  public Cause cause() {
    return cause;
  }

  /** The event's name, if one was sent. */
  public Optional<String> event() {
    return Optional.ofNullable(event);
  }

  /** The data with which the step is left; abandoned answers are blank. */
  public T data() {
    return Values.copyData(data);
  }

  /** How long the session has been on the step being left. */
  public Duration timeOnStep() {
    return timeOnStep;
  }

  /** The context of the step being left. */
  public WizardContext context() {
    return context;
  }

  @Override
  public String toString() {
    return "Move[" + from + " -> " + to().orElse("end") + " by " + cause + "]";
  }
}
