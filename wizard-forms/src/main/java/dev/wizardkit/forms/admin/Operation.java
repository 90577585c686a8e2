package dev.wizardkit.forms.admin;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.forms.admin.Finding.Severity;
import dev.wizardkit.forms.admin.Report.Count;
import dev.wizardkit.forms.drafts.store.DraftQuery;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.StoredDraft;
import dev.wizardkit.forms.drafts.store.UnreadableDraftException;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** One run of a tool over a store: keeps its totals, and tells of its progress and its findings. */
final class Operation {
  private final DraftQuery scope;
  private final LongConsumer progress;
  private final Consumer<Finding> findings;
  private final Map<Count, Long> counts = new EnumMap<>(Count.class);

  Operation(DraftQuery scope, LongConsumer progress, Consumer<Finding> findings, Count... shown) {
    this.scope = scope;
    this.progress = progress;
    this.findings = requireNonNull(findings, "findings");
    Stream.concat(Stream.of(Count.DRAFTS, Count.ERRORS, Count.WARNINGS), Stream.of(shown))
        .forEach(what -> counts.put(what, 0L));
  }

  /** Pages through the drafts in scope while the action asks for more, and reports damaged ones. */
  void scanWhile(DraftStore store, Predicate<StoredDraft> action) {
    try (Stream<StoredDraft> drafts = store.scan(scope, this::passOver)) {
      var unused =
          drafts.allMatch(
              draft -> {
                nextDraft();
                return action.test(draft);
              });
    }
  }

  void scan(DraftStore store, Consumer<StoredDraft> action) {
    scanWhile(
        store,
        draft -> {
          action.accept(draft);
          return true;
        });
  }

  void passOver(UnreadableDraftException damage) {
    nextDraft();
    report(Finding.unreadable(damage));
  }

  void nextDraft() {
    progress.accept(add(Count.DRAFTS));
  }

  /** Gives the new total. */
  long add(Count what) {
    return counts.merge(what, 1L, Long::sum);
  }

  void report(Finding finding) {
    add(finding.severity() == Severity.ERROR ? Count.ERRORS : Count.WARNINGS);
    findings.accept(finding);
  }

  Report totals() {
    return new Report(scope, counts);
  }
}
