package dev.wizardkit.forms.drafts.internal.tools;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.forms.drafts.Actor;
import dev.wizardkit.forms.drafts.DraftResult;
import dev.wizardkit.forms.drafts.DraftResult.Kind;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;

/**
 * The tokens that lead back into a draft from another site, without its owner's name.
 *
 * @param <T> the wizard's data
 */
public interface ReturnTokens<T> {
  /**
   * Makes the token for one {@link #runOnReturn}, in place of any earlier one. It ends when an
   * answer changes or the run moves.
   *
   * @return nothing unless the draft is open and still has this revision, and the actor may edit it
   */
  Optional<String> create(Actor actor, String id, long revision, Duration validFor);

  /**
   * Runs a command in the name of the draft's owner, without roles, and saves what it did. The
   * access policy is not asked, so the command must verify what the other site has reported. The
   * token is spent once the run has moved.
   *
   * @param bearer whoever brings the token; only the tenant and the time zone count
   * @return {@link Kind#NOT_FOUND} if the token is wrong, spent, replaced or expired
   */
  DraftResult<T> runOnReturn(
      Actor bearer, String id, String token, Function<Wizard<T>, Outcome> command);
}
