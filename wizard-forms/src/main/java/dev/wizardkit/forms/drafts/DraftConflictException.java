package dev.wizardkit.forms.drafts;

import dev.wizardkit.forms.drafts.store.DraftKey;

/** {@link Autosave} did not save, since that would overwrite a draft that it has not loaded. */
public final class DraftConflictException extends RuntimeException {
  DraftConflictException(DraftKey key) {
    super(
        "Draft "
            + key
            + " was not saved: the stored one is unreadable or was changed elsewhere, and is kept"
            + " until it is discarded");
  }
}
