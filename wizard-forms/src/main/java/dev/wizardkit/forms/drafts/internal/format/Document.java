package dev.wizardkit.forms.drafts.internal.format;

import dev.wizardkit.core.WizardSnapshot;
import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What a draft's document holds.
 *
 * @param locale that of the last save, for the callbacks of a timer
 * @param claimedUntil set while a node is in {@code onSubmit} or {@code onComplete}
 * @param finishedBy the actor who ended the run, who may then see that it is over
 */
public record Document<T>(
    WizardSnapshot<T> snapshot,
    Locale locale,
    @Nullable Instant claimedUntil,
    @Nullable String finishedBy,
    StoredAccess access) {
  public static final int FORMAT = 1;

  /** A document that holds the snapshot alone. */
  public static <T> Document<T> of(WizardSnapshot<T> snapshot) {
    return new Document<>(snapshot, Locale.ROOT, null, null, StoredAccess.NONE);
  }
}
