package dev.wizardkit.core;

import java.util.Set;

/**
 * Observes sessions. Calls come one at a time for each session, in commit order, on the session's
 * executor; by then the wizard may have moved on. A plugin that throws is reported to {@code
 * onError} and disturbs nothing else. One instance may serve many sessions, and must then be safe
 * from any thread.
 *
 * @param <T> the wizard's data
 */
public interface WizardPlugin<T> {
  /** A name that is unique in a session; by default the class's. */
  default String name() {
    return getClass().getName();
  }

  /** The names of plugins that the session must have, and that are called before this one. */
  default Set<String> dependsOn() {
    return Set.of();
  }

  /** A run began on the given step: at the start, or after a reset. */
  default void onStart(Wizard<T> wizard, String stepId) {}

  /** The session was restored from a snapshot. */
  default void onRestore(Wizard<T> wizard) {}

  /** A step was left: for another, or by the end of the run, or by a reset. */
  default void onMove(Wizard<T> wizard, Move<T> move) {}

  /** The data changed. */
  default void onDataChange(Wizard<T> wizard, T before, T after) {}

  /** Anything that a snapshot holds changed. */
  default void onChange(Wizard<T> wizard) {}

  /** A command found errors and showed them. */
  default void onInvalid(Wizard<T> wizard, Outcome.Invalid invalid) {}

  /** A callback failed. */
  default void onError(Wizard<T> wizard, Throwable error) {}

  /** The run ended on the given step. */
  default void onEnd(Wizard<T> wizard, WizardStatus status, String stepId) {}

  /** The session was closed. This is the last call. */
  default void onClose(Wizard<T> wizard) {}
}
