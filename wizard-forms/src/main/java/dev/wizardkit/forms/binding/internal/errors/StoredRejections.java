package dev.wizardkit.forms.binding.internal.errors;

import dev.wizardkit.core.RejectedInput;
import dev.wizardkit.forms.binding.ConversionException;
import dev.wizardkit.forms.binding.internal.apply.ControlRules;
import dev.wizardkit.forms.binding.internal.describe.FieldBinding;
import dev.wizardkit.forms.binding.internal.wording.FormWording;
import java.util.Objects;
import java.util.function.Function;

/**
 * Brings the message of rejected text into the page's language. The text is read again, because a
 * translated message would show an example in the old locale's format.
 */
record StoredRejections(FormWording texts, Function<ConversionException, String> explain) {
  /** The message as it is, unless it is a built-in one in another language. */
  String messageOf(RejectedInput typed, FieldBinding field) {
    String stored = typed.message();
    if (FormWording.builtInKeyOf(stored, texts.locale()) != null) {
      return stored;
    }
    return ErrorWording.LANGUAGES.stream()
        .map(language -> FormWording.builtInKeyOf(stored, language))
        .filter(Objects::nonNull)
        .findFirst()
        .map(key -> reworded(key, typed, field))
        .orElse(stored);
  }

  private String reworded(String key, RejectedInput typed, FieldBinding field) {
    if (typed.text().isBlank() || field.values() == null) {
      String plain = texts.message(key);
      return plain.contains("{0}") ? texts.message("wizardkit.error.invalid") : plain;
    }
    try {
      ControlRules.checkWords(field.description(), typed.text());
      Object value = field.codec().read(typed.text());
      // Text that means something in this locale is still no answer until it is sent in it.
      return value != null && key.equals("wizardkit.error.exclusive")
          ? texts.message(key, field.codec().display(value))
          : texts.message(DefaultSentences.PREFIX + "again");
    } catch (ConversionException e) {
      return explain.apply(e);
    }
  }
}
