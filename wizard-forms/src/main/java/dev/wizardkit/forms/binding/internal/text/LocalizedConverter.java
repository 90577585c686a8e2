package dev.wizardkit.forms.binding.internal.text;

import dev.wizardkit.forms.binding.ConversionException;
import dev.wizardkit.forms.binding.Converter;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A built-in converter whose reading depends on the locale. */
interface LocalizedConverter<V> extends Converter<V> {

  /** Ways to write the value, the most natural first. */
  List<String> spellings(V value, Locale locale);

  /** Reads the text of a field that shows these currencies or units beside it. */
  default V parse(String text, Locale locale, List<String> units) {
    return parse(text, locale);
  }

  /** Reads the text in the page's locale and the user's own, and asks if they disagree. */
  default V parse(String text, InputStyle style) {
    List<String> units = text.chars().allMatch(Character::isDigit) ? List.of() : style.units();
    if (style.userLocale().equals(style.locale())) {
      return parse(text, style.locale(), units);
    }
    V usersOwn = valueOrNull(text, style.userLocale(), units);
    V shown = valueOrNull(text, style.locale(), units);
    if (shown == null) {
      return usersOwn != null ? usersOwn : parse(text, style.locale(), units);
    } else if (usersOwn == null || usersOwn.equals(shown)) {
      return shown;
    }
    throw new ConversionException(
        "wizardkit.error.whichIsMeant", clearly(usersOwn, style), clearly(shown, style));
  }

  /** A text that the user can type to be understood. */
  private String clearly(V value, InputStyle style) {
    List<String> spellings = spellings(value, style.locale());
    for (String text : spellings) {
      V usersOwn = valueOrNull(text, style.userLocale(), List.of());
      V shown = valueOrNull(text, style.locale(), List.of());
      if (shown != null && (usersOwn == null || usersOwn.equals(shown))) {
        return text;
      }
    }
    return spellings.get(spellings.size() - 1);
  }

  private @Nullable V valueOrNull(String text, Locale locale, List<String> units) {
    try {
      return parse(text, locale, units);
    } catch (ConversionException e) {
      return null;
    }
  }
}
