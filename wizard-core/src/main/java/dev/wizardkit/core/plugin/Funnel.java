package dev.wizardkit.core.plugin;

import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * A sink that adds events up by wizard and step. It keeps nothing about single runs, and only what
 * this process has seen. Safe from any thread.
 */
public final class Funnel implements Consumer<AnalyticsEvent> {
  /**
   * One step's totals. They count stays, so a step that is returned to counts again. Immutable.
   *
   * @param stepId the step; {@code pets[].name} for that of all entries
   * @param entered the stays that began
   * @param left those that ended in a move or a finish
   * @param droppedOff those on which the run was given up
   * @param averageTime the mean length of those that were left; zero if there are none
   * @param errors how often each field had an error
   */
  public record StepTotals(
      String stepId,
      long entered,
      long left,
      long droppedOff,
      Duration averageTime,
      Map<String, Long> errors) {

    /** Copies the errors. */
    public StepTotals {
      errors = Map.copyOf(errors);
    }

    /** The stays without an end: users who are still there, or who walked away without a word. */
    public long unfinished() {
      return Math.max(0, entered - left - droppedOff);
    }
  }

  private static final class Tally {
    final Map<String, Long> errors = new HashMap<>();
    long entered;
    long left;
    long droppedOff;
    Duration time = Duration.ZERO;

    StepTotals totals(String stepId) {
      return new StepTotals(
          stepId, entered, left, droppedOff, time.dividedBy(Math.max(1, left)), errors);
    }
  }

  private final Map<String, Map<String, Tally>> wizards = new HashMap<>();

  /** An empty funnel. */
  public Funnel() {}

  @Override
  public synchronized void accept(AnalyticsEvent event) {
    if (event instanceof AnalyticsEvent.Entered) {
      tally(event).entered++;
    } else if (event instanceof AnalyticsEvent.Left left) {
      Tally tally = tally(event);
      tally.left++;
      tally.time = tally.time.plus(left.timeOnStep());
    } else if (event instanceof AnalyticsEvent.DroppedOff) {
      tally(event).droppedOff++;
    } else if (event instanceof AnalyticsEvent.FieldError error) {
      tally(event).errors.merge(error.field(), 1L, Long::sum);
    }
  }

  /** A wizard's totals so far, in the order in which its steps were first heard of. */
  public synchronized List<StepTotals> steps(String wizardId) {
    return wizards.getOrDefault(wizardId, Map.of()).entrySet().stream()
        .map(step -> step.getValue().totals(step.getKey()))
        .toList();
  }

  private Tally tally(AnalyticsEvent event) {
    return wizards
        .computeIfAbsent(event.wizardId(), id -> new LinkedHashMap<>())
        .computeIfAbsent(event.stepId().replaceAll("\\[\\d+]\\.", "[]."), id -> new Tally());
  }
}
