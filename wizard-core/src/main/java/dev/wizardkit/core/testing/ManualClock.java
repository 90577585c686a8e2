package dev.wizardkit.core.testing;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.Scheduler;
import dev.wizardkit.core.Subscription;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A clock and scheduler whose time passes only when told to. Give it to a session as both. Safe
 * from any thread.
 */
public final class ManualClock extends Clock implements Scheduler {
  private record Entry(Instant due, long order, Runnable task) {}

  /** Shared by the clocks that differ only in their zone. Guarded by itself. */
  private static final class Timeline {
    final TreeSet<Entry> waiting =
        new TreeSet<>(Comparator.comparing(Entry::due).thenComparingLong(Entry::order));
    Instant now;
    long scheduled;

    Timeline(Instant start) {
      now = start;
    }
  }

  private final Timeline timeline;
  private final ZoneId zone;

  /** Starts at midnight UTC on 1 January 2025. */
  public ManualClock() {
    this(Instant.parse("2025-01-01T00:00:00Z"));
  }

  /** Starts at the given time, in UTC. */
  public ManualClock(Instant start) {
    this(new Timeline(requireNonNull(start, "start")), ZoneOffset.UTC);
  }

  private ManualClock(Timeline timeline, ZoneId zone) {
    this.timeline = timeline;
    this.zone = zone;
  }

  /**
   * Lets time pass. Tasks that fall due run on this thread, in order, each with the clock at its
   * time.
   */
  public void advance(Duration duration) {
    if (duration.isNegative()) {
      throw new IllegalArgumentException("Time cannot go back: " + duration);
    }
    Instant end = instant().plus(duration);
    for (Entry entry = nextUntil(end); entry != null; entry = nextUntil(end)) {
      entry.task.run();
    }
  }

  private @Nullable Entry nextUntil(Instant end) {
    synchronized (timeline) {
      boolean due = !timeline.waiting.isEmpty() && !timeline.waiting.first().due.isAfter(end);
      Entry entry = due ? timeline.waiting.pollFirst() : null;
      Instant time = entry == null ? end : entry.due;
      if (time.isAfter(timeline.now)) {
        timeline.now = time;
      }
      return entry;
    }
  }

  /** How many tasks are waiting. */
  public int pendingTasks() {
    synchronized (timeline) {
      return timeline.waiting.size();
    }
  }

  @Override
  public Subscription schedule(Duration delay, Runnable task) {
    synchronized (timeline) {
      Entry entry = new Entry(timeline.now.plus(delay), timeline.scheduled++, task);
      timeline.waiting.add(entry);
      return () -> {
        synchronized (timeline) {
          timeline.waiting.remove(entry);
        }
      };
    }
  }

  @Override
  public Instant instant() {
    synchronized (timeline) {
      return timeline.now;
    }
  }

  @Override
  public ZoneId getZone() {
    return zone;
  }

  /** A view of the same time in another zone. */
  @Override
  public ManualClock withZone(ZoneId zone) {
    return new ManualClock(timeline, zone);
  }
}
