package dev.wizardkit.forms.binding.internal.text;

import dev.wizardkit.forms.binding.ConversionException;
import dev.wizardkit.forms.binding.FieldKind;
import java.time.DateTimeException;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A date or time that has an ISO form and a form for people. */
public record TemporalConverter<V>(
    FieldKind kind,
    Function<String, V> fromIso,
    Function<V, String> toIso,
    Reader<V> reader,
    Writer<V> writer,
    V example)
    implements LocalizedConverter<V> {
  private static final int MAX_LENGTH = 200;

  /** Reads the form for people, giving null for text that does not look like it. */
  interface Reader<V> {
    @Nullable V read(String text, Locale locale);
  }

  /** Writes the form for people, with any date in this style. */
  interface Writer<V> {
    String write(V value, FormatStyle style, Locale locale);
  }

  /** The converter for another type that holds the same values. */
  <W> TemporalConverter<W> map(Function<V, W> to, Function<W, V> from) {
    return new TemporalConverter<>(
        kind,
        fromIso.andThen(to),
        from.andThen(toIso),
        (text, locale) -> {
          V value = reader.read(text, locale);
          return value == null ? null : to.apply(value);
        },
        (value, style, locale) -> writer.write(from.apply(value), style, locale),
        to.apply(example));
  }

  @Override
  public V parse(String text, Locale locale) {
    V value = text.length() > MAX_LENGTH ? null : read(text, locale);
    if (value == null) {
      throw new ConversionException(errorKey(), exampleIn(locale));
    }
    return value;
  }

  @Override
  public String format(V value, Locale locale) {
    return write(value, FormatStyle.MEDIUM, locale);
  }

  @Override
  public List<String> spellings(V value, Locale locale) {
    return List.of(write(value, FormatStyle.LONG, locale), toIso.apply(value));
  }

  public String exampleIn(Locale locale) {
    return format(example, locale);
  }

  /** Falls back on ISO where the locale's form would not read back as the same value. */
  private String write(V value, FormatStyle style, Locale locale) {
    String local = writer.write(value, style, locale);
    String iso = toIso.apply(value);
    try {
      V readBack = reader.read(local, locale);
      return readBack != null && iso.equals(toIso.apply(readBack)) ? local : iso;
    } catch (ConversionException e) {
      return iso;
    }
  }

  private @Nullable V read(String text, Locale locale) {
    try {
      return fromIso.apply(text);
    } catch (DateTimeException e) {
      return reader.read(text, locale);
    }
  }

  private String errorKey() {
    return switch (kind) {
      case MONTH -> "wizardkit.error.month";
      case TIME -> "wizardkit.error.time";
      case DATE_TIME -> "wizardkit.error.dateTime";
      default -> "wizardkit.error.date";
    };
  }
}
