package dev.wizardkit.forms.binding.internal.text;

import dev.wizardkit.forms.binding.ConversionException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads dates as people write them: in ISO, in the locale's order, or with the month's name. */
final class DateText {
  private static final Pattern TOKEN = Pattern.compile("\\d+|\\p{L}+|[^\\d\\p{L} .,/-]");
  private static final Set<String> FILLERS =
      Set.of("st", "nd", "rd", "th", "of", "the", "er", "le", "de", "del", "年", "月", "日");
  private static final List<TextStyle> NAME_STYLES =
      List.of(TextStyle.FULL, TextStyle.FULL_STANDALONE, TextStyle.SHORT);
  private static final int SHORTEST_MONTH_NAME = 3;

  private DateText() {}

  /** Returns null if the text does not look like a date at all. */
  static @Nullable LocalDate readDate(String text, Locale locale) {
    Parts parts = split(text, locale);
    if (parts == null || parts.numbers().size() != (parts.month() == null ? 3 : 2)) {
      return null;
    }
    List<String> numbers = new ArrayList<>(parts.numbers());
    boolean yearFirst = numbers.get(0).length() == 4;
    int year = year(numbers.remove(yearFirst ? 0 : numbers.size() - 1));
    int first = Integer.parseInt(numbers.get(0));
    if (parts.month() != null) {
      return date(year, parts.month().getValue(), first);
    }
    int second = Integer.parseInt(numbers.get(1));
    if (yearFirst) {
      return date(year, first, second);
    }
    String order =
        DateTimeFormatterBuilder.getLocalizedDateTimePattern(
            FormatStyle.SHORT, null, IsoChronology.INSTANCE, locale);
    if (order.indexOf('y') < order.indexOf('d')) {
      // The locale starts with the year, so nothing says which of the other two is the day.
      return null;
    }
    return order.indexOf('d') < order.indexOf('M')
        ? date(year, second, first)
        : date(year, first, second);
  }

  /** Returns null if the text does not look like a month of a year. */
  static @Nullable YearMonth readMonth(String text, Locale locale) {
    Parts parts = split(text, locale);
    if (parts == null || parts.numbers().size() != (parts.month() == null ? 2 : 1)) {
      return null;
    }
    List<String> numbers = new ArrayList<>(parts.numbers());
    int year = year(numbers.remove(numbers.get(0).length() == 4 ? 0 : numbers.size() - 1));
    int month = parts.month() == null ? Integer.parseInt(numbers.get(0)) : parts.month().getValue();
    return YearMonth.from(date(year, month, 1));
  }

  static String writeDate(LocalDate date, FormatStyle style, Locale locale) {
    return DateTimeFormatter.ofLocalizedDate(style).withLocale(locale).format(date);
  }

  static String writeMonth(YearMonth month, Locale locale) {
    return DateTimeFormatter.ofPattern("LLLL uuuu", locale).format(month);
  }

  static int year(String digits) {
    if (!digits.matches("\\d{4}")) {
      throw new ConversionException("wizardkit.error.year");
    }
    return Integer.parseInt(digits);
  }

  private static LocalDate date(int year, int month, int day) {
    if (month < 1 || month > 12) {
      throw new ConversionException("wizardkit.error.noSuchMonth");
    }
    try {
      return LocalDate.of(year, month, day);
    } catch (DateTimeException e) {
      int days = YearMonth.of(year, month).lengthOfMonth();
      throw new ConversionException("wizardkit.error.noSuchDay", Integer.toString(days));
    }
  }

  private record Parts(List<String> numbers, @Nullable Month month) {}

  private static @Nullable Parts split(String text, Locale locale) {
    List<String> numbers = new ArrayList<>();
    Month month = null;
    for (Matcher tokens = TOKEN.matcher(TypedText.fold(text)); tokens.find(); ) {
      String token = tokens.group();
      if (Character.isDigit(token.charAt(0)) && token.length() <= 9) {
        numbers.add(token);
      } else if (!FILLERS.contains(token)) {
        Month named = month == null ? month(token, locale) : null;
        if (named == null) {
          return null;
        }
        month = named;
      }
    }
    return new Parts(numbers, month);
  }

  /** The one month whose name starts with the word, in the locale or else in English. */
  private static @Nullable Month month(String word, Locale locale) {
    if (word.length() < SHORTEST_MONTH_NAME) {
      return null;
    }
    Month found = null;
    for (Month month : Month.values()) {
      if (NAME_STYLES.stream()
          .anyMatch(
              style -> TypedText.fold(month.getDisplayName(style, locale)).startsWith(word))) {
        if (found != null) {
          return null;
        }
        found = month;
      }
    }
    return found != null || locale.equals(Locale.ENGLISH) ? found : month(word, Locale.ENGLISH);
  }
}
