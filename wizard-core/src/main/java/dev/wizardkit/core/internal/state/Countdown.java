package dev.wizardkit.core.internal.state;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.WizardSnapshot.Timer;
import dev.wizardkit.core.internal.graph.StepNode;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The arithmetic of a step's timers. Each is measured from entering the step, without the time
 * paused.
 */
public final class Countdown {
  private Countdown() {}

  public static @Nullable Timer start(StepNode<?> step, long now) {
    return step.timers.isEmpty()
        ? null
        : new Timer(0, Instant.ofEpochMilli(now).plus(delay(step, 0)), null);
  }

  /** The timer after one that is spent. */
  public static @Nullable Timer following(StepNode<?> step, Timer spent) {
    int index = spent.index() + 1;
    if (index >= step.timers.size()) {
      return null;
    }
    Duration gap = delay(step, index).minus(delay(step, index - 1));
    Instant deadline = spent.deadline();
    return deadline != null
        ? new Timer(index, deadline.plus(gap), null)
        : new Timer(index, null, requireNonNull(spent.pausedWith()).plus(gap));
  }

  public static Duration remaining(Timer timer, long now) {
    Instant deadline = timer.deadline();
    Duration remaining =
        deadline == null
            ? requireNonNull(timer.pausedWith())
            : Duration.between(Instant.ofEpochMilli(now), deadline);
    return remaining.isNegative() ? Duration.ZERO : remaining;
  }

  public static Timer paused(Timer timer, long now) {
    return timer.deadline() == null ? timer : new Timer(timer.index(), null, remaining(timer, now));
  }

  public static Timer resumed(Timer timer, long now) {
    return timer.deadline() != null
        ? timer
        : new Timer(timer.index(), Instant.ofEpochMilli(now).plus(remaining(timer, now)), null);
  }

  private static Duration delay(StepNode<?> step, int index) {
    return Duration.ofMillis(step.timers.get(index).transition().delay().orElseThrow().toMillis());
  }
}
