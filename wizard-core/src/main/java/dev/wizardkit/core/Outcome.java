package dev.wizardkit.core;

import java.util.List;
import java.util.Map;

/** How a command ended. Whatever an end user can cause is an outcome, never an exception. */
public sealed interface Outcome {
  /**
   * The session entered a step.
   *
   * @param from the step that it left
   * @param to the step that it is on
   */
  record Moved(String from, String to) implements Outcome {}

  /** The command was accepted and needed no move. */
  record Stayed() implements Outcome {}

  /** {@code onComplete} succeeded and the run is over. */
  record Completed() implements Outcome {}

  /**
   * The run ended on an {@code aborts()} step.
   *
   * @param stepId that step
   */
  record Aborted(String stepId) implements Outcome {}

  /** The run was cancelled. */
  record Cancelled() implements Outcome {}

  /**
   * Answers were found wrong. After a move, the session is on that step and shows the errors.
   *
   * @param stepId the step with the errors
   * @param errors the messages by field, in the step's field order
   */
  record Invalid(String stepId, Map<String, List<String>> errors) implements Outcome {
    /** Copies the errors. */
    public Invalid {
      errors = ValidationResult.of(errors).errors();
    }

    /** Names the fields alone, since a message may quote what was typed. */
    @Override
    public String toString() {
      return "Invalid[stepId=" + stepId + ", fields=" + errors.keySet() + "]";
    }
  }

  /**
   * The command is not on offer now.
   *
   * @param reason the kind of refusal
   * @param message the cause in English, for developers; or what a middleware gave
   */
  record Refused(Reason reason, String message) implements Outcome {}

  /** An edit, reset, cancel or close overtook the command while it waited. */
  record Superseded() implements Outcome {}

  /**
   * A callback threw or ran out of time. The session is where it was, and the command can be tried
   * again.
   *
   * @param cause what was thrown; a {@code TimeoutException} after the time limit
   */
  record Failed(Throwable cause) implements Outcome {}

  /** Why a command was refused. */
  enum Reason {
    /** Another move is under way. */
    BUSY,
    /** The run is over, or the session is closed. */
    ENDED,
    /** The step or field lies behind a point of no return. */
    CLOSED,
    /** The route does not lead there. */
    UNREACHABLE,
    /** The step cannot be skipped. */
    NOT_OPTIONAL,
    /** The step has several ways on, and none was picked. */
    CHOICE_NEEDED,
    /** The current step has no such event. */
    UNKNOWN_EVENT,
    /** No guard of the event holds. */
    GUARD,
    /** A middleware refused. */
    MIDDLEWARE,
    /** The current step has no timer left to run. */
    NO_TIMER
  }
}
