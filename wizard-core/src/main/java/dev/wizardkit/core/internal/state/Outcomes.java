package dev.wizardkit.core.internal.state;

import dev.wizardkit.core.Outcome;

/** The outcomes that carry nothing of their own. */
public final class Outcomes {
  public static final Outcome STAYED = new Outcome.Stayed();
  public static final Outcome COMPLETED = new Outcome.Completed();
  public static final Outcome CANCELLED = new Outcome.Cancelled();
  public static final Outcome SUPERSEDED = new Outcome.Superseded();
  public static final Outcome BUSY =
      new Outcome.Refused(Outcome.Reason.BUSY, "Another command is under way");
  public static final Outcome ENDED =
      new Outcome.Refused(Outcome.Reason.ENDED, "The wizard has ended");

  public static final Outcome NO_CANCEL =
      new Outcome.Refused(Outcome.Reason.CLOSED, "The run can no longer be cancelled");

  private Outcomes() {}
}
