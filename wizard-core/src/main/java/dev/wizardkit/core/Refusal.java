package dev.wizardkit.core;

/** Ends a command as {@link Outcome.Refused} from wherever the reason is found. */
final class Refusal extends RuntimeException {
  final Outcome.Refused outcome;

  Refusal(Outcome.Reason reason, String message) {
    super(message, null, false, false);
    this.outcome = new Outcome.Refused(reason, message);
  }

  static Refusal unreachable(String message) {
    return new Refusal(Outcome.Reason.UNREACHABLE, message);
  }

  static Refusal closed(Node<?> step) {
    return new Refusal(Outcome.Reason.CLOSED, step + " lies behind a point of no return");
  }
}
