package dev.wizardkit.core;

/** Where a step stands in a session. */
public enum StepStatus {
  /** On the route and not seen yet. */
  UPCOMING,
  /** The session is on it. */
  CURRENT,
  /** Seen, but not passed, or to be passed again. */
  VISITED,
  /** Left forward with answers that count. */
  PASSED,
  /** Skipped, or left unchecked with answers that do not count. */
  SKIPPED,
  /** Disabled, on another branch, or beyond an event not yet sent. */
  OFF_ROUTE
}
