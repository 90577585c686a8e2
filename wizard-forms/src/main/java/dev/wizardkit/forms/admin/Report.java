package dev.wizardkit.forms.admin;

import dev.wizardkit.forms.admin.internal.text.PlainJson;
import dev.wizardkit.forms.admin.internal.text.ReportText;
import dev.wizardkit.forms.drafts.store.DraftQuery;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import tools.jackson.databind.node.ObjectNode;

/** The totals of one operation. Immutable. */
public final class Report {
  /** What an operation counts. */
  public enum Count {
    /** The drafts that it looked at, damaged ones included. */
    DRAFTS("draft", "drafts"),
    /** Drafts that open, but are stored in an older version or under an older key. */
    OUTDATED("outdated", "outdated"),
    /** Drafts that a repair changed, or that a dry run would. */
    CHANGED("changed", "changed"),
    /** Files without a draft that a repair removed, or that a dry run would. */
    ORPHANS("orphaned file", "orphaned files"),
    /** Drafts that were exported. */
    EXPORTED("exported", "exported"),
    /** Drafts that were imported or seeded. */
    ADDED("added", "added"),
    /** Drafts that were purged. */
    DELETED("deleted", "deleted"),
    /** Drafts that were left alone: already there, in use, or not asked for. */
    SKIPPED("skipped", "skipped"),
    /** Findings that are errors. */
    ERRORS("error", "errors"),
    /** Findings that are warnings. */
    WARNINGS("warning", "warnings");

    private final String one;
    private final String many;

    Count(String one, String many) {
      this.one = one;
      this.many = many;
    }
  }

  private final DraftQuery scope;
  private final Map<Count, Long> counts;
  private final boolean dryRun;

  Report(DraftQuery scope, Map<Count, Long> counts) {
    this(scope, counts, false);
  }

  private Report(DraftQuery scope, Map<Count, Long> counts, boolean dryRun) {
    this.dryRun = dryRun;
    this.scope = scope;
    this.counts = new EnumMap<>(counts);
  }

  Report asDryRun() {
    return new Report(scope, counts, true);
  }

  /** One total; 0 for one that the operation does not count. */
  public long count(Count what) {
    return counts.getOrDefault(what, 0L);
  }

  /** Whether there was an error or a warning. */
  public boolean hasFindings() {
    return count(Count.ERRORS) + count(Count.WARNINGS) > 0;
  }

  /** One JSON object with the tenant, the wizard and the totals, on one line. */
  public String toJson() {
    ObjectNode json =
        PlainJson.object().put("tenant", scope.tenant()).put("wizard", scope.wizard());
    counts.forEach((what, count) -> json.put(what.name().toLowerCase(Locale.ROOT), count));
    return json.toString();
  }

  /** One line for a person to read. */
  @Override
  public String toString() {
    StringJoiner line =
        new StringJoiner(", ", scope.wizard() == null ? "" : scope.wizard() + ": ", "");
    counts.forEach((what, count) -> line.add(ReportText.number(count) + " " + label(what, count)));
    return line.toString();
  }

  private String label(Count what, long count) {
    if (dryRun && what == Count.CHANGED) {
      return "to change";
    }
    return count == 1 ? what.one : what.many;
  }
}
