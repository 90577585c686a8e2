package dev.wizardkit.forms.binding.internal.text;

import dev.wizardkit.forms.binding.ConversionException;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads dates as the locale prints them, and as people write them: in figures or with names. */
final class DateText {
  private static final Pattern TOKEN =
      Pattern.compile("(?<number>\\d{1,9}(?!\\d))|[\\p{L}\\p{M}]+|[^ .,/،-]");
  private static final Pattern NUMBER = Pattern.compile("(?<!\\d)\\d{1,4}(?!\\d)");

  /** The JDK has no ordinals, so they go by their shape: 4th, 1er, 1.º, 4-го, 4:e. */
  private static final Pattern ORDINAL =
      Pattern.compile("(?<!\\d)(\\d\\d?)(?:[.:'-]?[\\p{L}\\p{M}]{1,3}(?![\\p{L}\\p{M}\\d])|°)");

  private static final Pattern YEAR_LAST_UNSEPARATED =
      Pattern.compile("(\\d\\d)(\\d\\d)((?:1[5-9]|2[01])\\d\\d)");
  private static final Pattern YEAR_FIRST_UNSEPARATED =
      Pattern.compile("([12]\\d{3})(\\d\\d)(\\d\\d)");
  private static final Pattern PUNCTUATION_AT_ENDS = Pattern.compile("^[ .,،)-]+|[ ,،(-]+$");
  private static final Pattern FIRST_OR_LAST_WORD = Pattern.compile("^\\p{L}+|\\p{L}+$");

  /** Taken in every locale, beside its own. */
  private static final Set<String> FILLERS =
      Set.of("st", "nd", "rd", "th", "of", "the", "er", "le", "de", "del", "年", "月", "日");

  private static final int SHORTEST_ABBREVIATION = 3;
  private static final int BUDDHIST_YEARS_AHEAD = 543;
  private static final int FIRST_LIKELY_BUDDHIST_YEAR = 2300;

  private DateText() {}

  /** Returns null if the text does not look like a date at all. */
  static @Nullable LocalDate readDate(String typed, Locale locale) {
    String text = CalendarWords.fold(typed);
    CalendarWords words = CalendarWords.of(locale);
    LocalDate date = read(text, words);
    if (date == null) {
      date = readWithWeekday(text, locale);
    }
    if (date != null && mayBeBuddhist(date.getYear(), words)) {
      throw whichYear(date.minusYears(BUDDHIST_YEARS_AHEAD), date);
    }
    return date;
  }

  /** Returns null if the text does not look like a month of a year. */
  static @Nullable YearMonth readMonth(String text, Locale locale) {
    CalendarWords words = CalendarWords.of(locale);
    Parts parts = split(CalendarWords.fold(text), words);
    if (parts == null || parts.numbers().size() != (parts.month() == null ? 2 : 1)) {
      return null;
    }
    List<String> numbers = new ArrayList<>(parts.numbers());
    int year = year(numbers.remove(numbers.get(0).length() == 4 ? 0 : numbers.size() - 1));
    int number =
        parts.month() == null ? Integer.parseInt(numbers.get(0)) : parts.month().getValue();
    YearMonth month = YearMonth.from(date(year, number, 1));
    if (mayBeBuddhist(year, words)) {
      throw whichYear(month.minusYears(BUDDHIST_YEARS_AHEAD), month);
    }
    return month;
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

  private static @Nullable LocalDate read(String text, CalendarWords words) {
    List<LocalDate> printed =
        CalendarWords.printedAs(text, candidates(text, words), words.dateFormats);
    if (!printed.isEmpty()) {
      return printed.size() == 1 ? printed.get(0) : null;
    }
    Parts parts = split(separated(text), words);
    if (parts == null) {
      parts = split(withoutOrdinal(text, words), words);
      return parts == null || parts.month() == null ? null : assemble(parts, words);
    }
    return assemble(parts, words);
  }

  /** The dates that can be made of the text's numbers and of the months that it names. */
  private static List<LocalDate> candidates(String text, CalendarWords words) {
    List<String> numbers = NUMBER.matcher(text).results().map(MatchResult::group).toList();
    List<String> years = numbers.stream().filter(number -> number.length() == 4).toList();
    if (years.size() != 1) {
      return List.of();
    }
    List<Integer> small =
        numbers.stream().filter(number -> number.length() <= 2).map(Integer::valueOf).toList();
    Set<Month> months = new HashSet<>();
    small.stream()
        .filter(number -> number >= 1 && number <= 12)
        .forEach(number -> months.add(Month.of(number)));
    words.months.forEach((name, named) -> months.addAll(text.contains(name) ? named : Set.of()));
    List<LocalDate> dates = new ArrayList<>();
    for (Month each : months) {
      YearMonth month = YearMonth.of(Integer.parseInt(years.get(0)), each);
      small.stream().filter(month::isValidDay).forEach(day -> dates.add(month.atDay(day)));
    }
    return dates;
  }

  /** Eight digits have one reading, since a century is no month. */
  private static String separated(String text) {
    Matcher yearLast = YEAR_LAST_UNSEPARATED.matcher(text);
    Matcher digits = yearLast.matches() ? yearLast : YEAR_FIRST_UNSEPARATED.matcher(text);
    return digits.matches() ? digits.replaceFirst("$1 $2 $3") : text;
  }

  private static String withoutOrdinal(String text, CalendarWords words) {
    return ORDINAL
        .matcher(text)
        .replaceAll(
            day -> month(day.group().replaceAll("[\\d.:'-]", ""), words) == null ? "$1 " : "$0");
  }

  private static @Nullable LocalDate assemble(Parts parts, CalendarWords words) {
    if (parts.numbers().size() != (parts.month() == null ? 3 : 2)) {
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
    if (yearFirst || words.order.equals("Mdy")) {
      return date(year, first, second);
    }
    // Where the locale starts with the year, nothing says which of the other two is the day.
    return words.order.equals("dMy") ? date(year, second, first) : null;
  }

  /** A weekday at either end, in the locale or else in English, must be that of the date. */
  private static @Nullable LocalDate readWithWeekday(String typed, Locale locale) {
    String text = typed.replaceFirst("^\\(|\\.?\\)$|\\.$", "");
    CalendarWords words = CalendarWords.of(locale);
    Set<String> names = new HashSet<>(words.weekdays.keySet());
    FIRST_OR_LAST_WORD.matcher(text).results().forEach(word -> names.add(word.group()));
    LocalDate onAnotherDay = null;
    for (String name : names) {
      boolean first = text.startsWith(name);
      if (!first && !text.endsWith(name)) {
        continue;
      }
      Set<DayOfWeek> days = named(name, words.weekdays, CalendarWords.of(Locale.ENGLISH).weekdays);
      String rest =
          first ? text.substring(name.length()) : text.substring(0, text.length() - name.length());
      LocalDate date =
          days.isEmpty() ? null : read(PUNCTUATION_AT_ENDS.matcher(rest).replaceAll(""), words);
      if (date != null
          && (days.contains(date.getDayOfWeek()) || mayBeBuddhist(date.getYear(), words))) {
        return date;
      } else if (date != null) {
        onAnotherDay = date;
      }
    }
    if (onAnotherDay != null) {
      throw new ConversionException(
          "wizardkit.error.weekday",
          writeDate(onAnotherDay, FormatStyle.LONG, locale),
          onAnotherDay.getDayOfWeek().getDisplayName(TextStyle.FULL, locale));
    }
    return null;
  }

  private static boolean mayBeBuddhist(int year, CalendarWords words) {
    return words.countsBuddhistYears && year >= FIRST_LIKELY_BUDDHIST_YEAR;
  }

  private static ConversionException whichYear(Object buddhist, Object gregorian) {
    return new ConversionException(
        LocalizedConverter.WHICH_IS_MEANT, buddhist.toString(), gregorian.toString());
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

  private static @Nullable Parts split(String text, CalendarWords words) {
    List<String> numbers = new ArrayList<>();
    Month month = null;
    for (Matcher tokens = TOKEN.matcher(text); tokens.find(); ) {
      String token = tokens.group();
      boolean filler = FILLERS.contains(token) || words.dateFillers.contains(token);
      if (tokens.group("number") != null) {
        numbers.add(token);
      } else if (!filler || words.months.containsKey(token)) {
        Month named = month == null ? month(token, words) : null;
        if (named == null) {
          return null;
        }
        month = named;
      }
    }
    return new Parts(numbers, month);
  }

  static @Nullable Month month(String word, CalendarWords words) {
    Set<Month> months = named(word, words.months, CalendarWords.of(Locale.ENGLISH).months);
    return months.size() == 1 ? months.iterator().next() : null;
  }

  /** What has the word as its name or, failing that, as the start of it. */
  private static <V> Set<V> named(
      String word, Map<String, Set<V>> own, Map<String, Set<V>> english) {
    Set<V> found = new HashSet<>(own.getOrDefault(word, Set.of()));
    for (Map<String, Set<V>> names : List.of(own, english)) {
      if (found.isEmpty() && word.length() >= SHORTEST_ABBREVIATION) {
        names.forEach((name, values) -> found.addAll(name.startsWith(word) ? values : Set.of()));
      }
    }
    return found;
  }
}
