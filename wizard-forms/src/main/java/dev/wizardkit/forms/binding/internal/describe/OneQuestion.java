package dev.wizardkit.forms.binding.internal.describe;

import dev.wizardkit.core.Step;
import dev.wizardkit.forms.binding.FieldKind;
import dev.wizardkit.forms.binding.internal.wording.Titles;
import java.util.List;

/** Decides whether a step's only question is its heading. */
public final class OneQuestion {
  private OneQuestion() {}

  /**
   * It goes by the fields that the step lists, so that the heading stays as others come and go. A
   * checkbox needs its label beside it, and a group or a list is more than one question.
   */
  public static boolean isHeading(Step<?> step, List<FieldBinding> shown, Titles titles) {
    if (step.fields().size() != 1 || shown.size() != 1 || StepMeta.showsReview(step)) {
      return false;
    }
    FieldBinding only = shown.get(0);
    return only.kind() != FieldKind.CHECKBOX
        && (titles.title(step).equals(only.description().label())
            || (!titles.isSet(step) && !only.hasParts() && isWorded(only, titles)));
  }

  /** A label made from a field's name is no more of a question than a step's id is. */
  private static boolean isWorded(FieldBinding field, Titles titles) {
    return titles.texts().findAsWritten(field.declaration().keys(), ".label") != null;
  }
}
