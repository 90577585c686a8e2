package dev.wizardkit.forms.swing.internal.field;

import dev.wizardkit.forms.binding.FieldDescription;
import dev.wizardkit.forms.binding.FieldDescription.Option;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An option in a list. Its text is what the list shows, and what typing searches. */
record OptionItem(Option option, @Nullable String hint) {
  static List<OptionItem> allOf(FieldDescription field) {
    return field.options().stream()
        .map(option -> new OptionItem(option, field.hintOf(option)))
        .toList();
  }

  @Override
  public String toString() {
    return hint == null ? option.label() : option.label() + " – " + hint;
  }
}
