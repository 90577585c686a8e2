package dev.wizardkit.forms.binding;

import java.util.List;

/** One box of a date that is asked for in parts. Immutable. */
public final class DatePart extends ComparedByParts {
  private final String name;
  private final String label;
  private final String text;
  private final boolean invalid;

  DatePart(String name, String label, String text, boolean invalid) {
    this.name = name;
    this.label = label;
    this.text = text;
    this.invalid = invalid;
  }

  /**
   * {@code day}, {@code month} or {@code year}. Its text is handed in under the field's path, a dot
   * and this name.
   */
  public String name() {
    return name;
  }

  /** What to call it. */
  public String label() {
    return label;
  }

  /** What it holds: as typed, if the date was rejected. */
  public String text() {
    return text;
  }

  /** Whether the field's error is about this part, or about the whole date. */
  public boolean invalid() {
    return invalid;
  }

  @Override
  List<?> parts() {
    return List.of(name, label, text, invalid);
  }
}
