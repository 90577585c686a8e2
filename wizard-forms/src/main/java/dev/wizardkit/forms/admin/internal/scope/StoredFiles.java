package dev.wizardkit.forms.admin.internal.scope;

import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.drafts.store.FileStore;
import dev.wizardkit.forms.drafts.store.StoreException;
import java.io.IOException;
import java.io.InputStream;

/** What the tools ask of a file store beyond its own methods. */
public final class StoredFiles {
  private StoredFiles() {}

  /** Any text may be given as the id. */
  public static boolean exists(FileStore files, DraftKey draft, String id) {
    try (InputStream content =
        DraftKey.isValidPart(id) ? files.read(draft, id).orElse(null) : null) {
      return content != null;
    } catch (IOException e) {
      throw new StoreException("Could not close a file of draft " + draft, e);
    }
  }
}
