package dev.wizardkit.forms.drafts.store;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Expiry;
import com.github.benmanes.caffeine.cache.RemovalCause;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Drafts in a bounded cache. */
final class MemoryDraftStore implements DraftStore {
  /** About what an entry takes beside its document. */
  private static final int ENTRY_WEIGHT = 400;

  private final long maxCharacters;
  private final Cache<DraftKey, StoredDraft> cache;
  private final ConcurrentMap<DraftKey, StoredDraft> drafts;

  /** A wizard's first page lists its user's drafts, and must not look through everyone's. */
  private final ConcurrentMap<String, Set<DraftKey>> byOwner = new ConcurrentHashMap<>();

  MemoryDraftStore(long maxCharacters) {
    this.maxCharacters = maxCharacters;
    this.cache =
        Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(maxCharacters)
            .weigher((DraftKey key, StoredDraft draft) -> weight(draft))
            .expireAfter(Expiry.writing((DraftKey key, StoredDraft draft) -> lifetime(draft)))
            .removalListener(this::removed)
            .build();
    this.drafts = cache.asMap();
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
      boolean added = drafts.putIfAbsent(draft.key(), draft) == null;
      index(draft);
      return added;
    }
    StoredDraft current = cache.policy().getIfPresentQuietly(draft.key());
    if (current == null
        || current.revision() != expectedRevision
        || !drafts.replace(draft.key(), current, draft)) {
      return false;
    }
    if (!current.owner().equals(draft.owner())) {
      index(current);
      index(draft);
    }
    return true;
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
    String owner = query.owner();
    return (owner == null
            ? drafts.values().stream()
            : byOwner.getOrDefault(owner, Set.of()).stream().flatMap(key -> load(key).stream()))
        .filter(query::matches);
  }

  private void removed(@Nullable DraftKey key, @Nullable StoredDraft draft, RemovalCause cause) {
    if (draft != null && cause != RemovalCause.REPLACED) {
      index(draft);
    }
  }

  /** Goes by what is stored now, so that it does not matter in which order threads come here. */
  private void index(StoredDraft changed) {
    byOwner.compute(
        changed.owner(),
        (owner, known) -> {
          Set<DraftKey> keys = known != null ? known : ConcurrentHashMap.newKeySet(1);
          StoredDraft now = cache.policy().getIfPresentQuietly(changed.key());
          if (now != null && now.owner().equals(owner)) {
            keys.add(changed.key());
          } else {
            keys.remove(changed.key());
          }
          return keys.isEmpty() ? null : keys;
        });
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
