package dev.wizardkit.examples.console;

import dev.wizardkit.forms.binding.BoundWizard;
import dev.wizardkit.forms.binding.FieldKind;
import dev.wizardkit.forms.binding.FormField;
import dev.wizardkit.forms.binding.Upload;
import dev.wizardkit.forms.drafts.Uploads;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLConnection;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Takes the file at a typed path into a file field. */
record FilePrompt(BoundWizard form, Uploads uploads, Terminal terminal) {
  static final String REMOVE = "-";

  static boolean isFor(FormField field) {
    return field.kind() == FieldKind.FILE || field.kind() == FieldKind.FILES;
  }

  /** False, once it has said why, if the file could not be taken. */
  boolean take(FormField field, String line) {
    if (line.strip().equals(REMOVE)) {
      set(field, field.uploads().subList(0, Math.max(0, field.uploads().size() - 1)));
      return true;
    }
    // A terminal puts quotes around the path of a file that is dropped on it.
    File file = new File(line.strip().replaceFirst("^(['\"])(.*)\\1$", "$2"));
    String type = URLConnection.guessContentTypeFromName(file.getName().replace('#', '_'));
    long most = Objects.requireNonNullElse(field.description().limits().maxBytes(), Long.MAX_VALUE);
    List<Upload> files =
        new ArrayList<>(field.kind() == FieldKind.FILES ? field.uploads() : List.of());
    try (InputStream content = new FileInputStream(file)) {
      files.add(uploads.store(file.getName(), type, content, most));
    } catch (IOException e) {
      terminal.say("  ! The file was not added: " + e.getMessage());
      return false;
    }
    set(field, files);
    return true;
  }

  private void set(FormField field, List<Upload> files) {
    form.applyValues(form.step().stepId(), Map.of(field.path(), files));
  }
}
