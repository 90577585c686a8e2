package dev.wizardkit.core.internal.data;

/** A write named a row that neither exists nor follows the last one. */
public final class MissingRowException extends IllegalArgumentException {
  MissingRowException(FieldPath path, int rows) {
    super("There is no \"%s\": the list has %d rows".formatted(path, rows));
  }
}
