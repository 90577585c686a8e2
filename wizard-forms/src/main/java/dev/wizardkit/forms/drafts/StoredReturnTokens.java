package dev.wizardkit.forms.drafts;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.internal.access.CoreAccess;
import dev.wizardkit.forms.drafts.DraftResult.Kind;
import dev.wizardkit.forms.drafts.internal.format.RandomIds;
import dev.wizardkit.forms.drafts.internal.format.StoredAttempt;
import dev.wizardkit.forms.drafts.internal.format.StoredToken;
import dev.wizardkit.forms.drafts.internal.session.MissedSteps;
import dev.wizardkit.forms.drafts.internal.tools.ReturnTokens;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Keeps a detour's token and attempts in its draft. */
final class StoredReturnTokens<T> implements ReturnTokens<T> {
  private static final int MAX_ATTEMPTS = 5;
  private static final System.Logger LOG = System.getLogger(WizardSessions.class.getName());

  private final SessionSettings<T> settings;
  private final TokenKeeper<T> keeper;

  StoredReturnTokens(SessionSettings<T> settings) {
    this.settings = settings;
    this.keeper = new TokenKeeper<>(settings);
  }

  @Override
  public Optional<Issued> create(Actor actor, DraftResult<?> draft, Duration validFor) {
    MissedSteps.check(draft.wizard());
    String token = RandomIds.next();
    String stepId = draft.wizard().state().currentStepId();
    StoredAttempt attempt = new StoredAttempt(attemptId(token), stepId, false);
    boolean saved =
        keeper.amend(
            actor,
            draft.id(),
            found -> found.isAsAt(draft.revision()) && keeper.mayEdit(actor, found),
            found ->
                found
                    .access()
                    .withReturnToken(keeper.stored(token, validFor, stepId))
                    .withAttempts(with(attempt, found.access().attempts())));
    if (!saved) {
      return Optional.empty();
    }
    unsettled(draft, stepId).stream()
        .filter(StoredAttempt::verified)
        .forEach(old -> warn(old.id(), draft.id(), "is given up, since recover gave nothing"));
    return Optional.of(new Issued(attempt.id(), token));
  }

  private static List<StoredAttempt> with(StoredAttempt added, List<StoredAttempt> earlier) {
    Predicate<StoredAttempt> sameStep = each -> each.stepId().equals(added.stepId());
    Stream<StoredAttempt> own =
        Stream.concat(
            Stream.of(added), earlier.stream().filter(sameStep).filter(each -> !each.verified()));
    return Stream.concat(own.limit(MAX_ATTEMPTS), earlier.stream().filter(sameStep.negate()))
        .toList();
  }

  @Override
  public List<StoredAttempt> unsettled(DraftResult<?> draft, String stepId) {
    return draft.access().attempts().stream().filter(each -> each.stepId().equals(stepId)).toList();
  }

  @Override
  public DraftResult<T> runForEarlier(
      Actor actor,
      DraftResult<?> draft,
      String attemptId,
      Function<OpenAttempt<T>, Outcome> command) {
    return new DraftCall<>(settings, actor, draft.id())
        .run(
            draft.revision(),
            HostedSession::mayEdit,
            session -> command.apply(new HostedAttempt<>(attemptId, session)));
  }

  @Override
  public DraftResult<T> runOnReturn(
      Actor bearer, String id, String token, Function<OpenAttempt<T>, Outcome> command) {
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
              return new DraftCall<>(settings, owner, id, admits)
                  .execute(
                      session, each -> command.apply(new HostedAttempt<>(attemptId(token), each)));
            });
  }

  private static String attemptId(String token) {
    return StoredToken.hash("attempt" + token).substring(0, 32);
  }

  private static void warn(String attemptId, String draftId, String what) {
    LOG.log(
        System.Logger.Level.WARNING,
        "The verified result of attempt " + attemptId + " in draft " + draftId + " " + what);
  }

  private record HostedAttempt<T>(String id, HostedSession<T> session) implements OpenAttempt<T> {
    HostedAttempt {
      session.permitReturn();
    }

    @Override
    public Wizard<T> wizard() {
      return session.wizard();
    }

    @Override
    public Outcome send(String event, UnaryOperator<T> update) {
      List<StoredAttempt> kept = new ArrayList<>(session.revision().access().attempts());
      kept.removeIf(each -> each.id().equals(id));
      List<StoredAttempt> others = List.copyOf(kept);
      kept.add(0, new StoredAttempt(id, wizard().state().currentStepId(), true));
      // Before the move, so that a node which stops inside a hook has saved it with its claim.
      session.keepAttempts(kept);
      AtomicBoolean taken = new AtomicBoolean();
      Outcome outcome =
          CoreAccess.get().send(wizard(), event, update, () -> taken.set(true)).join();
      if (taken.get()) {
        session.keepAttempts(others);
      } else {
        // What was thrown goes to onError, and may quote an answer.
        String why = outcome instanceof Outcome.Failed ? "a callback failed" : outcome.toString();
        warn(id, session.stored().key().id(), "is kept, since the run could not take it: " + why);
      }
      return outcome;
    }
  }
}
