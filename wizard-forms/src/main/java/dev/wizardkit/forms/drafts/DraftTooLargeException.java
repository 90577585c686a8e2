package dev.wizardkit.forms.drafts;

import dev.wizardkit.forms.drafts.store.DraftKey;

/**
 * A draft was not saved because it is past the size or nesting limit of its {@link DraftFormat}.
 */
public final class DraftTooLargeException extends RuntimeException {
  DraftTooLargeException(DraftKey key, String reason) {
    super("Draft " + key + " was not saved: " + reason);
  }
}
