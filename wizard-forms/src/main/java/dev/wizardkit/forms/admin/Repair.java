package dev.wizardkit.forms.admin;

import dev.wizardkit.forms.admin.Report.Count;
import dev.wizardkit.forms.drafts.store.FileStore;
import dev.wizardkit.forms.drafts.store.StoredFile;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes what examinations have mended, or in a dry run only tells of it. */
final class Repair<T> {
  private final Site<T> site;
  private final Operation operation;
  private final Consumer<Change> changes;

  /** Null in a dry run. */
  private final @Nullable ExportWriter originals;

  Repair(
      Site<T> site,
      Operation operation,
      Consumer<Change> changes,
      @Nullable ExportWriter originals) {
    this.site = site;
    this.operation = operation;
    this.changes = changes;
    this.originals = originals;
  }

  void mend(Examination draft) {
    boolean wanted = !draft.changes().isEmpty();
    boolean done = wanted && !draft.claimed && write(draft);
    if (done) {
      draft.changes().forEach(changes);
    }
    if (wanted) {
      operation.add(done ? Count.CHANGED : Count.SKIPPED);
    }
    draft.findings().stream()
        .filter(finding -> !(done && finding.isRepairable()))
        .forEach(operation::report);
  }

  private boolean write(Examination draft) {
    if (originals == null) {
      return true;
    }
    originals.draft(draft.stored, List.of());
    originals.flush();
    return site.store().save(draft.mendedDraft(), draft.stored.revision());
  }

  void remove(Orphans.Orphan orphan) {
    if (!orphan.old()) {
      operation.report(orphan.finding());
      return;
    }
    StoredFile file = orphan.file();
    if (originals != null) {
      FileStore files = site.backstage().files().orElseThrow();
      originals.file(files, file.draft(), file.id());
      originals.flush();
      files.delete(file.draft(), file.id());
    }
    operation.add(Count.ORPHANS);
    changes.accept(new Change(file.draft(), orphan.place(), "remove it, as no draft refers to it"));
  }
}
