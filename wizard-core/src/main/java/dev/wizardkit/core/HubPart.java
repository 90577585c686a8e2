package dev.wizardkit.core;

import dev.wizardkit.core.internal.route.PartProgress;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a hub lists: an entry of a repeated section, or a section of a task list. Immutable and
 * compared by value.
 */
public final class HubPart {
  /** How far a part has come. */
  public enum Status {
    /** None of its steps is passed or answered. */
    NOT_STARTED,
    /** It has answers, but a step is yet to be passed, or is no longer valid. */
    IN_PROGRESS,
    /** Each of its steps on the route is passed and valid, or skipped. */
    DONE,
    /** A section that it comes {@code after} is not done. */
    CANNOT_START_YET
  }

  private final PartProgress.Summary<?> summary;

  /** Kept once found, since that runs the validators of all its steps. */
  private volatile @Nullable Status status;

  HubPart(PartProgress.Summary<?> summary) {
    this.summary = summary;
  }

  /** The id, which {@code goToStep} takes: a section's, or {@code pets[0]} for an entry. */
  public String id() {
    return summary.part().id();
  }

  /** The id of the hub that lists it. */
  public String hubId() {
    return summary.part().hub.id();
  }

  /** A section's title, or an entry's label, which is empty if it has none yet. */
  public String label() {
    return summary.label();
  }

  /** How far it has come. Async validators have no say until the finish. */
  public Status status() {
    Status known = status;
    if (known == null) {
      known = summary.status();
      status = known;
    }
    return known;
  }

  /** Its steps on the route. A hub among them stands for its own parts. */
  public List<String> steps() {
    return summary.steps();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof HubPart part && summary.values().equals(part.summary.values());
  }

  @Override
  public int hashCode() {
    return id().hashCode();
  }

  /** Leaves out the label, which is an answer. */
  @Override
  public String toString() {
    return "HubPart[" + id() + ", " + status() + "]";
  }
}
