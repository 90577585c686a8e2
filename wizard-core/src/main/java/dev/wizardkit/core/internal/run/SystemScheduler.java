package dev.wizardkit.core.internal.run;

import dev.wizardkit.core.Scheduler;
import dev.wizardkit.core.Subscription;
import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;

/** One thread keeps the time and others run the tasks, so a slow hook delays no other session. */
public final class SystemScheduler implements Scheduler {
  public static final Scheduler INSTANCE = new SystemScheduler();

  private final Executor workers = Executors.newCachedThreadPool(daemons("wizardkit-task"));
  private final Scheduler timekeeper;

  private SystemScheduler() {
    ScheduledThreadPoolExecutor executor =
        new ScheduledThreadPoolExecutor(1, daemons("wizardkit-timer"));
    executor.setRemoveOnCancelPolicy(true);
    executor.setKeepAliveTime(1, TimeUnit.MINUTES);
    executor.allowCoreThreadTimeOut(true);
    timekeeper = Scheduler.of(executor);
  }

  @Override
  public Subscription schedule(Duration delay, Runnable task) {
    return timekeeper.schedule(delay, () -> workers.execute(task));
  }

  private static ThreadFactory daemons(String name) {
    return task -> {
      Thread thread = new Thread(task, name);
      thread.setDaemon(true);
      return thread;
    };
  }
}
