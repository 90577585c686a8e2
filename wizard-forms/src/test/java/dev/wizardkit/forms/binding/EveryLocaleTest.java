package dev.wizardkit.forms.binding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.forms.binding.internal.text.Converters;
import java.math.BigDecimal;
import java.text.DateFormat;
import java.text.NumberFormat;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DecimalStyle;
import java.time.format.FormatStyle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TimeZone;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Whatever the JDK prints reads back as that value or is refused. For a longer search, set {@code
 * -Dlocales.rounds} and {@code -Dlocales.seed}.
 */
class EveryLocaleTest {
  private static final ZoneId ZONE = ZoneId.of("Europe/Paris");

  private final Converters converters = new Converters(Map.of());
  private final Random random = new Random(Long.getLong("locales.seed", 7));
  private final List<String> misread = new ArrayList<>();
  private final List<String> refused = new ArrayList<>();
  private int expected;

  @Test
  void whatTheJdkPrintsIsNeverReadAsAnotherValue() {
    for (Locale locale :
        Stream.of(Locale.getAvailableLocales())
            .sorted(Comparator.comparing(Locale::toString))
            .toList()) {
      for (int round = 0; round < Integer.getInteger("locales.rounds", 1); round++) {
        numbers(locale);
        datesAndTimes(locale);
      }
    }

    assertThat(misread).isEmpty();
    // Refusing everything would keep the promise too.
    assertThat(refused).hasSizeLessThan(expected / 200);
  }

  private void numbers(Locale locale) {
    for (NumberFormat format :
        List.of(NumberFormat.getNumberInstance(locale), NumberFormat.getCurrencyInstance(locale))) {
      for (int bound : List.of(1000, 1_000_000, Integer.MAX_VALUE)) {
        int decimals = random.nextInt(format.getMaximumFractionDigits() + 1);
        BigDecimal number = BigDecimal.valueOf(random.nextInt(-bound, bound), decimals);
        check(format.format(number), number, locale, true);
      }
    }
    BigDecimal round =
        BigDecimal.valueOf(random.nextInt(1, 10)).movePointRight(random.nextInt(3, 13));
    for (NumberFormat.Style style : NumberFormat.Style.values()) {
      String text = NumberFormat.getCompactNumberInstance(locale, style).format(round);
      // JDK 25 prints 90 million as a bare "90" in se-FI.
      if (text.codePoints().anyMatch(Character::isLetter)) {
        check(text, round, locale, false);
      }
    }
    check(NumberFormat.getPercentInstance(locale).format(round), round, locale, false);
  }

  @SuppressWarnings("JavaUtilDate") // The older formats have calendars and digits of their own.
  private void datesAndTimes(Locale locale) {
    for (FormatStyle style : FormatStyle.values()) {
      LocalDate date = LocalDate.of(random.nextInt(1912, 2100), 1, 1).plusDays(random.nextInt(365));
      int seconds = style == FormatStyle.SHORT ? 0 : random.nextInt(60);
      LocalTime time = LocalTime.of(random.nextInt(24), random.nextInt(60), seconds);
      ZonedDateTime moment = date.atTime(time).atZone(ZONE);
      boolean zoneless = style == FormatStyle.SHORT || style == FormatStyle.MEDIUM;
      String dateText = print(DateTimeFormatter.ofLocalizedDate(style), moment, locale);
      boolean fullYear =
          Stream.of(dateText.split("\\P{Nd}+"))
              .anyMatch(digits -> digits.codePointCount(0, digits.length()) == 4);
      check(dateText, moment.toLocalDate(), locale, fullYear);
      check(
          print(DateTimeFormatter.ofLocalizedTime(style), moment, locale),
          moment.toLocalTime(),
          locale,
          zoneless);
      FormatStyle timeStyle = seconds == 0 ? FormatStyle.SHORT : FormatStyle.MEDIUM;
      check(
          print(DateTimeFormatter.ofLocalizedDateTime(style, timeStyle), moment, locale),
          moment.toLocalDateTime(),
          locale,
          fullYear);
      DateFormat older =
          DateFormat.getDateInstance(random.nextInt(DateFormat.FULL, DateFormat.SHORT + 1), locale);
      older.setTimeZone(TimeZone.getTimeZone(ZONE));
      check(older.format(Date.from(moment.toInstant())), moment.toLocalDate(), locale, false);
    }
  }

  private String print(DateTimeFormatter format, ZonedDateTime moment, Locale locale) {
    DecimalStyle digits = random.nextBoolean() ? DecimalStyle.of(locale) : DecimalStyle.STANDARD;
    return format.withLocale(locale).withDecimalStyle(digits).format(moment);
  }

  private void check(String text, Object value, Locale locale, boolean shouldBeRead) {
    expected += shouldBeRead ? 1 : 0;
    try {
      Object read = Objects.requireNonNull(converters.of(value.getClass())).parse(text, locale);
      boolean same =
          value instanceof BigDecimal number
              ? number.compareTo((BigDecimal) read) == 0
              : value.equals(read);
      if (!same) {
        misread.add("%s: \"%s\" is %s, not %s".formatted(locale, text, value, read));
      }
    } catch (ConversionException e) {
      if (shouldBeRead) {
        refused.add("%s: \"%s\" (%s)".formatted(locale, text, e.getMessage()));
      }
    }
  }
}
