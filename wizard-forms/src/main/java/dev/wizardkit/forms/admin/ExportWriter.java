package dev.wizardkit.forms.admin;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.forms.admin.Finding.Phase;
import dev.wizardkit.forms.admin.Finding.Severity;
import dev.wizardkit.forms.admin.internal.scope.StoredFiles;
import dev.wizardkit.forms.admin.internal.text.PlainJson;
import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.drafts.store.DraftQuery;
import dev.wizardkit.forms.drafts.store.FileStore;
import dev.wizardkit.forms.drafts.store.StoredDraft;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;

/** Writes the lines of an export. A failure of the stream is an {@link UncheckedIOException}. */
final class ExportWriter {
  static final int FORMAT = 1;
  private static final int PIECE_BYTES = 192 << 10;

  private final OutputStream out;
  private long drafts;

  ExportWriter(OutputStream out, DraftQuery scope, Instant now) {
    this.out = new BufferedOutputStream(out, 64 << 10);
    line(
        "export",
        json ->
            json.writeNumberProperty("format", FORMAT)
                .writeStringProperty("exportedAt", now.toString())
                .writeStringProperty("tenant", scope.tenant())
                .writeStringProperty("wizard", scope.wizard())
                .writeStringProperty("owner", scope.owner()));
  }

  void draftWithFiles(StoredDraft draft, @Nullable FileStore files, Consumer<Finding> findings) {
    List<String> present = new ArrayList<>();
    for (String id :
        PlainJson.parseObject(draft.document())
            .map(tree -> PlainJson.texts(tree.path("uploads")))
            .orElse(List.of())) {
      if (files != null && StoredFiles.exists(files, draft.key(), id)) {
        present.add(id);
      } else {
        findings.accept(
            new Finding(
                Severity.WARNING,
                Phase.REFERENCES,
                draft.key(),
                "file " + id,
                "it is not in the file store, so the draft is exported without it",
                false));
      }
    }
    draft(draft, present);
    present.forEach(id -> file(requireNonNull(files), draft.key(), id));
  }

  /**
   * The document is copied character for character: as JSON if it fits a line, and else as text.
   */
  void draft(StoredDraft draft, List<String> fileIds) {
    String document = draft.document();
    boolean inline =
        document.startsWith("{")
            && document.endsWith("}")
            && document.lines().count() == 1
            && PlainJson.parseObject(document).isPresent();
    line(
        "draft",
        json -> {
          key(json, draft.key(), "id")
              .writeNumberProperty("revision", draft.revision())
              .writeStringProperty("owner", draft.owner())
              .writeStringProperty("state", draft.state().name())
              .writeStringProperty("updatedAt", draft.updatedAt().toString())
              .writeStringProperty("expiresAt", draft.expiresAt().toString())
              .writeStringProperty("dueAt", Objects.toString(draft.dueAt(), null));
          if (!fileIds.isEmpty()) {
            json.writeArrayPropertyStart("files");
            fileIds.forEach(json::writeString);
            json.writeEndArray();
          }
          if (inline) {
            json.writeName("document").writeRawValue(document);
          } else {
            json.writeStringProperty("documentText", document);
          }
        });
    drafts++;
  }

  /** A file that is gone by now leaves no line, and an import then refuses its draft. */
  void file(FileStore files, DraftKey draft, String id) {
    try (InputStream content = files.read(draft, id).orElse(null)) {
      boolean more = content != null;
      for (int count = 0; content != null && more; count++) {
        byte[] bytes = content.readNBytes(PIECE_BYTES);
        int piece = count;
        boolean last = bytes.length < PIECE_BYTES;
        line(
            "file",
            json ->
                key(json, draft, "draft")
                    .writeStringProperty("id", id)
                    .writeNumberProperty("piece", piece)
                    .writeBooleanProperty("last", last)
                    .writeBinaryProperty("content", bytes));
        more = !last;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void end() {
    line("end", json -> json.writeNumberProperty("drafts", drafts));
    flush();
  }

  void flush() {
    try {
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static JsonGenerator key(JsonGenerator json, DraftKey key, String idName) {
    return json.writeStringProperty("tenant", key.tenant())
        .writeStringProperty("wizard", key.wizard())
        .writeStringProperty(idName, key.id());
  }

  private void line(String type, Consumer<JsonGenerator> members) {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    try (JsonGenerator json = PlainJson.MAPPER.createGenerator(line)) {
      members.accept(json.writeStartObject().writeStringProperty("type", type));
      json.writeEndObject().writeRaw('\n');
    }
    try {
      line.writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
