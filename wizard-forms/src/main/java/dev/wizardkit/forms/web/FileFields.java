package dev.wizardkit.forms.web;

import dev.wizardkit.forms.binding.FormField;
import java.util.Optional;

/** Where a body's files may go. It is asked while the body is being read. */
interface FileFields {
  Optional<FormField> find(String path);

  /** Whether the step takes nothing any more, though its page may well have had file fields. */
  default boolean areClosed() {
    return false;
  }
}
