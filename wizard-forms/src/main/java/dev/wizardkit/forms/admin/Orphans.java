package dev.wizardkit.forms.admin;

import dev.wizardkit.forms.admin.Finding.Phase;
import dev.wizardkit.forms.admin.Finding.Severity;
import dev.wizardkit.forms.admin.internal.scope.AdminTarget;
import dev.wizardkit.forms.drafts.internal.tools.FileUsage;
import dev.wizardkit.forms.drafts.store.FileStore;
import dev.wizardkit.forms.drafts.store.StoredFile;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Consumer;
import java.util.stream.Stream;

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

  private final AdminTarget<T> target;
  private final Duration age;

  Orphans(AdminTarget<T> target, Duration age) {
    this.target = target;
    this.age = age;
  }

  void forEach(Consumer<Orphan> action) {
    FileStore files = target.access().files().orElse(null);
    if (files == null) {
      return;
    }
    FileUsage<T> usage = new FileUsage<>(target.access());
    Instant start = target.now();
    try (Stream<StoredFile> all = files.scan(target.scope().tenant(), target.scope().wizard())) {
      all.forEach(
          file -> {
            boolean old = Duration.between(file.writtenAt(), start).compareTo(age) >= 0;
            if (!usage.isUsed(file) && (old || !usage.hasOpenDraft(file))) {
              action.accept(new Orphan(file, old));
            }
          });
    }
  }
}
