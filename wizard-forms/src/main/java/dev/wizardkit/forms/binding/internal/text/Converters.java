package dev.wizardkit.forms.binding.internal.text;

import dev.wizardkit.core.internal.data.Types;
import dev.wizardkit.forms.binding.ConversionException;
import dev.wizardkit.forms.binding.Converter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The converter for each type: the built-in ones, and over them the application's. */
public final class Converters {
  private static final Set<String> YES =
      Set.of("true", "yes", "y", "on", "1", "ja", "j", "oui", "si", "wahr", "vrai", "verdadero");
  private static final Set<String> NO =
      Set.of("false", "no", "n", "off", "0", "nein", "non", "falsch", "faux", "falso");

  private final Map<Class<?>, Converter<?>> byType = new HashMap<>();

  public Converters(Map<Class<?>, Converter<?>> applications) {
    add(String.class, (text, locale) -> text);
    add(Boolean.class, (text, locale) -> yesOrNo(text));
    add(Character.class, (text, locale) -> character(text));
    addStandard(UUID.class, Converters::uuid, "123e4567-e89b-12d3-a456-426614174000");
    addStandard(
        URI.class, text -> URI.create(WebAddresses.withScheme(text)), "https://example.com");
    addNumbers();
    addDatesAndTimes();
    applications.forEach((type, converter) -> byType.put(Types.box(type), converter));
  }

  @SuppressWarnings("unchecked") // Each converter is only ever given values of its own type.
  public @Nullable Converter<Object> of(Class<?> type) {
    return (Converter<Object>) byType.get(Types.box(type));
  }

  private void addNumbers() {
    byType.put(
        Byte.class, NumberConverter.whole(Byte.MIN_VALUE, Byte.MAX_VALUE, Number::byteValue));
    byType.put(
        Short.class, NumberConverter.whole(Short.MIN_VALUE, Short.MAX_VALUE, Number::shortValue));
    byType.put(
        Integer.class,
        NumberConverter.whole(Integer.MIN_VALUE, Integer.MAX_VALUE, Number::intValue));
    byType.put(
        Long.class, NumberConverter.whole(Long.MIN_VALUE, Long.MAX_VALUE, Number::longValue));
    byType.put(BigInteger.class, NumberConverter.unboundedWhole());
    byType.put(Float.class, NumberConverter.decimal(Number::floatValue));
    byType.put(Double.class, NumberConverter.decimal(Number::doubleValue));
    byType.put(BigDecimal.class, NumberConverter.decimal(number -> number));
  }

  private void addDatesAndTimes() {
    byType.putAll(TemporalConverters.byType());
    add(Year.class, (text, locale) -> Year.of(DateText.year(TypedText.plain(text))));
    addStandard(Instant.class, Instant::parse, "1990-03-27T14:30:00Z");
    addStandard(OffsetDateTime.class, OffsetDateTime::parse, "1990-03-27T14:30+02:00");
    addStandard(ZonedDateTime.class, ZonedDateTime::parse, "1990-03-27T14:30+02:00[Europe/Paris]");
    addStandard(OffsetTime.class, OffsetTime::parse, "14:30+02:00");
    addStandard(MonthDay.class, MonthDay::parse, "--03-27");
    addStandard(Duration.class, Duration::parse, "PT1H30M");
    addStandard(Period.class, Period::parse, "P1Y6M");
    addStandard(ZoneId.class, ZoneId::of, "Europe/Paris");
    addStandard(ZoneOffset.class, ZoneOffset::of, "+02:00");
  }

  private <V> void add(Class<V> type, Converter<V> converter) {
    byType.put(type, converter);
  }

  /** Adds a type that is written the same way in every locale. */
  private <V> void addStandard(Class<V> type, Function<String, V> parse, String example) {
    add(
        type,
        (text, locale) -> {
          try {
            return parse.apply(text);
          } catch (DateTimeException | IllegalArgumentException e) {
            throw new ConversionException("wizardkit.error.form", example);
          }
        });
  }

  private static Boolean yesOrNo(String text) {
    String word = TypedText.fold(text);
    if (!YES.contains(word) && !NO.contains(word)) {
      throw new ConversionException("wizardkit.error.yesOrNo");
    }
    return YES.contains(word);
  }

  private static Character character(String text) {
    if (text.length() != 1) {
      throw new ConversionException("wizardkit.error.character");
    }
    return text.charAt(0);
  }

  private static UUID uuid(String text) {
    UUID uuid = UUID.fromString(text);
    // fromString fills up groups that are too short, which would hide a missed digit.
    if (!uuid.toString().equals(text.toLowerCase(Locale.ROOT))) {
      throw new IllegalArgumentException();
    }
    return uuid;
  }
}
