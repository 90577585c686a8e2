package dev.wizardkit.core.internal.route;

import dev.wizardkit.core.internal.graph.StepNode;
import org.jspecify.annotations.Nullable;

/**
 * Where a move is headed.
 *
 * @param target the step to enter; null to finish where the session is
 * @param checked how many steps at the start of the route must be passed and valid first
 */
public record Destination<T>(Kind kind, @Nullable StepNode<T> target, int checked) {
  public enum Kind {
    /** To a step on the route. */
    ALONG,
    /** By Next to an earlier step, from which the route is walked anew. */
    LOOP,
    /** By an event or a timer, which closes the {@code checked} steps. */
    TRIGGER,
    /** To an {@code aborts()} step that is not on the route. */
    ABORT
  }

  private static final Destination<?> NOWHERE = new Destination<>(Kind.ALONG, null, 0);

  /** Stands in until a move has chosen. */
  @SuppressWarnings("unchecked") // It holds no step.
  public static <T> Destination<T> nowhere() {
    return (Destination<T>) NOWHERE;
  }

  public boolean finishes() {
    return target == null || target.spec.completes;
  }

  public boolean aborts() {
    return target != null && target.spec.aborts;
  }
}
