package dev.wizardkit.spring.internal.store;

import dev.wizardkit.forms.drafts.Sweep;
import dev.wizardkit.forms.drafts.WizardSessions;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.SmartLifecycle;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/**
 * Sweeps every wizard on a thread of its own, so that it needs no {@code @EnableScheduling} and
 * holds up none of the application's tasks.
 */
public final class SweepSchedule implements SmartLifecycle {
  private static final System.Logger LOG = System.getLogger(WizardSessions.class.getName());

  /** Published after each wizard's sweep. */
  public record Swept(String wizardId, Sweep sweep) {}

  private final List<WizardSessions<?>> wizards;
  private final Duration interval;
  private final ApplicationEventPublisher events;
  private volatile @Nullable ScheduledExecutorService thread;

  public SweepSchedule(
      List<WizardSessions<?>> wizards, Duration interval, ApplicationEventPublisher events) {
    this.wizards = wizards;
    this.interval = interval;
    this.events = events;
  }

  /** One wizard's failure stops neither the others nor the schedule. */
  public void sweep() {
    for (WizardSessions<?> wizard : wizards) {
      String id = wizard.definition().id();
      try {
        events.publishEvent(new Swept(id, wizard.sweep()));
      } catch (RuntimeException | Error e) {
        LOG.log(
            System.Logger.Level.WARNING, "The sweep of " + id + " failed, and is tried again", e);
      }
    }
  }

  @Override
  public void start() {
    var threads = new CustomizableThreadFactory("wizardkit-sweep-");
    threads.setDaemon(true);
    ScheduledExecutorService started = Executors.newSingleThreadScheduledExecutor(threads);
    long nanos = TimeUnit.NANOSECONDS.convert(interval);
    var unused = started.scheduleWithFixedDelay(this::sweep, nanos, nanos, TimeUnit.NANOSECONDS);
    thread = started;
  }

  @Override
  public void stop() {
    stop(() -> {});
  }

  /** Lets a sweep end, within Spring's time for a shutdown: it may be in a timer's hook. */
  @Override
  public void stop(Runnable whenStopped) {
    ScheduledExecutorService running = thread;
    thread = null;
    if (running == null) {
      whenStopped.run();
    } else {
      running.execute(whenStopped);
      running.shutdown();
    }
  }

  @Override
  public boolean isRunning() {
    return thread != null;
  }
}
