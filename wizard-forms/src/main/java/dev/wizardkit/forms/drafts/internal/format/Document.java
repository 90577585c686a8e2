package dev.wizardkit.forms.drafts.internal.format;

import dev.wizardkit.core.WizardSnapshot;
import dev.wizardkit.forms.internal.KeptAnswers;
import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What a draft's document holds.
 *
 * @param locale that of the last save, for the callbacks of a timer
 * @param claimedUntil set while a node is in {@code onSubmit} or {@code onComplete}
 * @param finishedBy the actor who ended the run, who may then see that it is over
 * @param kept what the last page of a run that is over shows of its answers
 */
public record Document<T>(
    WizardSnapshot<T> snapshot,
    Locale locale,
    @Nullable Instant claimedUntil,
    @Nullable String finishedBy,
    StoredAccess access,
    KeptAnswers kept) {
  public static final int FORMAT = 1;

  /** A snapshot carries its reference as the choice of the mark with this key. */
  static final String REFERENCE_MARK = "";

  /** A document that holds the snapshot alone. */
  public static <T> Document<T> of(WizardSnapshot<T> snapshot) {
    return new Document<>(snapshot, Locale.ROOT, null, null, StoredAccess.NONE, KeptAnswers.NONE);
  }
}
