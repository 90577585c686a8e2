package dev.wizardkit.forms.admin;

import dev.wizardkit.forms.admin.Report.Count;
import dev.wizardkit.forms.admin.internal.audit.DraftAudit;
import dev.wizardkit.forms.admin.internal.scope.AdminTarget;
import dev.wizardkit.forms.drafts.store.FileStore;
import dev.wizardkit.forms.drafts.store.StoredFile;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes what examinations have mended, or in a dry run only tells of it. */
final class Repair<T> {
  private final AdminTarget<T> target;
  private final Operation operation;
  private final Consumer<Change> changes;

  /** Null in a dry run. */
  private final @Nullable ExportWriter originals;

  Repair(
      AdminTarget<T> target,
      Operation operation,
      Consumer<Change> changes,
      @Nullable ExportWriter originals) {
    this.target = target;
    this.operation = operation;
    this.changes = changes;
    this.originals = originals;
  }

  void mend(DraftAudit draft) {
    boolean wanted = !draft.changes().isEmpty();
    boolean done = wanted && !draft.claimed && write(draft);
    if (done) {
      draft
          .changes()
          .forEach(m -> changes.accept(new Change(draft.key(), m.place(), m.description())));
    }
    if (wanted) {
      operation.add(done ? Count.CHANGED : Count.SKIPPED);
    }
    Finding.allOf(draft).stream()
        .filter(finding -> !(done && finding.isRepairable()))
        .forEach(operation::report);
  }

  private boolean write(DraftAudit draft) {
    if (originals == null) {
      return true;
    }
    originals.draft(draft.stored, List.of());
    originals.flush();
    return target.store().save(draft.mendedDraft(), draft.stored.revision());
  }

  void remove(Orphans.Orphan orphan) {
    if (!orphan.old()) {
      operation.report(orphan.finding());
      return;
    }
    StoredFile file = orphan.file();
    if (originals != null) {
      FileStore files = target.access().files().orElseThrow();
      originals.file(files, file.draft(), file.id());
      originals.flush();
      files.delete(file.draft(), file.id());
    }
    operation.add(Count.ORPHANS);
    changes.accept(new Change(file.draft(), orphan.place(), "remove it, as no draft refers to it"));
  }
}
