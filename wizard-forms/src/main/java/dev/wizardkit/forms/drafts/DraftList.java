package dev.wizardkit.forms.drafts;

import dev.wizardkit.forms.drafts.DraftResult.Kind;
import dev.wizardkit.forms.drafts.store.DraftQuery;
import dev.wizardkit.forms.drafts.store.StoredDraft;
import dev.wizardkit.forms.drafts.store.UnreadableDraftException;
import java.time.Instant;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An owner's unfinished runs. It holds as many as fit in a fixed size, and only the ids of the
 * rest, each of which is found again whenever it is asked for.
 */
final class DraftList<T> extends AbstractList<DraftResult<T>> {
  private static final int MAX_CHARACTERS_HELD = 1 << 20;

  private record Entry<T>(String id, Instant updatedAt, @Nullable DraftResult<T> held) {}

  private final SessionSettings<T> settings;
  private final Actor owner;
  private final List<Entry<T>> entries = new ArrayList<>();

  /** A draft whose timer fires is saved during the scan, which may then meet it again. */
  private final Set<String> seen = new HashSet<>();

  private int room = MAX_CHARACTERS_HELD;

  DraftList(SessionSettings<T> settings, Actor owner) {
    this.settings = settings;
    this.owner = owner;
    DraftQuery own =
        DraftQuery.all()
            .inTenant(owner.tenant())
            .ofWizard(settings.wizardId())
            .ownedBy(owner.name())
            .inState(StoredDraft.State.OPEN);
    try (Stream<StoredDraft> drafts = settings.store().scan(own, this::noteDamaged)) {
      drafts.filter(draft -> seen.add(draft.key().id())).forEach(this::note);
    }
    entries.sort(Comparator.comparing(Entry<T>::updatedAt).reversed());
  }

  private void note(StoredDraft draft) {
    String id = draft.key().id();
    DraftResult<T> result = new DraftCall<>(settings, owner, id).open(draft);
    if (result.kind() == Kind.OK || result.kind() == Kind.UNREADABLE) {
      int size = result.hasDraft() ? draft.document().length() : 0;
      boolean fits = size <= room;
      room -= fits ? size : 0;
      entries.add(new Entry<>(id, draft.updatedAt(), fits ? result : null));
    }
  }

  private void noteDamaged(UnreadableDraftException damage) {
    String id = damage.key().id();
    if (damage.owner().equals(Optional.of(owner.name())) && seen.add(id)) {
      DraftResult<T> result = new DraftCall<>(settings, owner, id).open();
      if (result.kind() == Kind.UNREADABLE) {
        entries.add(new Entry<>(id, Instant.MIN, result));
      }
    }
  }

  @Override
  public DraftResult<T> get(int index) {
    Entry<T> entry = entries.get(index);
    DraftResult<T> held = entry.held();
    return held != null ? held : new DraftCall<>(settings, owner, entry.id()).open();
  }

  @Override
  public int size() {
    return entries.size();
  }
}
