package dev.wizardkit.forms.binding;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A field as a view shows it at one moment. It holds no secret. Immutable.
 *
 * @param path the name to give its text under, such as {@code items[1].qty}
 * @param label the description's label or, for a row, that label with the row's number
 * @param description what it asks for
 * @param texts what its control holds: the rejected text if there is one, otherwise the value
 *     written for the locale; one for each selection of a multiple choice; none for a secret
 * @param value the value in the data, for a control that needs no text, such as a date picker; null
 *     for a secret, a group and rows
 * @param answered whether the data holds a value; of a secret, this is all that a view learns
 * @param errors its own errors, not its children's
 * @param children a group's fields or a list's rows
 */
public record FormField(
    String path,
    String label,
    FieldDescription description,
    List<String> texts,
    @Nullable Object value,
    boolean answered,
    List<String> errors,
    List<FormField> children) {

  /** Copies the lists. */
  public FormField {
    texts = List.copyOf(texts);
    errors = List.copyOf(errors);
    children = List.copyOf(children);
  }

  /** The description's kind. */
  public FieldKind kind() {
    return description.kind();
  }

  /** The text of a control that holds one, or the empty string. */
  public String text() {
    return texts.isEmpty() ? "" : texts.get(0);
  }

  /** The files of a file field; otherwise empty. */
  public List<Upload> uploads() {
    return Values.uploads(value);
  }

  /** Whether this is a list of rows that may grow. */
  public boolean canAddRow() {
    return kind() == FieldKind.ROWS && description.limits().allowsMoreThan(children.size());
  }

  /** Whether this is a list of rows that may shrink. */
  public boolean canRemoveRow() {
    return kind() == FieldKind.ROWS && description.limits().allowsFewerThan(children.size());
  }
}
