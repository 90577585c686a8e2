package dev.wizardkit.forms.binding;

import java.util.List;

/** One of a field's errors, worded for the person who has to correct it. Immutable. */
public final class ErrorText extends ComparedByParts {
  private final String atField;
  private final String inSummary;

  ErrorText(String atField, String inSummary) {
    this.atField = atField;
    this.inSummary = inSummary;
  }

  /** For beside the control, such as "Enter 18 or more". */
  public String atField() {
    return atField;
  }

  /** For a list away from the control, such as "Age (Guest 2): Enter 18 or more". */
  public String inSummary() {
    return inSummary;
  }

  @Override
  List<?> parts() {
    return List.of(atField, inSummary);
  }
}
