package dev.wizardkit.forms.binding;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a field asks for, in one locale, whatever has been answered. Immutable and compared by
 * value, so a view can keep a control for as long as its description stays equal.
 *
 * @param name for a step's field its path; within a group the property's name; for a row empty
 * @param label what to call the field
 * @param hint help to show beside it
 * @param kind the control that it needs
 * @param required whether it must be filled in or, for a checkbox, ticked
 * @param secret whether its input must be masked; its value is never given to a view
 * @param autocomplete its HTML autofill token, such as {@code postal-code}
 * @param limits its bounds, sizes and pattern
 * @param options what a choice offers now, in order; otherwise empty
 * @param children a group's fields, or the one description that all rows share; otherwise empty
 */
public record FieldDescription(
    String name,
    String label,
    @Nullable String hint,
    FieldKind kind,
    boolean required,
    boolean secret,
    @Nullable String autocomplete,
    Limits limits,
    List<Option> options,
    List<FieldDescription> children) {

  /** Copies the lists. */
  public FieldDescription {
    options = List.copyOf(options);
    children = List.copyOf(children);
  }

  /**
   * One thing that a choice offers.
   *
   * @param value the text that selects it
   * @param label what to show
   */
  public record Option(String value, String label) {}
}
