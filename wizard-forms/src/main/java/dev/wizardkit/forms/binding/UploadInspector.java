package dev.wizardkit.forms.binding;

import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Optional;

/**
 * Inspects or scans each file that a user adds, in any view, once its size and type have passed.
 * Called from any thread, never Swing's event thread, and may block.
 *
 * @see Binder.Builder#inspectUploads
 */
@FunctionalInterface
public interface UploadInspector {

  /**
   * Why the file is refused, as a whole sentence for its field; empty to accept it. A refused file
   * is deleted.
   *
   * @throws Exception if the file cannot be checked. It is then refused, and the cause goes to the
   *     session's {@code onError}
   */
  Optional<String> refusal(Candidate file) throws Exception;

  /** A file that is not in the data yet. It is valid only during the call. */
  interface Candidate {
    /** The id of the wizard's definition. */
    String wizardId();

    /** The path of the field that the file is meant for. */
    String field();

    /** Its name, judged type and size. */
    Upload upload();

    /** The locale for the message. */
    Locale locale();

    /** The content from its start, as often as needed. The caller closes it. */
    InputStream open() throws IOException;
  }
}
