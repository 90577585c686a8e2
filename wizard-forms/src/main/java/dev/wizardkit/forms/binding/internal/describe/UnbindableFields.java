package dev.wizardkit.forms.binding.internal.describe;

import dev.wizardkit.core.internal.data.Members;

/**
 * Finds the fields that no form could show, from the declared types alone: no session is started,
 * and none of the definition's callbacks runs.
 */
public final class UnbindableFields {
  public static final String NO_ROWS =
      "Make it a List or a Set, give it options, or add a converter to the Binder";
  public static final String CONTAINS_ITSELF =
      "It contains itself; list the parts that the step asks for";

  private UnbindableFields() {}

  public static String remedyFor(Class<?> type) {
    return "Add a converter for "
        + type.getSimpleName()
        + " to the Binder, or give the field options"
        + (Members.isJdk(type)
            ? ""
            : ". To ask for its parts, give it getters, and setters or a constructor that takes its fields");
  }

  public static String problem(FieldDeclaration field, String remedy) {
    return "Field \"%s\" (%s) cannot be shown in a form. %s"
        .formatted(field.path(), field.type().getTypeName(), remedy);
  }
}
