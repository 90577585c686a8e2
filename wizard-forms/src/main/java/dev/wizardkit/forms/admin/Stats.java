package dev.wizardkit.forms.admin;

import dev.wizardkit.forms.admin.internal.text.ReportText;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** How far a wizard's stored runs came. Immutable. */
public final class Stats {
  private static final int BAR_WIDTH = 30;

  /** One step's figures. Immutable. */
  public static final class Row {
    private final String stepId;
    private final long reached;
    private final long stopped;
    private final @Nullable Duration medianTime;

    Row(String stepId, long reached, long stopped, @Nullable Duration medianTime) {
      this.stepId = stepId;
      this.reached = reached;
      this.stopped = stopped;
      this.medianTime = medianTime;
    }

    /** The step. */
    public String stepId() {
      return stepId;
    }

    /** The runs that have been on the step. */
    public long reached() {
      return reached;
    }

    /** The runs that are on it, or that expired, were cancelled or aborted there. */
    public long stopped() {
      return stopped;
    }

    /** The median, over the runs that have left the step, of all their time on it. */
    public Optional<Duration> medianTime() {
      return Optional.ofNullable(medianTime);
    }
  }

  private final String wizard;
  private final long runs;
  private final long completed;
  private final long unreadable;
  private final List<Row> rows;

  Stats(String wizard, long runs, long completed, long unreadable, List<Row> rows) {
    this.wizard = wizard;
    this.runs = runs;
    this.completed = completed;
    this.unreadable = unreadable;
    this.rows = List.copyOf(rows);
  }

  /** The runs that were counted. */
  public long runs() {
    return runs;
  }

  /** Those of them that were completed. */
  public long completed() {
    return completed;
  }

  /** The drafts that could not be read, and are in no other figure. */
  public long unreadable() {
    return unreadable;
  }

  /** A row for each step, in the order declared. */
  public List<Row> rows() {
    return rows;
  }

  /** A table with a bar for each step. */
  @Override
  public String toString() {
    StringJoiner table = new StringJoiner(System.lineSeparator());
    table.add(
        "%s: %s %s, %s completed, %s unreadable"
            .formatted(
                wizard,
                ReportText.number(runs),
                runs == 1 ? "run" : "runs",
                ReportText.number(completed),
                ReportText.number(unreadable)));
    if (runs > 0) {
      int width = Math.max(4, rows.stream().mapToInt(row -> row.stepId.length()).max().orElse(0));
      String layout = "%-" + width + "s  %9s  %9s  %8s  %s";
      table.add(layout.formatted("step", "reached", "stopped", "median", "# went on, - stopped"));
      for (Row row : rows) {
        table.add(
            layout
                .formatted(
                    row.stepId,
                    ReportText.number(row.reached),
                    ReportText.number(row.stopped),
                    row.medianTime().map(Stats::text).orElse(""),
                    bar(row))
                .stripTrailing());
      }
    }
    return table.toString();
  }

  private String bar(Row row) {
    int wentOn = length(row.reached - row.stopped);
    return "#".repeat(wentOn) + "-".repeat(length(row.reached) - wentOn);
  }

  private int length(long count) {
    return (int) Math.round((double) BAR_WIDTH * count / runs);
  }

  private static String text(Duration time) {
    if (time.toDays() > 0) {
      return time.toDays() + "d " + time.toHoursPart() + "h";
    }
    if (time.toHours() > 0) {
      return time.toHours() + "h " + time.toMinutesPart() + "m";
    }
    if (time.toMinutes() > 0) {
      return time.toMinutes() + "m " + time.toSecondsPart() + "s";
    }
    return time.toSeconds() > 0 ? time.toSeconds() + "s" : time.toMillis() + "ms";
  }
}
