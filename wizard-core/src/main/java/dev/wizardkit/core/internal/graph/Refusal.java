package dev.wizardkit.core.internal.graph;

import dev.wizardkit.core.Outcome;

/** Ends a command as {@link Outcome.Refused} from wherever the reason is found. */
public final class Refusal extends RuntimeException {
  public final Outcome.Refused outcome;

  public Refusal(Outcome.Reason reason, String message) {
    super(message, null, false, false);
    this.outcome = new Outcome.Refused(reason, message);
  }

  public static Refusal unreachable(String message) {
    return new Refusal(Outcome.Reason.UNREACHABLE, message);
  }

  public static Refusal closed(StepNode<?> step) {
    return new Refusal(Outcome.Reason.CLOSED, step + " lies behind a point of no return");
  }
}
