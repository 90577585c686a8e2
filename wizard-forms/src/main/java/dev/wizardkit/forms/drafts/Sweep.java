package dev.wizardkit.forms.drafts;

/**
 * What one {@link WizardSessions#sweep()} did. Drafts that another node reached first are not
 * counted. Immutable.
 */
public final class Sweep {
  private final long fired;
  private final long expired;
  private final long removed;
  private final long failed;

  Sweep(long fired, long expired, long removed, long failed) {
    this.fired = fired;
    this.expired = expired;
    this.removed = removed;
    this.failed = failed;
  }

  /** The timers that fired. */
  public long fired() {
    return fired;
  }

  /** The drafts that were cleared of their answers and files. */
  public long expired() {
    return expired;
  }

  /** The finished and expired runs that are no longer remembered. */
  public long removed() {
    return removed;
  }

  /** The drafts that could not be dealt with. The next sweep meets them again. */
  public long failed() {
    return failed;
  }

  /** One line for a log. */
  @Override
  public String toString() {
    return fired
        + " fired, "
        + expired
        + " expired, "
        + removed
        + " removed, "
        + failed
        + " failed";
  }
}
