package dev.wizardkit.core;

import org.jspecify.annotations.Nullable;

/**
 * Where a move is headed.
 *
 * @param target the step to enter; null to finish where the session is
 * @param checked how many steps at the start of the route must be passed and valid first
 */
record Leg<T>(Kind kind, @Nullable Node<T> target, int checked) {
  enum Kind {
    /** To a step on the route. */
    ALONG,
    /** By Next to an earlier step, from which the route is walked anew. */
    LOOP,
    /** By an event or a timer, which closes the {@code checked} steps. */
    TRIGGER,
    /** To an {@code aborts()} step that is not on the route. */
    ABORT
  }

  boolean finishes() {
    return target == null || target.spec.completes;
  }

  boolean aborts() {
    return target != null && target.spec.aborts;
  }
}
