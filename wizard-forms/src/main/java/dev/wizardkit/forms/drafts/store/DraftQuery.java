package dev.wizardkit.forms.drafts.store;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Which drafts to scan. Start from {@link #all()} and narrow it; a part that is null matches every
 * draft.
 *
 * @param tenant only this tenant's
 * @param wizard only this wizard's
 * @param owner only this owner's
 * @param state only those in this state
 * @param dueBy only those whose timer fires at or before this time
 * @param expiredBy only those that expire at or before this time
 */
public record DraftQuery(
    @Nullable String tenant,
    @Nullable String wizard,
    @Nullable String owner,
    StoredDraft.@Nullable State state,
    @Nullable Instant dueBy,
    @Nullable Instant expiredBy) {

  /** Throws {@link IllegalArgumentException} for a name that no draft can have. */
  public DraftQuery {
    if (tenant != null) {
      Names.check("tenant", tenant, Names.KEY_BYTES);
    }
    if (wizard != null) {
      Names.check("wizard id", wizard, Names.KEY_BYTES);
    }
    if (owner != null) {
      Names.check("owner", owner, Names.OWNER_BYTES);
    }
  }

  /** Every draft of every tenant. */
  public static DraftQuery all() {
    return new DraftQuery(null, null, null, null, null, null);
  }

  /** Narrows to one tenant. */
  public DraftQuery inTenant(String name) {
    return new DraftQuery(name, wizard, owner, state, dueBy, expiredBy);
  }

  /** Narrows to one wizard. */
  public DraftQuery ofWizard(String id) {
    return new DraftQuery(tenant, id, owner, state, dueBy, expiredBy);
  }

  /** Narrows to one owner. */
  public DraftQuery ownedBy(String name) {
    return new DraftQuery(tenant, wizard, name, state, dueBy, expiredBy);
  }

  /** Narrows to one state. */
  public DraftQuery inState(StoredDraft.State wanted) {
    return new DraftQuery(tenant, wizard, owner, wanted, dueBy, expiredBy);
  }

  /** Narrows to drafts whose timer is due at the given time. */
  public DraftQuery dueAt(Instant time) {
    return new DraftQuery(tenant, wizard, owner, state, time, expiredBy);
  }

  /** Narrows to drafts that have expired at the given time. */
  public DraftQuery expiredAt(Instant time) {
    return new DraftQuery(tenant, wizard, owner, state, dueBy, time);
  }

  /** Whether the draft is one of those asked for. */
  public boolean matches(StoredDraft draft) {
    Instant due = draft.dueAt();
    return (tenant == null || tenant.equals(draft.key().tenant()))
        && (wizard == null || wizard.equals(draft.key().wizard()))
        && (owner == null || owner.equals(draft.owner()))
        && (state == null || state == draft.state())
        && (dueBy == null || (due != null && !due.isAfter(dueBy)))
        && (expiredBy == null || !draft.expiresAt().isAfter(expiredBy));
  }
}
