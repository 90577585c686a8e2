package dev.wizardkit.forms.drafts.store;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A draft is damaged, past a limit, or was written by a version or with a key that this application
 * does not know. It stays in the store as it is. The message quotes none of its answers.
 */
public final class UnreadableDraftException extends RuntimeException {
  private final transient DraftKey key;
  private final @Nullable String owner;
  private final String reason;

  /** Creates one for a draft, with a reason that completes "cannot be read: ...". */
  public UnreadableDraftException(DraftKey key, String reason) {
    this(key, null, reason);
  }

  /** For a store that can still tell whose draft it is, so that it stays in the owner's list. */
  public UnreadableDraftException(DraftKey key, @Nullable String owner, String reason) {
    super("Draft " + key + " cannot be read: " + reason);
    this.key = key;
    this.owner = owner;
    this.reason = reason;
  }

  /** The draft that cannot be read. */
  public DraftKey key() {
    return key;
  }

  /** Whose draft it is, if a store that could not load it can tell. */
  public Optional<String> owner() {
    return Optional.ofNullable(owner);
  }

  /** What is wrong with it. */
  public String reason() {
    return reason;
  }
}
