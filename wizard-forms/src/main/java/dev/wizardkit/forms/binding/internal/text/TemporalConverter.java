package dev.wizardkit.forms.binding.internal.text;

import dev.wizardkit.forms.binding.ConversionException;
import dev.wizardkit.forms.binding.Converter;
import java.time.DateTimeException;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A {@code java.time} type that has an ISO form and a form for people.
 *
 * @param error the key of the message for text in neither form
 */
public record TemporalConverter<V>(
    Function<String, V> iso,
    Reader<V> reader,
    BiFunction<V, Locale, String> writer,
    V example,
    String error)
    implements Converter<V> {
  private static final int MAX_LENGTH = 100;

  /** Reads the form for people, giving null for text that does not look like it. */
  interface Reader<V> {
    @Nullable V read(String text, Locale locale);
  }

  @Override
  public V parse(String text, Locale locale) {
    V value = text.length() > MAX_LENGTH ? null : read(text, locale);
    if (value == null) {
      throw new ConversionException(error, exampleIn(locale));
    }
    return value;
  }

  /** Falls back on ISO where the locale's form would not read back as the same value. */
  @Override
  public String format(V value, Locale locale) {
    String local = writer.apply(value, locale);
    try {
      return value.equals(reader.read(local, locale)) ? local : value.toString();
    } catch (ConversionException e) {
      return value.toString();
    }
  }

  public String exampleIn(Locale locale) {
    return format(example, locale);
  }

  private @Nullable V read(String text, Locale locale) {
    try {
      return iso.apply(text);
    } catch (DateTimeException e) {
      return reader.read(text, locale);
    }
  }
}
