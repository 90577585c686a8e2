package dev.wizardkit.forms.drafts.store;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * A draft as a store keeps it: a document that the store does not look into, and what it is found
 * by. Times are kept to the millisecond, up to the year 9999.
 *
 * @param key names the draft
 * @param revision 1 or more, and higher after every save
 * @param owner who started the run: 1 to 255 bytes of text without control characters
 * @param state whether the run can go on
 * @param updatedAt when the run last changed
 * @param expiresAt from when it may be removed
 * @param dueAt when its timer fires, or null if none is running
 * @param document the JSON text, which {@link #toString()} leaves out
 */
public record StoredDraft(
    DraftKey key,
    long revision,
    String owner,
    State state,
    Instant updatedAt,
    Instant expiresAt,
    @Nullable Instant dueAt,
    String document) {

  /** No store reads a document of more bytes than this, whatever limit the application sets. */
  public static final int MAX_DOCUMENT_BYTES = 16 << 20;

  private static final Instant LATEST = Instant.parse("9999-12-31T00:00:00Z");

  /** Whether a run can go on. Only an open one has answers. */
  public enum State {
    /** Not finished. It is expired all the same once its time has passed. */
    OPEN,
    /** Completed, aborted or cancelled. */
    FINISHED,
    /** Left until it expired, and since cleared of its answers. */
    EXPIRED
  }

  /** Checks the revision and the owner, and rounds the times down. */
  public StoredDraft {
    if (revision < 1) {
      throw new IllegalArgumentException("A revision is 1 or more, not " + revision);
    }
    StorableNames.check("owner", owner, StorableNames.OWNER_BYTES);
    updatedAt = storable(updatedAt);
    expiresAt = storable(expiresAt);
    dueAt = dueAt == null ? null : storable(dueAt);
  }

  @Override
  public String toString() {
    return "StoredDraft[" + key + ", revision " + revision + ", " + state + "]";
  }

  private static Instant storable(Instant time) {
    return time.isAfter(LATEST) ? LATEST : time.truncatedTo(ChronoUnit.MILLIS);
  }
}
