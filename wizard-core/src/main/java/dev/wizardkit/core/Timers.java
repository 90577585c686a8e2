package dev.wizardkit.core;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.wizardkit.core.WizardSnapshot.Timer;
import dev.wizardkit.core.internal.run.Session;
import dev.wizardkit.core.internal.run.TriggerCommand;
import dev.wizardkit.core.internal.state.Countdown;
import dev.wizardkit.core.internal.state.Outcomes;
import dev.wizardkit.core.internal.state.State;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The current step's timer. The values are those of the moment at which this was taken from the
 * wizard; the commands act on the live session. With several timers on a step, this is the one that
 * falls due next.
 */
public final class Timers {
  private final Session<?> session;
  private final @Nullable Duration remaining;
  private final boolean paused;

  Timers(Session<?> session) {
    State<?> state = session.state();
    Timer timer = session.isClosed() ? null : state.position.timer();
    this.session = session;
    this.remaining = timer == null ? null : Countdown.remaining(timer, now(state));
    this.paused = timer != null && timer.deadline() == null;
  }

  /** The time until the timer falls due; empty if there is none. */
  public Optional<Duration> remaining() {
    return Optional.ofNullable(remaining);
  }

  /** Whether the timer is paused. */
  public boolean isPaused() {
    return paused;
  }

  /** Stops the countdown until {@link #resume()}, or until the step is left. */
  public Outcome pause() {
    return change(Countdown::paused);
  }

  /** Goes on with the time that remained. */
  public Outcome resume() {
    return change(Countdown::resumed);
  }

  /** Starts the step's timers anew with their full time. A paused one stays paused. */
  public Outcome reset() {
    return session.retime(
        state -> {
          long now = now(state);
          Timer old = state.position.timer();
          Timer fresh = Countdown.start(state.current(), now);
          return fresh != null && old != null && old.deadline() == null
              ? Countdown.paused(fresh, now)
              : fresh;
        });
  }

  /**
   * Fires the timers that are due, for a session with a {@link WizardHost}; others do so by
   * themselves.
   *
   * @return the last timer's outcome, or {@link Outcome.Stayed} if none was due
   */
  public CompletableFuture<Outcome> fireDue() {
    return fireDue(Outcomes.STAYED, null);
  }

  @SuppressWarnings(
      "ReferenceEquality") // The same instance means that the timer's move did not happen.
  private CompletableFuture<Outcome> fireDue(Outcome last, @Nullable Timer tried) {
    State<?> state = session.state();
    Timer timer = state.position.timer();
    if (timer == null
        || timer == tried
        || timer.deadline() == null
        || !Countdown.remaining(timer, now(state)).isZero()) {
      return completedFuture(last);
    }
    return TriggerCommand.fire(session, timer).thenCompose(outcome -> fireDue(outcome, timer));
  }

  private Outcome change(BiFunction<Timer, Long, Timer> change) {
    return session.retime(
        state -> {
          Timer timer = state.position.timer();
          return timer == null ? null : change.apply(timer, now(state));
        });
  }

  private static long now(State<?> state) {
    return state.settings().clock.millis();
  }
}
