package dev.wizardkit.forms.drafts.internal.session;

import dev.wizardkit.forms.drafts.internal.format.StoredToken;
import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.drafts.store.DraftQuery;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.StoredDraft;
import dev.wizardkit.forms.drafts.store.UnreadableDraftException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Counts each client's starts in the store, so that all nodes share the count and none holds it in
 * memory. A count is a record without a run, under a tenant and a wizard of its own, which expires
 * when the client has its whole allowance again.
 */
public record StartCounts(DraftStore store, Instant now) {
  private static final String NAME = "wizardkit.starts";

  /** Counts a start and gives zero, or counts nothing and gives the time to wait. */
  public Duration count(String wizardId, String client, int runs, Duration period) {
    DraftKey key = new DraftKey(NAME, NAME, StoredToken.hash(wizardId + "\n" + client));
    // Stores keep times to the millisecond.
    Instant from = now.truncatedTo(ChronoUnit.MILLIS);
    Duration interval = Duration.ofMillis(Math.max(1, period.toMillis() / runs));
    while (true) {
      StoredDraft before = load(key);
      Instant owedUntil = before == null ? from : before.expiresAt();
      Instant restoredAt = (owedUntil.isAfter(from) ? owedUntil : from).plus(interval);
      Duration wait = Duration.between(from, restoredAt).minus(interval.multipliedBy(runs));
      if (wait.compareTo(Duration.ZERO) > 0) {
        return wait;
      }
      long revision = before == null ? DraftStore.ABSENT : before.revision();
      StoredDraft after =
          new StoredDraft(
              key, revision + 1, NAME, StoredDraft.State.EXPIRED, from, restoredAt, null, "{}");
      if (store.save(after, revision)) {
        return Duration.ZERO;
      }
    }
  }

  /** Removes the counts of every wizard that have run out. */
  public void sweep() {
    DraftQuery spent = DraftQuery.all().inTenant(NAME).ofWizard(NAME).expiredBy(now);
    try (Stream<StoredDraft> counts = store.scan(spent, damaged -> {})) {
      counts.forEach(count -> store.delete(count.key(), count.revision()));
    }
  }

  private @Nullable StoredDraft load(DraftKey key) {
    try {
      return store.load(key).orElse(null);
    } catch (UnreadableDraftException damaged) {
      // It would otherwise shut its client out for good.
      store.delete(key, DraftStore.ANY_REVISION);
      return null;
    }
  }
}
