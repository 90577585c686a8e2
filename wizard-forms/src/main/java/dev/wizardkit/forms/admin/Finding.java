package dev.wizardkit.forms.admin;

import dev.wizardkit.forms.admin.internal.audit.DraftAudit;
import dev.wizardkit.forms.admin.internal.text.PlainJson;
import dev.wizardkit.forms.admin.internal.text.ReportText;
import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.drafts.store.UnreadableDraftException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One thing that is wrong with a draft, a file or a line of an export. Immutable. */
public final class Finding {
  /** How much a finding matters. */
  public enum Severity {
    /** The draft opens, and its user can finish it. */
    WARNING,
    /** The draft does not open, cannot be finished as it is, or was left out of the operation. */
    ERROR
  }

  /** The phases of an audit. A draft that does not open is not checked in the later ones. */
  public enum Phase {
    /** Whether it can be read: JSON, versions, field types, enum values and dates. */
    SHAPE,
    /** Whether the steps, fields and files that it names exist, and every file is named. */
    REFERENCES,
    /** Whether its parts agree with each other and with the definition. */
    CONSISTENCY
  }

  private final Severity severity;
  private final Phase phase;
  private final @Nullable DraftKey draft;
  private final String place;
  private final String cause;
  private final boolean repairable;

  Finding(
      Severity severity,
      Phase phase,
      @Nullable DraftKey draft,
      String place,
      String cause,
      boolean repairable) {
    this.severity = severity;
    this.phase = phase;
    this.draft = draft;
    this.place = ReportText.oneLine(place);
    this.cause = ReportText.oneLine(cause);
    this.repairable = repairable;
  }

  static List<Finding> allOf(DraftAudit draft) {
    boolean open = !draft.isBlocked();
    return draft.defects().stream()
        .map(
            d ->
                new Finding(
                    d.severity(), d.phase(), draft.key(), d.place(), d.cause(), d.mended() && open))
        .toList();
  }

  static Finding unreadable(UnreadableDraftException damage) {
    return new Finding(Severity.ERROR, Phase.SHAPE, damage.key(), "", damage.reason(), false);
  }

  /** How much it matters. */
  public Severity severity() {
    return severity;
  }

  /** The kind of check that found it. */
  public Phase phase() {
    return phase;
  }

  /** The draft; empty for a line of an export that names none. */
  public Optional<DraftKey> draft() {
    return Optional.ofNullable(draft);
  }

  /**
   * A JSON pointer into the document, {@code file ID} or {@code line N}; empty for the draft as a
   * whole.
   */
  public String place() {
    return place;
  }

  /** What is wrong, in one line. It quotes no secret. */
  public String cause() {
    return cause;
  }

  /** Whether {@link WizardAdmin#repair} would mend it. */
  public boolean isRepairable() {
    return repairable;
  }

  /** One JSON object, on one line. */
  public String toJson() {
    return PlainJson.object()
        .put("severity", severity.name())
        .put("phase", phase.name())
        .put("tenant", draft == null ? null : draft.tenant())
        .put("wizard", draft == null ? null : draft.wizard())
        .put("draft", draft == null ? null : draft.id())
        .put("place", place)
        .put("cause", cause)
        .put("repairable", repairable)
        .toString();
  }

  /** One line for a person to read. */
  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%-7s %-11s %s: %s%s",
        severity,
        phase.name().toLowerCase(Locale.ROOT),
        ReportText.where(draft, place),
        cause,
        repairable ? " (repairable)" : "");
  }
}
