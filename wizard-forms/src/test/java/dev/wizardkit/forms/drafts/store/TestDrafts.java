package dev.wizardkit.forms.drafts.store;

/** Changes stored drafts behind the sessions' back. */
public final class TestDrafts {
  private TestDrafts() {}

  /** The next revision, with another document and all else the same. */
  public static StoredDraft revised(StoredDraft draft, String document) {
    return new StoredDraft(
        draft.key(),
        draft.revision() + 1,
        draft.owner(),
        draft.state(),
        draft.updatedAt(),
        draft.expiresAt(),
        draft.dueAt(),
        document);
  }
}
