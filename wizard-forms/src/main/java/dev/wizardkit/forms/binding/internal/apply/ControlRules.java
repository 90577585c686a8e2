package dev.wizardkit.forms.binding.internal.apply;

import dev.wizardkit.forms.binding.ConversionException;
import dev.wizardkit.forms.binding.FieldDescription;
import dev.wizardkit.forms.binding.TextLimit;
import dev.wizardkit.forms.binding.internal.describe.FieldBinding;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a field's control forbids. Input that breaks it is rejected, whichever view it came from.
 */
public final class ControlRules {
  private ControlRules() {}

  /** A limit in characters is a constraint, which the validator checks. */
  public static void checkWords(FieldDescription field, @Nullable Object given) {
    TextLimit limit = field.textLimit();
    if (limit != null
        && limit.countsWords()
        && given instanceof String text
        && limit.remaining(text) < 0) {
      throw new ConversionException(
          "wizardkit.error.tooManyWords",
          "" + limit.max(),
          "" + (limit.max() - limit.remaining(text)));
    }
  }

  /** The selection that goes with no other, if there are others. */
  static @Nullable Object exclusiveAmong(Set<Object> selections, FieldBinding field) {
    Set<String> exclusive = field.description().exclusiveOptions();
    return selections.size() < 2 || exclusive.isEmpty()
        ? null
        : selections.stream()
            .filter(each -> exclusive.contains(field.codec().write(each)))
            .findFirst()
            .orElse(null);
  }
}
