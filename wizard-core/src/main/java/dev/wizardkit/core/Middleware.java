package dev.wizardkit.core;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.internal.state.ApiAccess;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/**
 * Sees each move once its step is validated and its target chosen, and before anything is loaded or
 * committed. A session's middleware runs in the order in which it was added, then the transition's.
 * Each sees the data and the target as the ones before it left them.
 *
 * @param <T> the wizard's data
 */
@FunctionalInterface
public interface Middleware<T> {
  /** Decides on the move. Throwing fails it. */
  Decision<T> intercept(Move<T> move);

  /**
   * What a middleware wants done. Immutable.
   *
   * @param <T> the wizard's data
   */
  final class Decision<T> {
    final ApiAccess.Verdict<T> verdict;

    Decision(
        @Nullable T data,
        @Nullable String target,
        @Nullable String refusal,
        @Nullable CompletionStage<Decision<T>> later) {
      this.verdict = new ApiAccess.Verdict<>(data, target, refusal, later);
    }

    /** Lets the move go on. */
    public static <T> Decision<T> proceed() {
      return new Decision<>(null, null, null, null);
    }

    /**
     * Goes on with the fields that this data changes. They are checked before any finish or
     * barrier.
     */
    public static <T> Decision<T> proceed(T data) {
      return new Decision<>(requireNonNull(data, "data"), null, null, null);
    }

    /**
     * Goes to another step: one on the route, or an {@code aborts()} step. Steps passed over must
     * still be passed before the finish. An event or a timer can instead be sent back along the
     * path, or to the target of another of the step's events or timers that asks for no more
     * checks. Anything else is refused.
     */
    public static <T> Decision<T> redirect(String stepId) {
      return new Decision<>(null, requireNonNull(stepId, "stepId"), null, null);
    }

    /** Ends the move as {@link Outcome.Refused} with this message. */
    public static <T> Decision<T> refuse(String message) {
      return new Decision<>(null, null, requireNonNull(message, "message"), null);
    }

    /** Decides later, within the session's time limit. */
    public static <T> Decision<T> await(CompletionStage<Decision<T>> decision) {
      return new Decision<>(null, null, null, requireNonNull(decision, "decision"));
    }
  }
}
