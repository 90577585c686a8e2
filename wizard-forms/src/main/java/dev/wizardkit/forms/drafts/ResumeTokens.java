package dev.wizardkit.forms.drafts;

import dev.wizardkit.forms.drafts.DraftResult.Kind;
import dev.wizardkit.forms.drafts.internal.format.RandomIds;
import dev.wizardkit.forms.drafts.internal.format.StoredToken;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The tokens of resume links, which hand a draft to whoever brings one. Each has 128 random bits,
 * suits a URL, expires, and is stored only as a hash. Making or revoking one does not make a
 * revision stale. Safe from any thread.
 *
 * @param <T> the wizard's data
 */
public final class ResumeTokens<T> {
  private static final int MAX_TOKENS = 5;

  private final SessionSettings<T> settings;
  private final TokenKeeper<T> keeper;

  ResumeTokens(SessionSettings<T> settings) {
    this.settings = settings;
    this.keeper = new TokenKeeper<>(settings);
  }

  /**
   * Makes a token for {@link #resume}. The newest five of a draft count.
   *
   * @return nothing unless the draft is open, and the actor owns it and may edit it
   */
  public Optional<String> create(Actor owner, String id, Duration validFor) {
    String token = RandomIds.next();
    StoredToken stored = keeper.stored(owner.name() + token, validFor, null);
    boolean saved =
        keeper.amend(
            owner,
            id,
            found -> found.requestBy(owner).isOwner() && keeper.mayEdit(owner, found),
            found -> {
              List<StoredToken> tokens = new ArrayList<>(found.access().resumeTokens());
              tokens.add(0, stored);
              return found
                  .access()
                  .withResumeTokens(tokens.subList(0, Math.min(tokens.size(), MAX_TOKENS)));
            });
    return saved ? Optional.of(token) : Optional.empty();
  }

  /**
   * Ends every resume token of the draft.
   *
   * @return false unless the draft is open, and the actor owns it or may edit it
   */
  public boolean revokeAll(Actor actor, String id) {
    return keeper.amend(
        actor,
        id,
        found -> found.requestBy(actor).isOwner() || keeper.mayEdit(actor, found),
        found -> found.access().withResumeTokens(List.of()));
  }

  /**
   * Makes the actor the draft's owner in place of the present one, and ends all its tokens: the
   * former owner must not be able to move the run, by a return, in the new one's name.
   *
   * @return {@link Kind#NOT_FOUND} if the token is wrong, used, revoked or expired
   */
  public DraftResult<T> resume(Actor newOwner, String id, String token) {
    // The owner is part of the hash, so that no token outlasts a change of owner.
    DraftCall<T> call =
        new DraftCall<>(
            settings,
            newOwner,
            id,
            found ->
                found.access().resumeTokens().stream()
                    .anyMatch(each -> each.admits(found.stored().owner() + token, keeper.now())));
    return call.change(
        found ->
            call.show(
                Kind.OK,
                new OwnerChange<>(settings, newOwner.name())
                    .of(found, found.access().withoutTokens())));
  }
}
