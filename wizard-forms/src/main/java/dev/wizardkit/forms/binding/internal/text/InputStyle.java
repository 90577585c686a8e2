package dev.wizardkit.forms.binding.internal.text;

import dev.wizardkit.forms.binding.FieldDescription;
import dev.wizardkit.forms.binding.FieldKind;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How the text of one field is typed.
 *
 * @param locale the one in which it is shown
 * @param userLocale the one in which the user may type it instead
 * @param texts the field's text in the application's bundle, by the end of its key
 * @param field null until the field is described, which takes its options
 */
public record InputStyle(
    Locale locale,
    Locale userLocale,
    Function<String, @Nullable String> texts,
    @Nullable FieldDescription field) {

  InputStyle describedAs(FieldDescription description) {
    return new InputStyle(locale, userLocale, texts, description);
  }

  FieldKind kind() {
    return field == null ? FieldKind.TEXT : field.kind();
  }
}
