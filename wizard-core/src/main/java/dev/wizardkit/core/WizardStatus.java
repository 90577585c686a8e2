package dev.wizardkit.core;

/** Whether a run goes on, and if not, how it ended. */
public enum WizardStatus {
  /** The run goes on. */
  ACTIVE,
  /** {@code onComplete} succeeded. */
  COMPLETED,
  /** An {@code aborts()} step was entered. */
  ABORTED,
  /** The run was cancelled. */
  CANCELLED
}
