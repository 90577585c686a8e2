package dev.wizardkit.core.plugin;

import dev.wizardkit.core.Move;
import dev.wizardkit.core.WizardStatus;
import java.time.Duration;

/**
 * What {@link AnalyticsPlugin} tells its sink. Immutable, and free of users' answers. A stay on a
 * step begins with {@link Entered} and ends with one {@link Left} or {@link DroppedOff}, or never.
 */
public sealed interface AnalyticsEvent {
  /** The definition's id. */
  String wizardId();

  /** The same throughout a run, also after a restore; new after a reset. It gives no access. */
  String runId();

  /** The step that the event is about. */
  String stepId();

  /** A run began. {@link Entered} follows. */
  record Started(String wizardId, String runId, String stepId) implements AnalyticsEvent {}

  /** A stay began. A step that ends the run when it is entered has no stay. */
  record Entered(String wizardId, String runId, String stepId) implements AnalyticsEvent {}

  /**
   * The step was left for another, or by finishing.
   *
   * @param timeOnStep the length of the stay, with the time that the run spent in a store
   */
  record Left(String wizardId, String runId, String stepId, Move.Cause cause, Duration timeOnStep)
      implements AnalyticsEvent {}

  /**
   * A command showed an error on a field.
   *
   * @param field its path without row numbers, as in {@code items[].qty}; {@code ""} for the step
   */
  record FieldError(String wizardId, String runId, String stepId, String field)
      implements AnalyticsEvent {}

  /** The user gave the run up on this step: by a cancel, a reset, or a close if that counts. */
  record DroppedOff(String wizardId, String runId, String stepId) implements AnalyticsEvent {}

  /** The run was completed, aborted or cancelled. */
  record Ended(String wizardId, String runId, String stepId, WizardStatus status)
      implements AnalyticsEvent {}
}
