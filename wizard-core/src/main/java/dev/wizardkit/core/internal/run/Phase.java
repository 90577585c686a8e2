package dev.wizardkit.core.internal.run;

/**
 * The parts of a command, in the order in which a move goes through them. Each gives the one to run
 * next.
 */
enum Phase {
  /** Refuse what is not on offer, and decide how the current step is left. */
  BEGIN,
  /** Find an event's or a timer's first transition whose guards hold. */
  GUARD,
  /** Check the current step. */
  VALIDATE,
  /** Run its {@code onSubmit}, whose success is kept whatever follows. */
  SUBMIT,
  /** Choose the target. */
  CHOOSE,
  /** Check the steps that a jump, a barrier or a finish goes past, one in each round. */
  CHECK_ROUTE,
  /** Let each middleware decide. A change of data or target leads back to an earlier phase. */
  MIDDLEWARE,
  /** Run the target's {@code loadAsync}, which may lead back too. */
  LOAD,
  /** Run {@code onLeave}, unless the run ends. */
  LEAVE,
  /** Run {@code onComplete}, if the move finishes. */
  COMPLETE,
  /** Make the new state the session's, in one assignment. */
  COMMIT,
  /** Run {@code onEnter}, tell the listeners and give the outcome. */
  ENTER,
  /** Not a phase: run the present one for another round. */
  AGAIN,
  /** Not a phase: the command is over, or goes on when what it waits for is done. */
  STOP
}
