package dev.wizardkit.forms.binding;

import java.util.List;

/**
 * How a field is asked for, as the bundle key {@code FIELD.style} sets it. Compare with {@code ==}.
 * It is no enum, because a later release may add styles: treat one that you do not know as {@link
 * #DEFAULT}.
 */
public final class FieldStyle {
  /** The view decides, by the kind and the number of options. */
  public static final FieldStyle DEFAULT = new FieldStyle("DEFAULT");

  /** A date as day, month and year, or a month as month and year. */
  public static final FieldStyle PARTS = new FieldStyle("PARTS");

  /** A choice as radio buttons. A boolean becomes a choice of yes and no. */
  public static final FieldStyle RADIOS = new FieldStyle("RADIOS");

  /** A choice as a drop-down list. */
  public static final FieldStyle LIST = new FieldStyle("LIST");

  /** A choice as a list that typing narrows. */
  public static final FieldStyle SEARCH = new FieldStyle("SEARCH");

  static final List<FieldStyle> ALL = List.of(DEFAULT, PARTS, RADIOS, LIST, SEARCH);

  private final String name;

  private FieldStyle(String name) {
    this.name = name;
  }

  /** The constant's name, as the JSON API gives it. */
  public String name() {
    return name;
  }

  @Override
  public String toString() {
    return name;
  }
}
