package dev.wizardkit.core;

/** The outcomes that carry nothing of their own. */
final class Outcomes {
  static final Outcome STAYED = new Outcome.Stayed();
  static final Outcome COMPLETED = new Outcome.Completed();
  static final Outcome CANCELLED = new Outcome.Cancelled();
  static final Outcome SUPERSEDED = new Outcome.Superseded();
  static final Outcome BUSY =
      new Outcome.Refused(Outcome.Reason.BUSY, "Another command is under way");
  static final Outcome ENDED = new Outcome.Refused(Outcome.Reason.ENDED, "The wizard has ended");

  static final Outcome NO_CANCEL =
      new Outcome.Refused(Outcome.Reason.CLOSED, "The run can no longer be cancelled");

  private Outcomes() {}
}
