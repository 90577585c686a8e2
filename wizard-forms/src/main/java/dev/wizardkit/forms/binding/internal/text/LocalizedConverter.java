package dev.wizardkit.forms.binding.internal.text;

import dev.wizardkit.forms.binding.ConversionException;
import dev.wizardkit.forms.binding.Converter;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A built-in converter whose reading depends on the locale. */
interface LocalizedConverter<V> extends Converter<V> {
  /** The key of the message that offers two readings. */
  String WHICH_IS_MEANT = "wizardkit.error.whichIsMeant";

  /** Ways to write the value, the most natural first. */
  List<String> spellings(V value, Locale locale);

  /** Reads the text of a field that may state a currency or unit. */
  default V parse(String text, Locale locale, FieldUnits units) {
    return parse(text, locale);
  }

  /** Reads the text in the page's locale and the user's own, and asks if they disagree. */
  default V parse(String text, InputStyle style) {
    FieldUnits units = new FieldUnits(style.texts(), style.locale());
    if (style.userLocale().equals(style.locale())) {
      return parse(text, style.locale(), units);
    }
    V shown = valueOrNull(text, style.locale(), units);
    V usersOwn;
    try {
      usersOwn = parse(text, style.userLocale(), units);
    } catch (ConversionException e) {
      // A text with two readings in the user's locale is not one that only the page's can read.
      if (WHICH_IS_MEANT.equals(e.getMessage())) {
        throw e;
      }
      return shown != null ? shown : parse(text, style.locale(), units);
    }
    if (shown == null || shown.equals(usersOwn)) {
      return usersOwn;
    }
    throw new ConversionException(WHICH_IS_MEANT, clearly(usersOwn, style), clearly(shown, style));
  }

  /** A text that the user can type to be understood. */
  private String clearly(V value, InputStyle style) {
    List<String> spellings = spellings(value, style.locale());
    for (String text : spellings) {
      V usersOwn = valueOrNull(text, style.userLocale(), FieldUnits.NONE);
      V shown = valueOrNull(text, style.locale(), FieldUnits.NONE);
      if (shown != null && (usersOwn == null || usersOwn.equals(shown))) {
        return text;
      }
    }
    return spellings.get(spellings.size() - 1);
  }

  private @Nullable V valueOrNull(String text, Locale locale, FieldUnits units) {
    try {
      return parse(text, locale, units);
    } catch (ConversionException e) {
      return null;
    }
  }
}
