package dev.wizardkit.forms.binding;

/** How a field is asked for, as the bundle key {@code FIELD.style} sets it. */
public enum FieldStyle {
  /** The view decides, by the kind and the number of options. */
  DEFAULT,
  /** A date as day, month and year, or a month as month and year. */
  PARTS,
  /** A choice as radio buttons. A boolean becomes a choice of yes and no. */
  RADIOS,
  /** A choice as a drop-down list. */
  LIST,
  /** A choice as a list that typing narrows. */
  SEARCH
}
