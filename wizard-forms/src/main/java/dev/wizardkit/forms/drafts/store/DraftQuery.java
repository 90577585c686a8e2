package dev.wizardkit.forms.drafts.store;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Which drafts to scan. Start from {@link #all()} and narrow it; a name that no draft can have is
 * an {@link IllegalArgumentException}. Immutable.
 */
public final class DraftQuery {
  private final @Nullable String tenant;
  private final @Nullable String wizard;
  private final @Nullable String owner;
  private final StoredDraft.@Nullable State state;
  private final @Nullable Instant dueBy;
  private final @Nullable Instant expiredBy;

  private DraftQuery(
      @Nullable String tenant,
      @Nullable String wizard,
      @Nullable String owner,
      StoredDraft.@Nullable State state,
      @Nullable Instant dueBy,
      @Nullable Instant expiredBy) {
    this.tenant = tenant;
    this.wizard = wizard;
    this.owner = owner;
    this.state = state;
    this.dueBy = dueBy;
    this.expiredBy = expiredBy;
    if (tenant != null) {
      StorableNames.check("tenant", tenant, StorableNames.KEY_BYTES);
    }
    if (wizard != null) {
      StorableNames.check("wizard id", wizard, StorableNames.KEY_BYTES);
    }
    if (owner != null) {
      StorableNames.check("owner", owner, StorableNames.OWNER_BYTES);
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

  /** Narrows to drafts whose timer is due at or before the given time. */
  public DraftQuery dueBy(Instant time) {
    return new DraftQuery(tenant, wizard, owner, state, time, expiredBy);
  }

  /** Narrows to drafts that expire at or before the given time. */
  public DraftQuery expiredBy(Instant time) {
    return new DraftQuery(tenant, wizard, owner, state, dueBy, time);
  }

  /** The only tenant asked for, or null for any. */
  public @Nullable String tenant() {
    return tenant;
  }

  /** The only wizard asked for, or null for any. */
  public @Nullable String wizard() {
    return wizard;
  }

  /** The only owner asked for, or null for any. */
  public @Nullable String owner() {
    return owner;
  }

  /** The only state asked for, or null for any. */
  public StoredDraft.@Nullable State state() {
    return state;
  }

  /** The time at or before which the timer must fire, or null for any. */
  public @Nullable Instant dueBy() {
    return dueBy;
  }

  /** The time at or before which the draft must expire, or null for any. */
  public @Nullable Instant expiredBy() {
    return expiredBy;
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
