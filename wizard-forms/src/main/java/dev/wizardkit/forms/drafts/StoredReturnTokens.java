package dev.wizardkit.forms.drafts;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.forms.drafts.DraftResult.Kind;
import dev.wizardkit.forms.drafts.internal.format.RandomIds;
import dev.wizardkit.forms.drafts.internal.format.StoredToken;
import dev.wizardkit.forms.drafts.internal.tools.ReturnTokens;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** Keeps a detour's token in its draft. */
final class StoredReturnTokens<T> implements ReturnTokens<T> {
  private final SessionSettings<T> settings;
  private final TokenKeeper<T> keeper;

  StoredReturnTokens(SessionSettings<T> settings) {
    this.settings = settings;
    this.keeper = new TokenKeeper<>(settings);
  }

  @Override
  public Optional<String> create(Actor actor, String id, long revision, Duration validFor) {
    String token = RandomIds.next();
    boolean saved =
        keeper.amend(
            actor,
            id,
            found -> found.isAsAt(revision) && keeper.mayEdit(actor, found),
            found ->
                found
                    .access()
                    .withReturnToken(
                        keeper.stored(token, validFor, found.snapshot().currentStepId())));
    return saved ? Optional.of(token) : Optional.empty();
  }

  @Override
  public DraftResult<T> runOnReturn(
      Actor bearer, String id, String token, Function<Wizard<T>, Outcome> command) {
    Predicate<DecodedDraft<T>> admits =
        found -> {
          StoredToken stored = found.access().returnToken();
          return stored != null
              && stored.admits(token, keeper.now())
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
}
