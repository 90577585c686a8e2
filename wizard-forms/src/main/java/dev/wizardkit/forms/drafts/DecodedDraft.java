package dev.wizardkit.forms.drafts;

import dev.wizardkit.core.WizardSnapshot;
import dev.wizardkit.core.WizardStatus;
import dev.wizardkit.forms.drafts.internal.format.Document;
import dev.wizardkit.forms.drafts.internal.format.EncodedDocument;
import dev.wizardkit.forms.drafts.internal.format.StoredAccess;
import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.StoredDraft;
import dev.wizardkit.forms.drafts.store.StoredDraft.State;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One revision of a draft, as stored and as read.
 *
 * @param <T> the wizard's data
 */
record DecodedDraft<T>(StoredDraft stored, EncodedDocument<T> coded) {
  /** Another call changed the draft first. */
  static final class LostRace extends RuntimeException {
    LostRace() {
      super("Another call changed the draft first", null, false, false);
    }
  }

  static <T> DecodedDraft<T> read(SessionSettings<T> settings, StoredDraft stored) {
    EncodedDocument<T> known = settings.recent().find(stored);
    return new DecodedDraft<>(
        stored, known != null ? known : settings.format().decode(stored.key(), stored.document()));
  }

  static <T> DecodedDraft<T> first(
      SessionSettings<T> settings, DraftKey key, String owner, Document<T> document) {
    return save(settings, key, owner, DraftStore.ABSENT, document);
  }

  DecodedDraft<T> next(SessionSettings<T> settings, Document<T> document) {
    return save(settings, stored.key(), stored.owner(), stored.revision(), document);
  }

  /** Saves other tokens with the same run. */
  DecodedDraft<T> withAccess(SessionSettings<T> settings, StoredAccess access) {
    return next(settings, sameRun(snapshot(), access, coded.document().finishedBy()));
  }

  /** The document for another owner, to whom none of the former one's links may lead. */
  Document<T> documentFor(String owner, StoredAccess access) {
    String finishedBy = coded.document().finishedBy();
    return sameRun(
        stored.owner().equals(owner) ? snapshot() : withoutStepErrors(snapshot()),
        access.withResumeTokens(List.of()),
        stored.owner().equals(finishedBy) ? owner : finishedBy);
  }

  /** One such as "Sign in to go on" was about the former owner. The next move checks again. */
  private static <T> WizardSnapshot<T> withoutStepErrors(WizardSnapshot<T> run) {
    Map<String, List<String>> errors = new LinkedHashMap<>(run.errors());
    if (errors.remove("") == null) {
      return run;
    }
    return new WizardSnapshot<>(
        run.wizardId(),
        run.version(),
        run.status(),
        run.runKey(),
        run.data(),
        run.initialData(),
        run.prefilled(),
        run.rejectedInputs(),
        errors,
        run.path(),
        run.closedSteps(),
        run.marks(),
        run.visits(),
        run.timer());
  }

  private Document<T> sameRun(
      WizardSnapshot<T> run, StoredAccess access, @Nullable String finishedBy) {
    return new Document<>(
        run,
        coded.document().locale(),
        null,
        finishedBy,
        access.unchangedAfter(stored.revision()),
        coded.document().kept());
  }

  StoredAccess access() {
    return coded.document().access();
  }

  /** Whether the run is as it was at that revision. */
  boolean isAsAt(long revision) {
    return revision <= stored.revision() && revision >= access().oldestLike(stored.revision());
  }

  WizardSnapshot<T> snapshot() {
    return coded.document().snapshot();
  }

  AccessPolicy.Request<T> requestBy(Actor actor) {
    T data = stored.state() == State.OPEN ? snapshot().data() : null;
    return new AccessPolicy.Request<>(actor, stored.owner(), snapshot().currentStepId(), data);
  }

  boolean isClaimedAt(Instant now) {
    Instant until = coded.document().claimedUntil();
    return until != null && until.isAfter(now);
  }

  boolean isDueAt(Instant now) {
    Instant dueAt = stored.dueAt();
    return dueAt != null && !dueAt.isAfter(now) && !isClaimedAt(now);
  }

  private static <T> DecodedDraft<T> save(
      SessionSettings<T> settings,
      DraftKey key,
      String owner,
      long expected,
      Document<T> document) {
    Instant now = settings.clock().instant();
    boolean open = document.snapshot().status() == WizardStatus.ACTIVE;
    WizardSnapshot.Timer timer = document.snapshot().timer();
    Instant dueAt = open && timer != null ? timer.deadline() : null;
    Instant idleFrom = later(later(now, dueAt), document.claimedUntil());
    EncodedDocument<T> coded = settings.format().encode(key, document);
    StoredDraft draft =
        new StoredDraft(
            key,
            expected + 1,
            owner,
            open ? State.OPEN : State.FINISHED,
            now,
            plus(idleFrom, open ? settings.expireAfter() : settings.rememberFor()),
            dueAt,
            coded.text());
    if (!settings.store().save(draft, expected)) {
      throw new LostRace();
    }
    return new DecodedDraft<>(draft, coded);
  }

  /** A duration such as {@code ChronoUnit.FOREVER}'s must not overflow. */
  static Instant plus(Instant time, Duration duration) {
    boolean fits = duration.toSeconds() < Instant.MAX.getEpochSecond() - time.getEpochSecond();
    return fits ? time.plus(duration) : Instant.MAX;
  }

  private static Instant later(Instant time, @Nullable Instant other) {
    return other != null && other.isAfter(time) ? other : time;
  }
}
