package dev.wizardkit.forms.drafts;

import dev.wizardkit.core.WizardSnapshot;
import dev.wizardkit.core.WizardStatus;
import dev.wizardkit.forms.drafts.internal.format.Document;
import dev.wizardkit.forms.drafts.internal.format.EncodedDocument;
import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.StoredDraft;
import dev.wizardkit.forms.drafts.store.StoredDraft.State;
import java.time.Instant;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The one stored draft of a long-lived wizard, and the revision at which it was last seen. */
final class AutosavedDraft<T> {
  private static final String OWNER = "local";

  private final DraftFormat<T> format;
  private final DraftStore store;
  private final DraftKey key;
  private final Uploads uploads;

  /** The files that the data has referred to. Others may be on their way into it. */
  private final Set<String> attached = ConcurrentHashMap.newKeySet();

  private long revision = DraftStore.ABSENT;
  private @Nullable DecodedDraft<T> loaded;
  private @Nullable WizardSnapshot<T> saved;
  private Set<String> savedUploads = Set.of();

  /** A save that threw, and may have reached the store all the same. */
  private @Nullable StoredDraft inDoubt;

  AutosavedDraft(DraftFormat<T> format, DraftStore store, DraftKey key, Uploads uploads) {
    this.format = format;
    this.store = store;
    this.key = key;
    this.uploads = uploads;
  }

  synchronized Optional<WizardSnapshot<T>> load() {
    StoredDraft stored = store.load(key).orElse(null);
    if (stored != null && stored.state() == State.OPEN) {
      loaded = new DecodedDraft<>(stored, format.decode(key, stored.document()));
      return Optional.of(loaded.snapshot());
    }
    revision = stored == null ? DraftStore.ABSENT : stored.revision();
    return Optional.empty();
  }

  /** Only a wizard that has taken the loaded draft up may overwrite it. */
  synchronized void adopt() {
    DecodedDraft<T> taken = Objects.requireNonNull(loaded);
    revision = taken.stored().revision();
    saved = taken.snapshot();
    savedUploads = taken.coded().uploads();
    attached.addAll(savedUploads);
    loaded = null;
  }

  void noteUploadsIn(T data) {
    if (!uploads.stored().isEmpty()) {
      attached.addAll(format.codec().uploadsIn(data).keySet());
    }
  }

  /** Takes the snapshot under the lock, so that an older one never overwrites a newer one. */
  synchronized void save(Supplier<WizardSnapshot<T>> current) {
    Set<String> attachedBefore = new HashSet<>(attached);
    WizardSnapshot<T> snapshot = current.get();
    if (inDoubt != null && store.load(key).equals(Optional.of(inDoubt))) {
      revision = inDoubt.revision();
      saved = null;
    }
    inDoubt = null;
    boolean open = snapshot.status() == WizardStatus.ACTIVE;
    if (!snapshot.equals(saved)) {
      write(snapshot, open);
    }
    if (open) {
      uploads.deleteUnless(attachedBefore, savedUploads);
      attachedBefore.removeAll(savedUploads);
      attached.removeAll(attachedBefore);
    } else {
      uploads.deleteAll();
    }
  }

  /** A run that is over stays as a record without answers, so that revisions only ever rise. */
  private void write(WizardSnapshot<T> snapshot, boolean open) {
    EncodedDocument<T> coded = format.encode(key, Document.of(snapshot));
    State state = open ? State.OPEN : State.FINISHED;
    inDoubt =
        new StoredDraft(
            key, revision + 1, OWNER, state, Instant.now(), Instant.MAX, null, coded.text());
    boolean written = store.save(inDoubt, revision);
    inDoubt = null;
    if (!written) {
      throw new DraftConflictException(key);
    }
    revision++;
    saved = snapshot;
    savedUploads = coded.uploads();
  }

  /** Deletes the files that were stored since the last save. */
  synchronized void deleteUnsavedFiles() {
    if (inDoubt == null) {
      uploads.deleteUnless(uploads.stored(), savedUploads);
    }
  }

  synchronized void discard(@Nullable T dataInUse) {
    Set<String> uploadsInUse =
        dataInUse == null ? Set.of() : format.codec().uploadsIn(dataInUse).keySet();
    store.delete(key, DraftStore.ANY_REVISION);
    revision = DraftStore.ABSENT;
    saved = null;
    inDoubt = null;
    savedUploads = uploadsInUse;
    if (uploadsInUse.isEmpty()) {
      uploads.deleteAll();
    }
  }
}
