package dev.wizardkit.core;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.internal.run.SystemScheduler;
import java.time.Duration;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Runs timers and time limits. Safe from any thread. */
@FunctionalInterface
public interface Scheduler {
  /** Runs the task once after the delay, unless the subscription is closed first. */
  Subscription schedule(Duration delay, Runnable task);

  /** The default: daemon threads that all sessions share, and that end when idle. */
  static Scheduler system() {
    return SystemScheduler.INSTANCE;
  }

  /** Schedules on the application's executor. A timer's hooks then run on its threads. */
  static Scheduler of(ScheduledExecutorService executor) {
    requireNonNull(executor, "executor");
    return (delay, task) -> {
      Future<?> future =
          executor.schedule(task, TimeUnit.NANOSECONDS.convert(delay), TimeUnit.NANOSECONDS);
      return () -> future.cancel(false);
    };
  }
}
