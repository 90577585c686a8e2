package dev.wizardkit.forms.drafts.store;

/**
 * A draft is damaged, past a limit, or was written by a version or with a key that this application
 * does not know. It stays in the store as it is. The message quotes none of its answers.
 */
public final class UnreadableDraftException extends RuntimeException {
  private final transient DraftKey key;
  private final String reason;

  /** Creates one for a draft, with a reason that completes "cannot be read: ...". */
  public UnreadableDraftException(DraftKey key, String reason) {
    super("Draft " + key + " cannot be read: " + reason);
    this.key = key;
    this.reason = reason;
  }

  /** The draft that cannot be read. */
  public DraftKey key() {
    return key;
  }

  /** What is wrong with it. */
  public String reason() {
    return reason;
  }
}
