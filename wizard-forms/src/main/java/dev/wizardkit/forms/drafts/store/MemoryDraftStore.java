package dev.wizardkit.forms.drafts.store;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Expiry;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Drafts in a bounded cache. */
final class MemoryDraftStore implements DraftStore {
  /** About what an entry takes beside its document. */
  private static final int ENTRY_WEIGHT = 400;

  private final long maxCharacters;
  private final ConcurrentMap<DraftKey, StoredDraft> drafts;

  MemoryDraftStore(long maxCharacters) {
    this.maxCharacters = maxCharacters;
    this.drafts =
        Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(maxCharacters)
            .weigher((DraftKey key, StoredDraft draft) -> weight(draft))
            .expireAfter(Expiry.writing((DraftKey key, StoredDraft draft) -> lifetime(draft)))
            .build()
            .asMap();
  }

  @Override
  public Optional<StoredDraft> load(DraftKey key) {
    return Optional.ofNullable(drafts.get(key));
  }

  @Override
  public boolean save(StoredDraft draft, long expectedRevision) {
    if (weight(draft) > maxCharacters) {
      throw new StoreException(
          "Draft " + draft.key() + " was not saved: it is larger than the whole store", null);
    }
    if (expectedRevision == ABSENT) {
      return drafts.putIfAbsent(draft.key(), draft) == null;
    }
    StoredDraft current = drafts.get(draft.key());
    return current != null
        && current.revision() == expectedRevision
        && drafts.replace(draft.key(), current, draft);
  }

  @Override
  public boolean delete(DraftKey key, long expectedRevision) {
    if (expectedRevision == ANY_REVISION) {
      return drafts.remove(key) != null;
    }
    StoredDraft current = drafts.get(key);
    return current != null && current.revision() == expectedRevision && drafts.remove(key, current);
  }

  @Override
  public Stream<StoredDraft> scan(DraftQuery query, Consumer<UnreadableDraftException> damaged) {
    return drafts.values().stream().filter(query::matches);
  }

  @Override
  public boolean isDurable() {
    return false;
  }

  private static int weight(StoredDraft draft) {
    return ENTRY_WEIGHT + draft.document().length();
  }

  /** The extra day lets an expired draft be told from an unknown one. */
  private static Duration lifetime(StoredDraft draft) {
    long millis = draft.expiresAt().toEpochMilli() - draft.updatedAt().toEpochMilli();
    return Duration.ofMillis(Math.max(0, millis)).plusDays(1);
  }
}
