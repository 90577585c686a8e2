package dev.wizardkit.forms.drafts.store;

import org.jspecify.annotations.Nullable;

/**
 * A store could not be read or written. The call is not acknowledged: treat it as not saved, and
 * try it again. If the store did write and only its answer was lost, the retry meets a newer
 * revision.
 */
public final class StoreException extends RuntimeException {
  /** Creates one whose message says what could not be done. */
  public StoreException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
