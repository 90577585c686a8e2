package dev.wizardkit.spring.internal.store;

import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.FileStore;
import dev.wizardkit.forms.drafts.store.StoredDraft;
import dev.wizardkit.forms.drafts.store.StoredFile;
import java.util.Optional;
import java.util.stream.Stream;

/** Asks a store for something that is not there, which fails if the store cannot be reached. */
public final class StoreProbe {
  private static final DraftKey NOTHING =
      new DraftKey(DraftKey.DEFAULT_TENANT, "wizardkit-probe", "probe");

  private StoreProbe() {}

  public static void check(DraftStore drafts) {
    Optional<StoredDraft> unused = drafts.load(NOTHING);
  }

  public static void check(FileStore files) {
    try (Stream<StoredFile> none = files.scan(NOTHING.tenant(), NOTHING.wizard())) {
      Optional<StoredFile> unused = none.findAny();
    }
  }
}
