package dev.wizardkit.forms.binding;

import java.util.Objects;

/**
 * A reference to a stored file: what the data holds for a file field. Typed text never becomes one,
 * so a user cannot name a file that is not theirs. Immutable.
 *
 * @param id the file's key in the file store
 * @param fileName the name that the user's device gave; show it as text, never use it as a path
 * @param contentType the media type, such as {@code application/pdf}
 * @param size the length in bytes
 */
public record Upload(String id, String fileName, String contentType, long size) {

  /** Checks that no part is null and that the size is not negative. */
  public Upload {
    Objects.requireNonNull(id, "id");
    Objects.requireNonNull(fileName, "fileName");
    Objects.requireNonNull(contentType, "contentType");
    if (size < 0) {
      throw new IllegalArgumentException("An upload's size cannot be negative: " + size);
    }
  }
}
