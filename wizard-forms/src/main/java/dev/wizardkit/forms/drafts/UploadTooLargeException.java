package dev.wizardkit.forms.drafts;

import java.io.IOException;

/** A file went past its size limit. Reading stopped there, and nothing of it is kept. */
public final class UploadTooLargeException extends IOException {
  UploadTooLargeException(long maxBytes) {
    super("The file is larger than " + maxBytes + " bytes");
  }
}
