package dev.wizardkit.forms.binding;

import java.util.Locale;

/**
 * Turns typed text into values of one type, and back. Implementations must be thread-safe, and
 * {@code parse(format(value, locale), locale)} must give the same value.
 *
 * @param <V> the type of the values
 * @see Binder.Builder#converter
 */
public interface Converter<V> {

  /**
   * Reads text that is never blank and, unless the field is a secret, already trimmed.
   *
   * @throws ConversionException to tell the user what is wrong; any other exception is shown as "is
   *     not valid", since its message was not written for users
   */
  V parse(String text, Locale locale);

  /** Writes a value for the user to read and edit. The default is its {@code toString()}. */
  default String format(V value, Locale locale) {
    return value.toString();
  }
}
