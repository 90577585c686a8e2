package dev.wizardkit.forms.web.internal.body;

import dev.wizardkit.forms.binding.FieldKind;
import dev.wizardkit.forms.binding.FormField;
import java.util.Objects;
import java.util.Optional;

/** Where a body's files may go, and how many. It is asked while the body is being read. */
public interface FileFields {
  long DEFAULT_MAX_BYTES = 10_000_000;
  int DEFAULT_MAX_COUNT = 100;

  Optional<FormField> find(String path);

  /** Whether the step takes nothing any more, though its page may well have had file fields. */
  default boolean areClosed() {
    return false;
  }

  static boolean takesFiles(FormField field) {
    return field.kind() == FieldKind.FILE || field.kind() == FieldKind.FILES;
  }

  static long maxBytes(FormField field) {
    return Objects.requireNonNullElse(field.description().limits().maxBytes(), DEFAULT_MAX_BYTES);
  }

  static int maxCount(FormField field) {
    return field.kind() == FieldKind.FILE
        ? 1
        : Objects.requireNonNullElse(field.description().limits().maxSize(), DEFAULT_MAX_COUNT);
  }
}
