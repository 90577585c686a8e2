package dev.wizardkit.forms.drafts;

import static java.lang.System.Logger.Level.WARNING;

import dev.wizardkit.forms.drafts.internal.tools.FileUsage;
import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.drafts.store.DraftQuery;
import dev.wizardkit.forms.drafts.store.FileStore;
import dev.wizardkit.forms.drafts.store.StoredDraft;
import dev.wizardkit.forms.drafts.store.StoredDraft.State;
import dev.wizardkit.forms.drafts.store.StoredFile;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** One pass over a wizard's parked drafts. Each change is a compare-and-set, so passes may race. */
final class Sweeper<T> {
  /** A younger file may belong to a request that is under way. */
  static final Duration LEFTOVER_AGE = Duration.ofHours(1);

  private static final System.Logger LOG = System.getLogger(WizardSessions.class.getName());

  private final SessionSettings<T> settings;
  private final Instant now;
  private long fired;
  private long expired;
  private long removed;
  private final Set<DraftKey> failed = new HashSet<>();

  Sweeper(SessionSettings<T> settings) {
    this.settings = settings;
    this.now = settings.clock().instant();
  }

  /** The draft after its timer has fired; the same if the timer's move failed. */
  static <T> DecodedDraft<T> fireTimer(SessionSettings<T> settings, DecodedDraft<T> due) {
    Actor timer = Actor.timer(due.stored().key().tenant(), due.coded().document().locale());
    HostedSession<T> session = new HostedSession<>(settings, timer, due);
    try {
      session.run(() -> session.wizard().timers().fireDue().join());
      return session.revision();
    } finally {
      session.detach();
    }
  }

  void sweepDrafts() {
    DraftQuery drafts = DraftQuery.all().ofWizard(settings.wizardId());
    each(drafts.dueBy(now), this::fire);
    each(drafts.expiredBy(now), this::expire);
  }

  void sweepFiles() {
    FileStore files = settings.files();
    if (files == null) {
      return;
    }
    // With drafts in memory, a file may belong to a draft that only another node knows.
    Duration age = settings.store().isDurable() ? LEFTOVER_AGE : settings.expireAfter();
    FileUsage<T> usage = new FileUsage<>(new SessionsAdminAccess<>(settings));
    try (Stream<StoredFile> all = files.scan(null, settings.wizardId())) {
      all.filter(file -> Duration.between(file.writtenAt(), now).compareTo(age) >= 0)
          .forEach(
              file -> {
                try {
                  if (!usage.isUsed(file)) {
                    files.delete(file.draft(), file.id());
                  }
                } catch (RuntimeException e) {
                  report(file.draft(), e);
                }
              });
    }
  }

  Sweep totals() {
    return new Sweep(fired, expired, removed, failed.size());
  }

  private void each(DraftQuery query, Consumer<StoredDraft> action) {
    try (Stream<StoredDraft> drafts =
        settings.store().scan(query, damage -> report(damage.key(), damage))) {
      drafts.forEach(
          draft -> {
            try {
              action.accept(draft);
            } catch (DecodedDraft.LostRace e) {
              // Another node has dealt with it.
            } catch (RuntimeException e) {
              report(draft.key(), e);
            }
          });
    }
  }

  private void fire(StoredDraft draft) {
    DecodedDraft<T> found = DecodedDraft.read(settings, draft);
    if (found.isDueAt(now)) {
      if (Objects.equals(fireTimer(settings, found).snapshot().timer(), found.snapshot().timer())) {
        failed.add(draft.key());
      } else {
        fired++;
      }
    }
  }

  private void expire(StoredDraft draft) {
    Uploads files = new Uploads(settings.files(), draft.key());
    if (draft.state() != State.OPEN) {
      // Files first: they are here only if deleting them failed before.
      files.deleteAll();
      removed += settings.store().delete(draft.key(), draft.revision()) ? 1 : 0;
    } else if (settings.store().save(withoutAnswers(draft), draft.revision())) {
      files.deleteAll();
      expired++;
    }
  }

  private StoredDraft withoutAnswers(StoredDraft draft) {
    return new StoredDraft(
        draft.key(),
        draft.revision() + 1,
        draft.owner(),
        State.EXPIRED,
        now,
        DecodedDraft.plus(now, settings.rememberFor()),
        null,
        settings.format().withoutAnswers(draft.document()));
  }

  private void report(DraftKey key, RuntimeException failure) {
    if (failed.add(key)) {
      LOG.log(WARNING, "The sweep passed over draft " + key, failure);
    }
  }
}
