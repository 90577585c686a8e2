package dev.wizardkit.forms.swing.internal.field;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.WizardStatus;
import dev.wizardkit.forms.binding.FieldKind;
import dev.wizardkit.forms.binding.FormField;
import dev.wizardkit.forms.binding.Limits;
import dev.wizardkit.forms.binding.Upload;
import dev.wizardkit.forms.drafts.UploadTooLargeException;
import dev.wizardkit.forms.drafts.Uploads;
import dev.wizardkit.forms.drafts.internal.upload.UploadAdmission;
import dev.wizardkit.forms.drafts.store.StoreException;
import dev.wizardkit.forms.swing.internal.session.PanelSession;
import dev.wizardkit.forms.swing.internal.session.PanelWording;
import dev.wizardkit.forms.swing.internal.session.ShownStep;
import java.io.File;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLConnection;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Copies files from the user's disk into a file field. It blocks, so not on the event thread. */
final class FileIntake {
  private final PanelSession<?> session;
  private final Uploads uploads;
  private final ShownStep step;
  private final String path;

  FileIntake(PanelSession<?> session, ShownStep step, String path) {
    if (session.uploads == null) {
      throw new IllegalStateException(
          "Field \"" + path + "\" takes files. Give the panel's builder a store with files(...)");
    }
    this.session = session;
    this.uploads = session.uploads;
    this.step = step;
    this.path = path;
  }

  static String typeOf(File file) {
    String type = URLConnection.guessContentTypeFromName(file.getName().replace('#', '_'));
    try {
      type = type != null ? type : Files.probeContentType(file.toPath());
    } catch (IOException | IllegalArgumentException e) {
      type = null;
    }
    return type != null ? type : "application/octet-stream";
  }

  /**
   * Takes the files that the limits allow, and gives {@code Invalid} with a line for each other.
   */
  Outcome add(List<File> files) {
    // A run that ended before a reset may still be deleting all its files, and would take these.
    session.stored().join();
    FormField field = field();
    if (field == null) {
      return new Outcome.Superseded();
    }
    boolean many = field.kind() == FieldKind.FILES;
    Limits limits = field.description().limits();
    int most = many ? Objects.requireNonNullElse(limits.maxSize(), Integer.MAX_VALUE) : 1;
    List<Upload> kept = new ArrayList<>(many ? field.uploads() : List.of());
    List<String> problems = new ArrayList<>();
    for (File file : files) {
      if (kept.size() >= most) {
        problems.add(session.words.get("file.tooMany", file.getName(), most));
      } else {
        store(file, field, kept::add, problems::add);
      }
    }
    Outcome outcome = problems.size() < files.size() ? set(kept) : new Outcome.Stayed();
    return problems.isEmpty() ? outcome : new Outcome.Invalid(step.id(), Map.of(path, problems));
  }

  Outcome remove(Upload upload) {
    FormField field = field();
    return field == null
        ? new Outcome.Superseded()
        : set(field.uploads().stream().filter(other -> !other.equals(upload)).toList());
  }

  Outcome clear() {
    return set(List.of());
  }

  private void store(
      File file, FormField field, Consumer<Upload> stored, Consumer<String> refused) {
    PanelWording words = session.words;
    String name = file.getName();
    Limits limits = field.description().limits();
    long maxBytes = Objects.requireNonNullElse(limits.maxBytes(), Long.MAX_VALUE);
    if (!file.isFile()) {
      refused.accept(words.get("file.unreadable", name));
    } else {
      try (InputStream content = whileWanted(Files.newInputStream(file.toPath()))) {
        UploadAdmission.Result result =
            new UploadAdmission(session.wizard, session.binder, session.form.locale(), uploads)
                .admit(field, name, typeOf(file), content, maxBytes);
        if (result instanceof UploadAdmission.Admitted admitted) {
          stored.accept(admitted.upload());
        } else if (result instanceof UploadAdmission.Refused why) {
          refused.accept(words.get(why.textKey(), name, words.fileTypes(limits)));
        } else {
          refused.accept(((UploadAdmission.RefusedByInspector) result).message());
        }
      } catch (UploadTooLargeException e) {
        refused.accept(words.get("file.tooLarge", name, words.fileSize(maxBytes)));
      } catch (IOException e) {
        refused.accept(words.get("file.unreadable", name));
      } catch (StoreException e) {
        session.wizard.reportError(e);
        refused.accept(words.get("file.notStored", name));
      }
    }
  }

  /** A long copy must not outlast the run, nor hold up the last save. */
  private InputStream whileWanted(InputStream content) {
    return new FilterInputStream(content) {
      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        if (session.commands.isClosed() || session.wizard.state().status() != WizardStatus.ACTIVE) {
          throw new IOException("The wizard was left");
        }
        return super.read(buffer, offset, length);
      }
    };
  }

  private Outcome set(List<Upload> files) {
    return session.commands.whenAccepted(
        step,
        () ->
            step.whereItIs(
                id -> session.form.applyValues(id, Map.of(step.pathAt(id, path), files))));
  }

  private @Nullable FormField field() {
    return step.idNow()
        .flatMap(id -> session.form.step(id).field(step.pathAt(id, path)))
        .orElse(null);
  }
}
