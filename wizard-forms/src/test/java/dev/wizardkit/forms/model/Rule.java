package dev.wizardkit.forms.model;

import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * One call on the builder of a step or a section.
 *
 * @param subject the field or the target; empty if the call takes neither
 * @param source the field that the predicate reads, or that the subject depends on
 * @param value what the predicate compares it with
 * @param equal whether the predicate holds when they are equal, or when they differ
 */
record Rule(Kind kind, String subject, String source, String value, boolean equal) {
  enum Kind {
    OWNS,
    REQUIRED,
    SHOW_WHEN,
    OPTIONS,
    DEPENDS_ON,
    GROUPS,
    ENABLED_WHEN,
    BRANCH,
    CHOICE,
    NEXT,
    OPTIONAL,
    NO_RETURN,
    /** The event "on", which leads forward. */
    EVENT_ON,
    /** The event "again", which leads back. */
    EVENT_AGAIN,
    SUBMIT_FILLS,
    LOAD_FILLS
  }

  Rule(Kind kind, String subject) {
    this(kind, subject, null, null, false);
  }

  boolean holds(Map<String, String> values) {
    return Objects.equals(values.get(source), value) == equal;
  }

  List<String> options(Map<String, String> values) {
    return List.of(Form.OK, holds(values) ? "x" : "y");
  }

  /** The rule as it reads from outside its section. */
  Rule within(String prefix) {
    return new Rule(kind, prefix + subject, source == null ? null : prefix + source, value, equal);
  }

  @Override
  public String toString() {
    String test = kind == Kind.DEPENDS_ON ? "" : (equal ? "==" : "!=") + value;
    return kind + "(" + (subject + (source == null ? "" : " " + source + test)).strip() + ")";
  }
}
