package dev.wizardkit.core.internal.run;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Subscription;
import dev.wizardkit.core.WizardSnapshot.Timer;
import dev.wizardkit.core.internal.state.Countdown;
import dev.wizardkit.core.internal.state.State;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one scheduled task in step with a session's timer, and fires the timer once the session is
 * free.
 */
@SuppressWarnings("ReferenceEquality") // An equal timer may belong to a later stay.
final class TimerScheduler<T> {
  private final Session<T> session;

  // Guarded by this.
  private @Nullable Timer armed;
  private @Nullable Subscription scheduled;
  private boolean rung;
  private boolean backingOff;

  TimerScheduler(Session<T> session) {
    this.session = session;
  }

  /**
   * Called after every change. A busy session refuses the timer, and calls again when its move
   * ends.
   */
  void check() {
    Timer due = arm();
    if (due != null) {
      CompletableFuture<Outcome> unused = TriggerCommand.fire(session, due);
    }
  }

  /** Gives the timer if it is due. */
  private synchronized @Nullable Timer arm() {
    State<T> state = session.state();
    Timer timer = state.position.timer();
    if (session.isClosed() || timer == null || timer.deadline() == null) {
      disarm(null);
      return null;
    }
    Duration remaining = Countdown.remaining(timer, state.settings().clock.millis());
    if (timer != armed) {
      disarm(timer);
      if (!remaining.isZero()) {
        schedule(timer, remaining);
      }
    }
    boolean due = rung || (remaining.isZero() && !backingOff);
    // On a step that is off the route the timer stays due, and fires if the step comes back.
    return due && state.route().contains(state.current()) ? timer : null;
  }

  /** A timer whose move failed stays due, and is tried again after the session's time limit. */
  synchronized void retryLater(Timer timer) {
    if (timer == armed) {
      disarm(timer);
      backingOff = true;
      schedule(timer, session.state().settings().timeout);
    }
  }

  private void disarm(@Nullable Timer next) {
    if (scheduled != null) {
      scheduled.close();
      scheduled = null;
    }
    armed = next;
    rung = false;
    backingOff = false;
  }

  private void schedule(Timer timer, Duration delay) {
    try {
      scheduled = session.state().settings().scheduler.schedule(delay, () -> ring(timer));
    } catch (RuntimeException e) {
      session.report(e);
    }
  }

  private void ring(Timer timer) {
    synchronized (this) {
      rung |= timer == armed;
    }
    check();
  }
}
