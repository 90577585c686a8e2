package dev.wizardkit.forms.drafts.internal.format;

import dev.wizardkit.core.WizardSnapshot;
import dev.wizardkit.core.WizardSnapshot.Mark;
import dev.wizardkit.core.WizardStatus;
import dev.wizardkit.forms.drafts.internal.mapping.PlainData;
import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.drafts.store.StoredDraft;
import dev.wizardkit.forms.internal.Bundles;
import java.time.Duration;
import java.time.Instant;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The documents that this node saved last, so that the next call need not parse them. One is given
 * only for the very text that was written, and with data of its own, as parsing would give it. So
 * the store alone says what a draft is. Safe from any thread.
 *
 * @param <T> the wizard's data
 */
public final class RecentDocuments<T> {
  private static final int MAX_CHARACTERS = 1 << 20;
  private static final int MAX_CHARACTERS_EACH = MAX_CHARACTERS / 16;

  /** They hold personal answers, which a tool or another node may have erased from the store. */
  private static final Duration MAX_AGE = Duration.ofMinutes(5);

  private record Entry(EncodedDocument<PlainData.Parts> split, Instant savedAt) {}

  private final Class<T> dataType;
  private final PlainData.@Nullable Splitter splitter;

  /**
   * Oldest first. Every step replaces an entry, so that must not cost an eviction policy's work.
   */
  private final Map<DraftKey, Entry> entries = new LinkedHashMap<>();

  private int characters;

  /** Without a splitter, nothing is kept. */
  public RecentDocuments(Class<T> dataType, PlainData.@Nullable Splitter splitter) {
    this.dataType = dataType;
    this.splitter = splitter;
  }

  /** Takes note of a document that the engine's snapshot was saved as. */
  public void saved(StoredDraft stored, EncodedDocument<T> written) {
    if (splitter == null) {
      return;
    }
    EncodedDocument<PlainData.Parts> split = split(written, splitter);
    synchronized (this) {
      forget(stored.key());
      if (split != null) {
        entries.put(stored.key(), new Entry(split, stored.updatedAt()));
        characters += split.text().length();
      }
      trim(stored.updatedAt());
    }
  }

  /** What parsing the draft would give; null if it has to be parsed. */
  public @Nullable EncodedDocument<T> find(StoredDraft stored) {
    Entry entry = splitter == null ? null : entryOf(stored.key());
    if (entry == null || !entry.split().text().equals(stored.document())) {
      return null;
    }
    try {
      return withData(entry.split(), parts -> dataType.cast(parts.build()));
    } catch (RuntimeException refusedByAConstructor) {
      // The parser puts that into words.
      return null;
    }
  }

  public synchronized void forget(DraftKey key) {
    Entry entry = entries.remove(key);
    characters -= entry == null ? 0 : entry.split().text().length();
  }

  /** Forgets the oldest until the rest are within the bounds. */
  public synchronized void trim(Instant now) {
    Instant oldest = now.minus(MAX_AGE);
    for (Iterator<Entry> each = entries.values().iterator(); each.hasNext(); ) {
      Entry entry = each.next();
      if (characters <= MAX_CHARACTERS && entry.savedAt().isAfter(oldest)) {
        return;
      }
      characters -= entry.split().text().length();
      each.remove();
    }
  }

  private synchronized @Nullable Entry entryOf(DraftKey key) {
    return entries.get(key);
  }

  /** A run that is over is written without its answers, and so is not read as it was. */
  private static <T> @Nullable EncodedDocument<PlainData.Parts> split(
      EncodedDocument<T> written, PlainData.Splitter splitter) {
    if (written.document().snapshot().status() != WizardStatus.ACTIVE
        || written.text().length() > MAX_CHARACTERS_EACH) {
      return null;
    }
    try {
      return withData(written, data -> (PlainData.Parts) splitter.split(data));
    } catch (ClassCastException notOfItsDeclaredClass) {
      return null;
    }
  }

  /** The document with each copy of its data converted, and its locale as its tag gives it. */
  private static <A, B> EncodedDocument<B> withData(
      EncodedDocument<A> coded, Function<A, B> convert) {
    Document<A> document = coded.document();
    WizardSnapshot<A> old = document.snapshot();
    Map<String, Mark<B>> marks = new LinkedHashMap<>();
    old.marks().forEach((step, mark) -> marks.put(step, withData(mark, convert)));
    WizardSnapshot<B> snapshot =
        new WizardSnapshot<>(
            old.wizardId(),
            old.version(),
            old.status(),
            old.runKey(),
            convert.apply(old.data()),
            convert.apply(old.initialData()),
            old.prefilled(),
            old.rejectedInputs(),
            old.errors(),
            old.path(),
            old.closedSteps(),
            marks,
            old.visits(),
            old.timer());
    return new EncodedDocument<>(
        new Document<>(
            snapshot,
            Bundles.localeOf(document.locale().toLanguageTag()),
            document.claimedUntil(),
            document.finishedBy(),
            document.access(),
            document.kept()),
        coded.text(),
        coded.uploads());
  }

  @SuppressWarnings("unchecked") // A mark without data is one for any type.
  private static <A, B> Mark<B> withData(Mark<A> mark, Function<A, B> convert) {
    A submitted = mark.submitted();
    A verified = mark.verified();
    return submitted == null && verified == null
        ? (Mark<B>) mark
        : new Mark<>(
            mark.standing(),
            mark.visited(),
            mark.choice(),
            mark.hiddenFields(),
            submitted == null ? null : convert.apply(submitted),
            verified == null ? null : convert.apply(verified));
  }
}
