package dev.wizardkit.forms.drafts.internal.tools;

import dev.wizardkit.core.WizardSnapshot;
import dev.wizardkit.core.WizardStatus;
import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.drafts.store.StoredDraft;
import dev.wizardkit.forms.drafts.store.StoredDraft.State;
import dev.wizardkit.forms.drafts.store.StoredFile;
import dev.wizardkit.forms.drafts.store.UnreadableDraftException;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/**
 * Says whether a stored file's draft refers to it. A draft that cannot be read is taken to need all
 * its files.
 *
 * @param <T> the wizard's data
 */
public final class FileUsage<T> {
  private record Needs(DraftKey draft, boolean open, Predicate<String> file) {}

  private final AdminAccess<T> access;

  /** Stores list the files of a draft together. */
  private @Nullable Needs latest;

  public FileUsage(AdminAccess<T> access) {
    this.access = access;
  }

  public boolean isUsed(StoredFile file) {
    return needsOf(file.draft()).file().test(file.id());
  }

  public boolean hasOpenDraft(StoredFile file) {
    return needsOf(file.draft()).open();
  }

  private Needs needsOf(DraftKey key) {
    if (latest == null || !latest.draft().equals(key)) {
      latest = read(key);
    }
    return latest;
  }

  private Needs read(DraftKey key) {
    try {
      StoredDraft draft = access.store().load(key).orElse(null);
      if (draft == null || draft.state() == State.EXPIRED) {
        return new Needs(key, false, id -> false);
      }
      ObjectNode tree = access.migrate(key, access.readTree(key, draft.document()));
      WizardSnapshot<T> snapshot = access.read(key, tree);
      Set<String> ids = new HashSet<>(access.uploadsIn(snapshot));
      tree.path("uploads").forEach(id -> ids.add(id.asString("")));
      return new Needs(key, snapshot.status() == WizardStatus.ACTIVE, ids::contains);
    } catch (UnreadableDraftException e) {
      return new Needs(key, true, id -> true);
    }
  }
}
