package dev.wizardkit.forms.drafts;

import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.drafts.store.DraftQuery;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.StoreException;
import dev.wizardkit.forms.drafts.store.StoredDraft;
import dev.wizardkit.forms.drafts.store.UnreadableDraftException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A store in memory that counts its use, and fails or is overtaken when told to. */
final class FaultyStore implements DraftStore {
  private final DraftStore real = DraftStore.inMemory();
  final AtomicInteger loads = new AtomicInteger();
  final AtomicInteger saves = new AtomicInteger();
  volatile boolean refusesSaves;
  volatile boolean losesAnswers;

  /** Runs once, just before the next save. */
  volatile Runnable overtaker;

  @Override
  public Optional<StoredDraft> load(DraftKey key) {
    loads.incrementAndGet();
    return real.load(key);
  }

  @Override
  public boolean save(StoredDraft draft, long expectedRevision) {
    Runnable first = overtaker;
    overtaker = null;
    if (first != null) {
      first.run();
    }
    if (refusesSaves) {
      throw new StoreException("The disk is full", null);
    }
    saves.incrementAndGet();
    boolean saved = real.save(draft, expectedRevision);
    if (losesAnswers) {
      throw new StoreException("The connection broke", null);
    }
    return saved;
  }

  @Override
  public boolean delete(DraftKey key, long expectedRevision) {
    return real.delete(key, expectedRevision);
  }

  @Override
  public Stream<StoredDraft> scan(DraftQuery query, Consumer<UnreadableDraftException> damaged) {
    return real.scan(query, damaged);
  }

  @Override
  public boolean isDurable() {
    return false;
  }
}
