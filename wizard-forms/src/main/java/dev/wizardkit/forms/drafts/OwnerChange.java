package dev.wizardkit.forms.drafts;

import dev.wizardkit.forms.drafts.internal.format.EncodedDocument;
import dev.wizardkit.forms.drafts.internal.format.StoredAccess;
import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.drafts.store.DraftQuery;
import dev.wizardkit.forms.drafts.store.StoredDraft;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives drafts to another owner. Their times stay, and so does their order in a list. */
record OwnerChange<T>(SessionSettings<T> settings, String owner) {
  /** Gives the number of drafts that changed hands. */
  int ofAll(Actor from) {
    DraftQuery own =
        DraftQuery.all().inTenant(from.tenant()).ofWizard(settings.wizardId()).ownedBy(from.name());
    List<DraftKey> keys;
    // A record that the store itself cannot read cannot be saved either.
    try (Stream<StoredDraft> drafts = settings.store().scan(own, damaged -> {})) {
      keys = drafts.map(StoredDraft::key).toList();
    }
    int changed = 0;
    for (DraftKey key : keys) {
      changed += take(from, key) ? 1 : 0;
    }
    return changed;
  }

  private boolean take(Actor from, DraftKey key) {
    Predicate<DecodedDraft<T>> isTheirs = found -> found.stored().owner().equals(from.name());
    DraftCall<T> call = new DraftCall<>(settings, from, key.id(), isTheirs);
    DraftResult.Kind kind =
        call.change(found -> call.show(DraftResult.Kind.OK, of(found, found.access()))).kind();
    if (kind == DraftResult.Kind.OK || kind == DraftResult.Kind.BUSY) {
      return kind == DraftResult.Kind.OK;
    }
    // It is finished, expired or unreadable, so no command can come between.
    StoredDraft stored = settings.store().load(key).orElse(null);
    if (stored == null || !stored.owner().equals(from.name())) {
      return false;
    }
    return save(
            stored,
            kind == DraftResult.Kind.FINISHED
                ? encode(DecodedDraft.read(settings, stored), StoredAccess.NONE).text()
                : stored.document())
        != null;
  }

  /** Throws {@link DecodedDraft.LostRace} if another call changed the draft first. */
  DecodedDraft<T> of(DecodedDraft<T> found, StoredAccess access) {
    EncodedDocument<T> coded = encode(found, access);
    StoredDraft saved = save(found.stored(), coded.text());
    if (saved == null) {
      throw new DecodedDraft.LostRace();
    }
    return new DecodedDraft<>(saved, coded);
  }

  private EncodedDocument<T> encode(DecodedDraft<T> found, StoredAccess access) {
    return settings.format().encode(found.stored().key(), found.documentFor(owner, access));
  }

  private @Nullable StoredDraft save(StoredDraft old, String document) {
    StoredDraft next =
        new StoredDraft(
            old.key(),
            old.revision() + 1,
            owner,
            old.state(),
            old.updatedAt(),
            old.expiresAt(),
            old.dueAt(),
            document);
    return settings.store().save(next, old.revision()) ? next : null;
  }
}
