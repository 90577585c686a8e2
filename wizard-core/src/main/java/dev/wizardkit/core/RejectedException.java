package dev.wizardkit.core;

import java.util.List;
import java.util.Map;

/**
 * Thrown by a hook that turns answers down: the card was declined, the name is taken. The command
 * ends as {@link Outcome.Invalid} on the step that owns the first field, if the user can still
 * return there, and otherwise on the current step.
 */
public final class RejectedException extends RuntimeException {
  private final Map<String, List<String>> errors;

  /** Rejects one field. */
  public RejectedException(String field, String message) {
    this(ValidationResult.error(field, message));
  }

  /** Rejects with messages by field, of which there must be at least one. */
  public RejectedException(Map<String, List<String>> errors) {
    this(ValidationResult.of(errors));
  }

  /** Rejects with the errors of an invalid result. */
  public RejectedException(ValidationResult errors) {
    super("Rejected: " + errors);
    if (errors.isValid()) {
      throw new IllegalArgumentException("A rejection needs at least one error");
    }
    this.errors = errors.errors();
  }

  /** The messages by field. */
  public Map<String, List<String>> errors() {
    return errors;
  }
}
