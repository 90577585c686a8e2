package dev.wizardkit.forms.drafts.internal.upload;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.Wizard;
import dev.wizardkit.forms.binding.Binder;
import dev.wizardkit.forms.binding.FormField;
import dev.wizardkit.forms.binding.Upload;
import dev.wizardkit.forms.binding.UploadInspector;
import dev.wizardkit.forms.drafts.Uploads;
import dev.wizardkit.forms.internal.BindingAccess;
import dev.wizardkit.forms.internal.MediaTypes;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Stores a file for a field if it is not empty, has an allowed type and passes the inspectors. */
public record UploadAdmission(Wizard<?> wizard, Binder binder, Locale locale, Uploads uploads) {

  /** What became of a file. */
  public sealed interface Result {}

  public record Admitted(Upload upload) implements Result {}

  /** The view has a text under the key, which may quote the file's name and the allowed types. */
  public record Refused(String textKey) implements Result {}

  public record RefusedByInspector(String message) implements Result {}

  /** Throws as {@link Uploads#store} does, and leaves the stream open. */
  public Result admit(
      FormField field, String givenName, String statedType, InputStream content, long maxBytes)
      throws IOException {
    byte[] head = content.readNBytes(MediaTypes.HEAD_BYTES);
    if (head.length == 0) {
      return new Refused("file.empty");
    }
    String name = UploadNames.of(givenName);
    List<String> allowed = field.description().limits().contentTypes();
    String type = MediaTypes.judge(allowed, statedType, name, head).orElse(null);
    if (type == null) {
      return new Refused("file.wrongType");
    }
    PushbackInputStream whole = new PushbackInputStream(content, head.length);
    whole.unread(head);
    Upload stored = uploads.store(name, type, whole, maxBytes);
    Result result = null;
    try {
      result = inspect(field.path(), new Upload(stored.id(), name, type, stored.size()));
      return result;
    } finally {
      if (!(result instanceof Admitted)) {
        uploads.discard(stored);
      }
    }
  }

  private Result inspect(String field, Upload upload) {
    var file = new StoredCandidate(wizard.definition().id(), field, upload, locale, uploads);
    try {
      for (UploadInspector inspector : BindingAccess.get().uploadInspectors(binder)) {
        Optional<String> refusal =
            requireNonNull(inspector.refusal(file), "An UploadInspector returned null");
        if (refusal.isPresent()) {
          return refusal.get().isBlank()
              ? new Refused("file.unchecked")
              : new RefusedByInspector(refusal.get());
        }
      }
      return new Admitted(upload);
    } catch (Exception | LinkageError | AssertionError e) {
      if (e instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      wizard.reportError(e);
      return new Refused("file.unchecked");
    }
  }

  private record StoredCandidate(
      String wizardId, String field, Upload upload, Locale locale, Uploads uploads)
      implements UploadInspector.Candidate {
    @Override
    public InputStream open() throws IOException {
      return uploads.open(upload);
    }
  }
}
