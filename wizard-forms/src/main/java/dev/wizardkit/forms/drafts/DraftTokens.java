package dev.wizardkit.forms.drafts;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.forms.drafts.DraftResult.Kind;
import dev.wizardkit.forms.drafts.internal.format.RandomIds;
import dev.wizardkit.forms.drafts.internal.format.StoredAccess;
import dev.wizardkit.forms.drafts.internal.format.StoredToken;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Tokens that lead into a draft without its owner's name: from another device, or back from another
 * site. Each has 128 random bits, suits a URL, expires, and is stored only as a hash. Making or
 * revoking one does not make a revision stale. Safe from any thread.
 *
 * @param <T> the wizard's data
 */
public final class DraftTokens<T> {
  private static final int MAX_RESUME_TOKENS = 5;

  private final SessionSettings<T> settings;

  DraftTokens(SessionSettings<T> settings) {
    this.settings = settings;
  }

  /**
   * Makes a token for {@link #resume}. The newest five of a draft count.
   *
   * @return nothing unless the draft is open, and the actor owns it and may edit it
   */
  public Optional<String> createResumeToken(Actor owner, String id, Duration validFor) {
    String token = RandomIds.next();
    StoredToken stored = stored(owner.name() + token, validFor, null);
    boolean saved =
        amend(
            owner,
            id,
            found -> found.requestBy(owner).isOwner() && mayEdit(owner, found),
            found -> {
              List<StoredToken> tokens = new ArrayList<>(found.access().resumeTokens());
              tokens.add(0, stored);
              return found
                  .access()
                  .withResumeTokens(tokens.subList(0, Math.min(tokens.size(), MAX_RESUME_TOKENS)));
            });
    return saved ? Optional.of(token) : Optional.empty();
  }

  /**
   * Ends every resume token of the draft.
   *
   * @return false unless the draft is open, and the actor owns it or may edit it
   */
  public boolean revokeResumeTokens(Actor actor, String id) {
    return amend(
        actor,
        id,
        found -> found.requestBy(actor).isOwner() || mayEdit(actor, found),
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
                    .anyMatch(each -> each.admits(found.stored().owner() + token, now())));
    return call.change(
        found ->
            call.show(
                Kind.OK,
                new OwnerChange<>(settings, newOwner.name())
                    .of(found, found.access().withoutTokens())));
  }

  /**
   * Makes the token for one {@link #runOnReturn}, in place of any earlier one. It ends when an
   * answer changes or the run moves.
   *
   * @return nothing unless the draft is open and still has this revision, and the actor may edit it
   */
  public Optional<String> createReturnToken(
      Actor actor, String id, long revision, Duration validFor) {
    String token = RandomIds.next();
    boolean saved =
        amend(
            actor,
            id,
            found -> found.isAsAt(revision) && mayEdit(actor, found),
            found ->
                found
                    .access()
                    .withReturnToken(stored(token, validFor, found.snapshot().currentStepId())));
    return saved ? Optional.of(token) : Optional.empty();
  }

  /**
   * Runs a command in the name of the draft's owner, without roles, and saves what it did. The
   * access policy is not asked, so the command must verify what the other site has reported. The
   * token is spent once the run has moved.
   *
   * @param bearer whoever brings the token; only the tenant and the time zone count
   * @return {@link Kind#NOT_FOUND} if the token is wrong, spent, replaced or expired
   */
  public DraftResult<T> runOnReturn(
      Actor bearer, String id, String token, Function<Wizard<T>, Outcome> command) {
    Predicate<DecodedDraft<T>> admits =
        found -> {
          StoredToken stored = found.access().returnToken();
          return stored != null
              && stored.admits(token, now())
              && found.snapshot().currentStepId().equals(stored.stepId());
        };
    return new DraftCall<>(settings, bearer, id, admits)
        .change(
            found -> {
              // A timer may have moved the run as it was loaded.
              if (!admits.test(found)) {
                return DraftResult.without(Kind.NOT_FOUND, id, null);
              }
              Actor owner =
                  Actor.of(found.stored().owner())
                      .inTenant(bearer.tenant())
                      .withLocale(found.coded().document().locale());
              owner = bearer.zone().map(owner::withZone).orElse(owner);
              HostedSession<T> session = new HostedSession<>(settings, owner, found);
              session.permitReturn();
              return new DraftCall<>(settings, owner, id, admits)
                  .execute(session, each -> command.apply(each.wizard()));
            });
  }

  private boolean amend(
      Actor actor,
      String id,
      Predicate<DecodedDraft<T>> allowed,
      Function<DecodedDraft<T>, StoredAccess> access) {
    DraftCall<T> call = new DraftCall<>(settings, actor, id);
    return call.change(
                found ->
                    allowed.test(found)
                        ? call.show(Kind.OK, found.withAccess(settings, access.apply(found)))
                        : call.show(Kind.FORBIDDEN, found))
            .kind()
        == Kind.OK;
  }

  private boolean mayEdit(Actor actor, DecodedDraft<T> found) {
    return settings.access().mayEdit(found.requestBy(actor));
  }

  private StoredToken stored(String text, Duration validFor, @Nullable String stepId) {
    if (validFor.isNegative() || validFor.isZero()) {
      throw new IllegalArgumentException("validFor must be positive, not " + validFor);
    }
    return new StoredToken(StoredToken.hash(text), DecodedDraft.plus(now(), validFor), stepId);
  }

  private Instant now() {
    return settings.clock().instant();
  }
}
