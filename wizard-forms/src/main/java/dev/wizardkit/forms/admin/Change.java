package dev.wizardkit.forms.admin;

import dev.wizardkit.forms.admin.internal.text.ReportText;
import dev.wizardkit.forms.drafts.store.DraftKey;

/** One thing that a repair changes. Immutable. */
public final class Change {
  private final DraftKey draft;
  private final String place;
  private final String description;

  Change(DraftKey draft, String place, String description) {
    this.draft = draft;
    this.place = ReportText.oneLine(place);
    this.description = ReportText.oneLine(description);
  }

  /** The draft. */
  public DraftKey draft() {
    return draft;
  }

  /** As {@link Finding#place()}. */
  public String place() {
    return place;
  }

  /** What is done there, in one line. It quotes no secret. */
  public String description() {
    return description;
  }

  /** One line for a person to read. */
  @Override
  public String toString() {
    return ReportText.where(draft, place) + ": " + description;
  }
}
