package dev.wizardkit.forms.drafts.internal.tools;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.forms.drafts.Actor;
import dev.wizardkit.forms.drafts.DraftResult;
import dev.wizardkit.forms.drafts.DraftResult.Kind;
import dev.wizardkit.forms.drafts.internal.format.StoredAttempt;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * The attempts at a draft's detours, and the tokens that lead back from another site without the
 * owner's name. An attempt is remembered until its result has moved the run.
 *
 * @param <T> the wizard's data
 */
public interface ReturnTokens<T> {
  /** A new attempt, and the token for its return. */
  record Issued(String attemptId, String token) {}

  /**
   * An attempt, while a command finds out its result.
   *
   * @param <T> the wizard's data
   */
  interface OpenAttempt<T> {
    String id();

    Wizard<T> wizard();

    /** Sends a verified result. If the run cannot take it, the attempt is kept as verified. */
    Outcome send(String event, UnaryOperator<T> update);
  }

  /**
   * Starts an attempt on the current step, with a token in place of any earlier one. That ends when
   * an answer changes or the run moves. The step's verified attempts are given up.
   *
   * @return nothing unless the draft is open and unchanged, and the actor may edit it
   * @throws IllegalStateException if the run can never complete
   */
  Optional<Issued> create(Actor actor, DraftResult<?> draft, Duration validFor);

  /** The step's attempts whose results have not moved the run, newest first. */
  List<StoredAttempt> unsettled(DraftResult<?> draft, String stepId);

  /**
   * Runs a command in the name of the draft's owner, without roles, and saves what it did. The
   * access policy is not asked, so the command must verify what the other site has reported. The
   * token is spent once the run has moved.
   *
   * @param bearer whoever brings the token; only the tenant and the time zone count
   * @return {@link Kind#NOT_FOUND} if the token is wrong, spent, replaced or expired
   */
  DraftResult<T> runOnReturn(
      Actor bearer, String id, String token, Function<OpenAttempt<T>, Outcome> command);

  /**
   * Runs a command for one of the {@link #unsettled} attempts, if the draft is unchanged and the
   * actor may edit it. The command may send any event.
   */
  DraftResult<T> runForEarlier(
      Actor actor,
      DraftResult<?> draft,
      String attemptId,
      Function<OpenAttempt<T>, Outcome> command);
}
