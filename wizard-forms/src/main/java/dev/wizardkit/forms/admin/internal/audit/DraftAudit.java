package dev.wizardkit.forms.admin.internal.audit;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.forms.admin.Finding.Phase;
import dev.wizardkit.forms.admin.Finding.Severity;
import dev.wizardkit.forms.admin.internal.text.PlainJson;
import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.drafts.store.StoredDraft;
import dev.wizardkit.forms.drafts.store.StoredDraft.State;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/**
 * What was found in one draft, and the draft as it is once that is mended. Checks mend its tree as
 * they go, so that later checks can be made, and so that an audit and a repair never disagree.
 */
public final class DraftAudit {
  public record Defect(
      Severity severity, Phase phase, String place, String cause, boolean mended) {}

  public record Mend(String place, String description) {}

  public final StoredDraft stored;
  ObjectNode tree = PlainJson.object();
  State state;
  @Nullable Instant dueAt;

  /** A node is in a hook. A write now would make it lose the record of its result. */
  public boolean claimed;

  private final List<Defect> defects = new ArrayList<>();
  private final List<Mend> changes = new ArrayList<>();
  private Phase phase = Phase.SHAPE;
  private boolean outdated;
  private boolean blocked;
  private @Nullable String mendedDocument;

  DraftAudit(StoredDraft stored) {
    this.stored = stored;
    this.state = stored.state();
    this.dueAt = stored.dueAt();
  }

  public DraftKey key() {
    return stored.key();
  }

  void enter(Phase next) {
    phase = next;
  }

  /** Notes what a repair must leave. */
  void found(Severity severity, String place, String cause) {
    defects.add(new Defect(severity, phase, place, cause, false));
  }

  /** Notes what keeps the draft from opening, and so from being repaired at all. */
  void blockedBy(String place, String cause) {
    found(Severity.ERROR, place, cause);
    blocked = true;
  }

  /** Notes what the caller has put right. */
  public void mended(Severity severity, String place, String cause, String change) {
    defects.add(new Defect(severity, phase, place, cause, true));
    changes.add(new Mend(place, change));
  }

  /** Notes a change that any save would make, and that is no defect. */
  void updated(String place, String change) {
    outdated = true;
    changes.add(new Mend(place, change));
  }

  public boolean isBlocked() {
    return blocked;
  }

  public boolean isOutdated() {
    return outdated && !blocked;
  }

  public List<Mend> changes() {
    return blocked ? List.of() : changes;
  }

  public List<Defect> defects() {
    return defects;
  }

  void setMendedDocument(String document) {
    mendedDocument = document;
  }

  /**
   * The next revision, if there are changes. A repair is not a sign of life, so it keeps the
   * draft's age.
   */
  public StoredDraft mendedDraft() {
    Instant expiresAt =
        dueAt != null && dueAt.isAfter(stored.expiresAt()) ? dueAt : stored.expiresAt();
    return new StoredDraft(
        key(),
        stored.revision() + 1,
        stored.owner(),
        state,
        stored.updatedAt(),
        expiresAt,
        dueAt,
        requireNonNull(mendedDocument));
  }
}
