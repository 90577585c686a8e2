package dev.wizardkit.forms.binding;

import dev.wizardkit.core.internal.data.Values;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A field as a view shows it at one moment. It holds no secret. Immutable. */
public final class FormField extends ComparedByParts {
  private final String path;
  private final String label;
  private final FieldDescription description;
  private final List<String> texts;
  private final @Nullable Object value;
  private final boolean answered;
  private final List<String> errors;
  private final List<FormField> children;
  private final Content content;

  /** What is said around the control. */
  record Content(
      @Nullable Guidance before,
      @Nullable Guidance help,
      boolean heading,
      List<ErrorText> errors) {}

  FormField(
      String path,
      String label,
      FieldDescription description,
      List<String> texts,
      @Nullable Object value,
      boolean answered,
      List<String> errors,
      List<FormField> children,
      Content content) {
    this.path = path;
    this.label = label;
    this.description = description;
    this.texts = List.copyOf(texts);
    this.value = value;
    this.answered = answered;
    this.errors = List.copyOf(errors);
    this.children = List.copyOf(children);
    this.content = content;
  }

  /** The name to give its text under, such as {@code items[1].qty}. */
  public String path() {
    return path;
  }

  /** The description's label or, for a row, that label with the row's number. */
  public String label() {
    return label;
  }

  /** What it asks for. */
  public FieldDescription description() {
    return description;
  }

  /**
   * What its control holds: the rejected text if there is one, otherwise the value written for the
   * locale; one for each selection of a multiple choice; none for a secret.
   */
  public List<String> texts() {
    return texts;
  }

  /**
   * The value in the data, for a control that needs no text, such as a date picker; null for a
   * secret, a group and rows.
   */
  public @Nullable Object value() {
    return value;
  }

  /** Whether the data holds a value; of a secret, this is all that a view learns. */
  public boolean answered() {
    return answered;
  }

  /**
   * Its own errors, not its children's: the rules' messages, or the application's sentences for
   * them. A view shows {@link #errorTexts}.
   */
  public List<String> errors() {
    return errors;
  }

  /** Its own errors as a person would write them. */
  public List<ErrorText> errorTexts() {
    return content.errors();
  }

  /** The guidance above it, from {@code FIELD.before}. */
  public @Nullable Guidance before() {
    return content.before();
  }

  /** The guidance behind its Help, from {@code FIELD.help}. */
  public @Nullable Guidance help() {
    return content.help();
  }

  /** Whether its label is the step's {@link StepForm#heading}, and need not be shown again. */
  public boolean isHeading() {
    return content.heading();
  }

  /** A group's fields or a list's rows. */
  public List<FormField> children() {
    return children;
  }

  @Override
  List<?> parts() {
    return Arrays.asList(
        path, label, description, texts, value, answered, errors, children, content);
  }

  /** The description's kind. */
  public FieldKind kind() {
    return description.kind();
  }

  /** The text of a control that holds one, or the empty string. */
  public String text() {
    return texts.isEmpty() ? "" : texts.get(0);
  }

  /** The boxes of a date in {@link FieldStyle#PARTS}, in the locale's order; otherwise empty. */
  public List<DatePart> dateParts() {
    return description.control.partsOf(text(), !errors().isEmpty());
  }

  /** The files of a file field; otherwise empty. */
  public List<Upload> uploads() {
    return uploadsIn(value);
  }

  static List<Upload> uploadsIn(@Nullable Object value) {
    if (value == null || value instanceof String) {
      return List.of();
    }
    return Values.elements(value).stream()
        .filter(Upload.class::isInstance)
        .map(Upload.class::cast)
        .toList();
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
