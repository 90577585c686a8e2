package dev.wizardkit.forms.admin;

import dev.wizardkit.core.WizardSnapshot;
import dev.wizardkit.core.WizardStatus;
import dev.wizardkit.forms.admin.Finding.Phase;
import dev.wizardkit.forms.admin.Finding.Severity;
import dev.wizardkit.forms.admin.internal.target.AdminTarget;
import dev.wizardkit.forms.admin.internal.text.PlainJson;
import dev.wizardkit.forms.drafts.internal.tools.AdminAccess;
import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.drafts.store.FileStore;
import dev.wizardkit.forms.drafts.store.StoredDraft;
import dev.wizardkit.forms.drafts.store.StoredDraft.State;
import dev.wizardkit.forms.drafts.store.StoredFile;
import dev.wizardkit.forms.drafts.store.UnreadableDraftException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/**
 * Finds the files that no draft refers to. Those of a draft that cannot be read are never among
 * them.
 */
final class Orphans<T> {
  /** A file that no draft refers to, and whether it is too old to be on its way into one. */
  record Orphan(StoredFile file, boolean old) {
    String place() {
      return "file " + file.id();
    }

    Finding finding() {
      String cause =
          old ? "no draft refers to it" : "no draft refers to it, but it is too new to be removed";
      return new Finding(Severity.WARNING, Phase.REFERENCES, file.draft(), place(), cause, old);
    }
  }

  private record Needs(DraftKey draft, boolean open, Predicate<String> file) {}

  private final AdminTarget<T> target;
  private final Duration age;

  /** Stores list the files of a draft together. */
  private @Nullable Needs latest;

  Orphans(AdminTarget<T> target, Duration age) {
    this.target = target;
    this.age = age;
  }

  void forEach(Consumer<Orphan> action) {
    FileStore files = target.access().files().orElse(null);
    if (files == null) {
      return;
    }
    Instant start = target.now();
    try (Stream<StoredFile> all = files.scan(target.scope().tenant(), target.scope().wizard())) {
      all.forEach(
          file -> {
            Needs needs = needsOf(file.draft());
            boolean old = Duration.between(file.writtenAt(), start).compareTo(age) >= 0;
            if (!needs.file().test(file.id()) && (old || !needs.open())) {
              action.accept(new Orphan(file, old));
            }
          });
    }
  }

  private Needs needsOf(DraftKey key) {
    if (latest == null || !latest.draft().equals(key)) {
      latest = read(key);
    }
    return latest;
  }

  private Needs read(DraftKey key) {
    AdminAccess<T> access = target.access();
    try {
      StoredDraft draft = target.store().load(key).orElse(null);
      if (draft == null || draft.state() == State.EXPIRED) {
        return new Needs(key, false, id -> false);
      }
      ObjectNode tree = access.migrate(key, access.readTree(key, draft.document()));
      WizardSnapshot<T> snapshot = access.read(key, tree);
      Set<String> ids = new HashSet<>(access.uploadsIn(snapshot));
      ids.addAll(PlainJson.texts(tree.path("uploads")));
      return new Needs(key, snapshot.status() == WizardStatus.ACTIVE, ids::contains);
    } catch (UnreadableDraftException e) {
      return new Needs(key, true, id -> true);
    }
  }
}
