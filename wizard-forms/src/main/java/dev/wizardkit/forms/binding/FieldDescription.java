package dev.wizardkit.forms.binding;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a field asks for, in one locale, whatever has been answered. Immutable and compared by
 * value, so a view can keep a control for as long as its description stays equal.
 */
public final class FieldDescription extends ComparedByParts {
  private final String name;
  private final String label;
  private final @Nullable String hint;
  private final FieldKind kind;
  private final boolean required;
  private final boolean secret;
  private final @Nullable String autocomplete;
  private final Limits limits;
  private final List<Option> options;
  private final List<FieldDescription> children;
  final ControlSettings control;

  FieldDescription(
      String name,
      String label,
      @Nullable String hint,
      FieldKind kind,
      boolean required,
      boolean secret,
      @Nullable String autocomplete,
      Limits limits,
      List<Option> options,
      List<FieldDescription> children,
      ControlSettings control) {
    this.name = name;
    this.label = label;
    this.hint = hint;
    this.kind = kind;
    this.required = required;
    this.secret = secret;
    this.autocomplete = autocomplete;
    this.limits = limits;
    this.options = List.copyOf(options);
    this.children = List.copyOf(children);
    this.control = control;
  }

  /** For a step's field its path; within a group the property's name; for a row empty. */
  public String name() {
    return name;
  }

  /** What to call the field. */
  public String label() {
    return label;
  }

  /** Help to show beside it. */
  public @Nullable String hint() {
    return hint;
  }

  /** The control that it needs. */
  public FieldKind kind() {
    return kind;
  }

  /** Whether it must be filled in or, for a checkbox, ticked. */
  public boolean required() {
    return required;
  }

  /** Whether its input must be masked; its value is never given to a view. */
  public boolean secret() {
    return secret;
  }

  /** Its HTML autofill token, such as {@code postal-code}. */
  public @Nullable String autocomplete() {
    return autocomplete;
  }

  /** Its bounds, sizes and pattern. */
  public Limits limits() {
    return limits;
  }

  /** What a choice offers now, in order; otherwise empty. */
  public List<Option> options() {
    return options;
  }

  /**
   * A group's fields, or the one description of a list's rows; otherwise empty. A row that a rule
   * of the step names, as in {@code options("items[0].kind", ...)}, has its own in its {@link
   * FormField}.
   */
  public List<FieldDescription> children() {
    return children;
  }

  /** What stands before the control, such as {@code £}. */
  public @Nullable String prefix() {
    return control.prefix();
  }

  /** What stands after the control, such as {@code kg}. */
  public @Nullable String suffix() {
    return control.suffix();
  }

  /** How it is to be asked for. A view that lacks the style may go by the kind alone. */
  public FieldStyle style() {
    return control.style();
  }

  /** Help to show under one of the options. */
  public @Nullable String hintOf(Option option) {
    return control.optionHints().get(option.value());
  }

  /** The values of the options that go with no other, such as "None of these". */
  public Set<String> exclusiveOptions() {
    return control.exclusive();
  }

  /** The limit to count down while the user types, if there is one. */
  public @Nullable TextLimit textLimit() {
    return control.textLimit();
  }

  @Override
  List<?> parts() {
    return Arrays.asList(
        name,
        label,
        hint,
        kind,
        required,
        secret,
        autocomplete,
        limits,
        options,
        children,
        control);
  }

  /**
   * One thing that a choice offers.
   *
   * @param value the text that selects it
   * @param label what to show
   */
  public record Option(String value, String label) {}
}
