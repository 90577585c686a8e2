package dev.wizardkit.forms.admin;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.forms.admin.Finding.Phase;
import dev.wizardkit.forms.admin.Finding.Severity;
import dev.wizardkit.forms.admin.Report.Count;
import dev.wizardkit.forms.admin.StoreAdmin.ImportOption;
import dev.wizardkit.forms.admin.internal.export.ExportLine;
import dev.wizardkit.forms.admin.internal.export.ExportReader;
import dev.wizardkit.forms.admin.internal.export.ExportedFile;
import dev.wizardkit.forms.admin.internal.scope.StoredFiles;
import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.drafts.store.DraftQuery;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.FileStore;
import dev.wizardkit.forms.drafts.store.StoredDraft;
import dev.wizardkit.forms.drafts.store.StoredDraft.State;
import dev.wizardkit.forms.drafts.store.UnreadableDraftException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads an export into a store. A draft is saved after its files, and only with all of them. */
final class Importer {
  /** So that a wrong file does not give a finding for each of its lines. */
  private static final int MAX_LINES_BEFORE_A_RECORD = 10;

  private final DraftStore store;
  private final @Nullable FileStore files;
  private final DraftQuery scope;
  private final Set<ImportOption> options;
  private final Operation operation;
  private final ExportReader lines;

  Importer(
      DraftStore store,
      @Nullable FileStore files,
      DraftQuery scope,
      Set<ImportOption> options,
      Operation operation,
      ExportReader lines) {
    this.store = store;
    this.files = files;
    this.scope = scope;
    this.options = options;
    this.operation = operation;
    this.lines = lines;
  }

  void run() throws IOException {
    if (lines.peek() == null) {
      fail(1, "the file is empty, as a failed export may leave it");
    }
    ExportLine unended = null;
    boolean anyRecord = false;
    long tried = 0;
    for (ExportLine line = lines.next(); line != null; line = lines.next()) {
      if (!anyRecord && tried++ == MAX_LINES_BEFORE_A_RECORD) {
        fail(line.number, "no line so far is from an export, so the rest is not read");
        return;
      }
      try {
        String type = line.text("type");
        anyRecord |= type.equals("export") || type.equals("draft") || type.equals("file");
        switch (type) {
          case "export" -> {
            if (line.value("format", Integer::valueOf, "a whole number") > ExportWriter.FORMAT) {
              fail(line.number, "a newer WizardKit wrote this export, so the rest is not read");
              return;
            }
            warnIfCut(unended);
            unended = line;
          }
          case "draft" -> importDraft(line);
          case "end" -> unended = null;
          case "file" -> {
            // It belongs to a draft that was not imported, or was an orphan.
          }
          default -> throw line.refuse("its \"type\" must be export, draft, file or end");
        }
      } catch (ExportLine.Bad e) {
        fail(e.line, String.valueOf(e.getMessage()));
      }
    }
    warnIfCut(unended);
  }

  private void warnIfCut(@Nullable ExportLine start) {
    if (start != null) {
      report(
          Severity.WARNING,
          null,
          start.number,
          "the export that starts here has no end, so it may have been cut short");
    }
  }

  private void importDraft(ExportLine line) throws IOException {
    operation.nextDraft();
    String tenant = requireNonNull(scope.tenant());
    StoredDraft draft = line.draftIn(tenant);
    if (!scope.matches(draft)) {
      operation.add(Count.SKIPPED);
      return;
    }
    if (!line.text("tenant").equals(tenant) && !options.contains(ImportOption.FROM_ANY_TENANT)) {
      throw line.refuse(
          "it is a draft of tenant \"%s\", and this import is into \"%s\""
              .formatted(line.text("tenant"), tenant));
    }
    operation.add(save(line, draft) ? Count.ADDED : Count.SKIPPED);
  }

  private boolean save(ExportLine line, StoredDraft draft) throws IOException {
    boolean replace = options.contains(ImportOption.REPLACE);
    StoredDraft present = null;
    boolean damaged = false;
    try {
      present = store.load(draft.key()).orElse(null);
    } catch (UnreadableDraftException e) {
      damaged = true;
    }
    if (present != null
        && present.document().equals(draft.document())
        && present.owner().equals(draft.owner())
        && present.state() == draft.state()) {
      return false;
    }
    if ((present != null || damaged) && !replace) {
      return keep(line, draft, "the store has another draft with this id, which is kept");
    }
    if (present != null && present.state() == State.FINISHED && draft.state() == State.OPEN) {
      return keep(line, draft, "the run has finished since, and is not opened again");
    }
    writeFiles(line, draft.key());
    if (damaged) {
      store.delete(draft.key(), DraftStore.ANY_REVISION);
    }
    boolean saved =
        present == null
            ? store.save(draft, DraftStore.ABSENT)
            : store.save(following(present, draft), present.revision());
    return saved || keep(line, draft, "the draft was changed during the import, and is kept");
  }

  /** Revisions only rise, so that a page from before the import is stale. */
  private static StoredDraft following(StoredDraft present, StoredDraft draft) {
    return new StoredDraft(
        draft.key(),
        Math.max(present.revision() + 1, draft.revision()),
        draft.owner(),
        draft.state(),
        draft.updatedAt(),
        draft.expiresAt(),
        draft.dueAt(),
        draft.document());
  }

  private void writeFiles(ExportLine line, DraftKey key) throws IOException {
    if (line.files().isEmpty()) {
      return;
    }
    if (files == null) {
      throw line.refuse("it has uploads, and this import has no file store");
    }
    List<String> written = new ArrayList<>();
    try {
      for (String id : line.files()) {
        InputStream content = new ExportedFile(lines, line, id);
        if (isNeededAlready(files, key, id)) {
          content.transferTo(OutputStream.nullOutputStream());
        } else {
          files.delete(key, id);
          files.write(key, id, content);
          written.add(id);
        }
      }
    } catch (IOException e) {
      for (String id : written) {
        files.delete(key, id);
      }
      throw e;
    }
  }

  /** A file without a draft may be half of one, from an import that was stopped. */
  private boolean isNeededAlready(FileStore fileStore, DraftKey key, String id) {
    try {
      return store.load(key).isPresent() && StoredFiles.exists(fileStore, key, id);
    } catch (UnreadableDraftException e) {
      return StoredFiles.exists(fileStore, key, id);
    }
  }

  private boolean keep(ExportLine line, StoredDraft draft, String cause) {
    report(Severity.WARNING, draft.key(), line.number, cause);
    return false;
  }

  private void fail(long line, String cause) {
    report(Severity.ERROR, null, line, cause);
  }

  private void report(Severity severity, @Nullable DraftKey draft, long line, String cause) {
    operation.report(new Finding(severity, Phase.SHAPE, draft, "line " + line, cause, false));
  }
}
