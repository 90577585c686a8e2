package dev.wizardkit.forms.model;

/** The list and the row in a path such as {@code rows[1].kind}. */
record Cell(String list, int row) {
  /** Null for a path outside lists. */
  static Cell of(String path) {
    int bracket = path.indexOf('[');
    return bracket < 0
        ? null
        : new Cell(path.substring(0, bracket), path.charAt(bracket + 1) - '0');
  }
}
