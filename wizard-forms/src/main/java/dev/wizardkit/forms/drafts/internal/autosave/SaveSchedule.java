package dev.wizardkit.forms.drafts.internal.autosave;

import dev.wizardkit.core.Scheduler;
import dev.wizardkit.core.Subscription;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides when the next automatic save runs. */
public final class SaveSchedule {
  /** Someone who never stops typing is still saved, after this many quiet periods. */
  private static final int LONGEST_WAIT = 10;

  private static final Duration FIRST_RETRY = Duration.ofSeconds(1);
  private static final int MAX_DOUBLINGS = 5;

  private final Scheduler scheduler;
  private final Runnable save;
  private final List<Subscription> pending = new ArrayList<>();
  private @Nullable Subscription quietPeriod;
  private int failures;
  private boolean closed;

  public SaveSchedule(Scheduler scheduler, Runnable save) {
    this.scheduler = scheduler;
    this.save = save;
  }

  public synchronized void now() {
    after(Duration.ZERO);
  }

  public synchronized void afterQuiet(Duration quiet) {
    if (closed) {
      return;
    }
    if (quietPeriod == null) {
      after(quiet.multipliedBy(LONGEST_WAIT));
    } else {
      quietPeriod.close();
    }
    quietPeriod = scheduler.schedule(quiet, save);
  }

  public synchronized void retry() {
    after(FIRST_RETRY.multipliedBy(1L << Math.min(failures++, MAX_DOUBLINGS)));
  }

  public synchronized void succeeded() {
    failures = 0;
  }

  /** A save is starting, which covers every one that was planned. */
  public synchronized void clear() {
    pending.forEach(Subscription::close);
    pending.clear();
    if (quietPeriod != null) {
      quietPeriod.close();
      quietPeriod = null;
    }
  }

  public synchronized void close() {
    closed = true;
    clear();
  }

  private void after(Duration delay) {
    if (!closed) {
      pending.add(scheduler.schedule(delay, save));
    }
  }
}
