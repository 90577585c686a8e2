package dev.wizardkit.forms.binding;

/** The control that a field needs. The bundle key {@code FIELD.kind} overrides the derived one. */
public enum FieldKind {
  /** One line of text; also any type that has only a converter. */
  TEXT,
  /** Several lines of text: by default a string whose {@code @Size} allows more than 255. */
  MULTILINE,
  /** An email address. */
  EMAIL,
  /** A telephone number. */
  PHONE,
  /** A web address. */
  URL,
  /** A whole number. */
  INTEGER,
  /** A number that may have a fraction, written as the locale writes it. */
  DECIMAL,
  /** A {@code LocalDate}. */
  DATE,
  /** A {@code LocalTime}. */
  TIME,
  /** A {@code LocalDateTime}. */
  DATE_TIME,
  /** A {@code YearMonth}. */
  MONTH,
  /** A box to tick. Its text is {@code true} or {@code false}. */
  CHECKBOX,
  /** One of the options. Its text is that option's value. */
  CHOICE,
  /** Any number of the options. */
  MULTI_CHOICE,
  /** One {@link Upload}. */
  FILE,
  /** A list of {@link Upload}s. */
  FILES,
  /** A nested record or bean, whose fields are the children. */
  GROUP,
  /** A list whose rows the user adds and removes. */
  ROWS
}
