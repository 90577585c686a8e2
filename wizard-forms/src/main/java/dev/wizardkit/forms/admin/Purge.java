package dev.wizardkit.forms.admin;

import dev.wizardkit.forms.admin.Report.Count;
import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.drafts.store.DraftQuery;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.FileStore;
import dev.wizardkit.forms.drafts.store.StoredDraft;
import dev.wizardkit.forms.drafts.store.StoredDraft.State;
import dev.wizardkit.forms.drafts.store.StoredFile;
import dev.wizardkit.forms.drafts.store.UnreadableDraftException;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Counts drafts, asks, and deletes them. A draft goes before its files, so that none is left
 * without them.
 */
final class Purge {
  private final DraftStore store;
  private final @Nullable FileStore files;
  private final DraftQuery scope;
  private final Operation operation;

  Purge(DraftStore store, @Nullable FileStore files, DraftQuery scope, Operation operation) {
    this.store = store;
    this.files = files;
    this.scope = scope;
    this.operation = operation;
  }

  Report expired(Instant now, LongPredicate confirm) {
    Predicate<StoredDraft> expired =
        draft ->
            draft.state() == State.EXPIRED
                || (!draft.expiresAt().isAfter(now) && draft.dueAt() == null);
    if (confirm.test(count(expired, damage -> false))) {
      operation.scan(
          store,
          draft -> {
            if (expired.test(draft)) {
              delete(draft.key(), draft.revision());
            }
          });
    }
    return operation.totals();
  }

  Report all(LongPredicate confirm) {
    boolean wholeWizard = scope.owner() == null;
    // A damaged draft that may be someone else's goes only with its whole wizard.
    Predicate<UnreadableDraftException> inScope =
        damage -> wholeWizard || damage.owner().equals(Optional.ofNullable(scope.owner()));
    if (!confirm.test(count(draft -> true, inScope))) {
      return operation.totals();
    }
    try (Stream<StoredDraft> drafts =
        store.scan(
            scope,
            damage -> {
              if (inScope.test(damage)) {
                deleteAnyway(damage.key());
              } else {
                operation.passOver(damage);
              }
            })) {
      drafts.forEach(draft -> deleteAnyway(draft.key()));
    }
    if (wholeWizard && files != null) {
      deleteOrphans(files);
    }
    return operation.totals();
  }

  private long count(
      Predicate<StoredDraft> wanted, Predicate<UnreadableDraftException> wantedDamaged) {
    AtomicLong damaged = new AtomicLong();
    try (Stream<StoredDraft> drafts =
        store.scan(scope, damage -> damaged.addAndGet(wantedDamaged.test(damage) ? 1 : 0))) {
      return drafts.filter(wanted).count() + damaged.get();
    }
  }

  private void deleteAnyway(DraftKey key) {
    operation.nextDraft();
    delete(key, DraftStore.ANY_REVISION);
  }

  private void delete(DraftKey key, long revision) {
    if (store.delete(key, revision)) {
      if (files != null) {
        files.deleteAll(key);
      }
      operation.add(Count.DELETED);
    }
  }

  /** A draft that was started meanwhile keeps its files. */
  private void deleteOrphans(FileStore fileStore) {
    try (Stream<StoredFile> left = fileStore.scan(scope.tenant(), scope.wizard())) {
      left.map(StoredFile::draft)
          .filter(key -> store.load(key).isEmpty())
          .forEach(fileStore::deleteAll);
    }
  }
}
