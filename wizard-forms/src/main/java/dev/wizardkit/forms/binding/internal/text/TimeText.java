package dev.wizardkit.forms.binding.internal.text;

import dev.wizardkit.forms.binding.ConversionException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads times of day on the 12-hour and the 24-hour clock, alone or with a date. */
final class TimeText {
  private static final Pattern TIME =
      Pattern.compile(
          "(\\d\\d?)(?:(?: ?[:.h] ?)?(\\d\\d)(?:[:.](\\d\\d))?)? ?(?:([ap])(?:\\.? ?m\\.?)?|uhr|h)?");
  private static final Pattern NUMBER = Pattern.compile("\\d+");
  private static final Pattern NUMBER_AND_WORD =
      Pattern.compile("(\\d\\d?) ?([\\p{L}\\p{M}]*)\\.? ?");
  private static final Pattern COMMAS_AT_ENDS = Pattern.compile("^[ ,،-]+|[ ,،-]+$");
  private static final Pattern LAST_WORD = Pattern.compile(" ([\\p{L}\\p{M}]+)\\.?$");

  /** Taken in every locale, beside its own. */
  private static final Set<String> JOINERS = Set.of("at", "um", "a", "las");

  private TimeText() {}

  /** Returns null if the text is not a time of day. */
  static @Nullable LocalTime readTime(String typed, Locale locale) {
    String text = CalendarWords.fold(typed);
    CalendarWords words = CalendarWords.of(locale);
    List<LocalTime> printed = CalendarWords.printedAs(text, candidates(text), words.timeFormats);
    if (!printed.isEmpty()) {
      return printed.size() == 1 ? printed.get(0) : null;
    }
    String morning = without(words.morning, text);
    String afternoon = without(words.afternoon, text);
    LocalTime early = morning == null ? null : read(withColons(morning, words) + "am");
    LocalTime late = afternoon == null ? null : read(withColons(afternoon, words) + "pm");
    if (early != null && late != null) {
      return null;
    }
    return early != null ? early : late != null ? late : read(withColons(text, words));
  }

  /** Returns null unless there is just one way to cut the text into a date and a time. */
  static @Nullable LocalDateTime readDateTime(String typed, Locale locale) {
    String text = CalendarWords.fold(typed);
    Set<LocalDateTime> readings = new HashSet<>();
    ConversionException wrongDate = null;
    for (int cut = 1; cut < text.length(); cut++) {
      if (text.charAt(cut - 1) != ' ' && !Character.isIdeographic(text.charAt(cut - 1))) {
        continue;
      }
      String left = COMMAS_AT_ENDS.matcher(text.substring(0, cut)).replaceAll("");
      String right = COMMAS_AT_ENDS.matcher(text.substring(cut)).replaceAll("");
      try {
        addReading(left, right, locale, readings);
        if (!NUMBER.matcher(left).matches()) {
          addReading(right, left, locale, readings);
        }
      } catch (ConversionException e) {
        wrongDate = wrongDate == null ? e : wrongDate;
      }
    }
    if (readings.isEmpty() && wrongDate != null) {
      throw wrongDate;
    }
    return readings.size() == 1 ? readings.iterator().next() : null;
  }

  static String writeTime(LocalTime time, Locale locale) {
    FormatStyle style = time.getSecond() == 0 ? FormatStyle.SHORT : FormatStyle.MEDIUM;
    return DateTimeFormatter.ofLocalizedTime(style).withLocale(locale).format(time);
  }

  static String writeDateTime(LocalDateTime value, FormatStyle style, Locale locale) {
    return DateText.writeDate(value.toLocalDate(), style, locale)
        + " "
        + writeTime(value.toLocalTime(), locale);
  }

  private static void addReading(
      String dateText, String timeText, Locale locale, Set<LocalDateTime> readings) {
    // A bare hour could as well be a part of the date.
    LocalTime time =
        timeText.length() <= 2 && NUMBER.matcher(timeText).matches()
            ? null
            : readTime(withoutJoiners(timeText, locale), locale);
    LocalDate date = time == null ? null : DateText.readDate(dateText, locale);
    if (time != null && date == null) {
      date = DateText.readDate(withoutJoiners(dateText, locale), locale);
    }
    if (time != null && date != null) {
      readings.add(date.atTime(time));
    }
  }

  private static String withoutJoiners(String text, Locale locale) {
    Matcher last = LAST_WORD.matcher(text);
    return last.find()
            && (JOINERS.contains(last.group(1))
                || CalendarWords.of(locale).joiners.contains(last.group(1)))
        ? withoutJoiners(
            COMMAS_AT_ENDS.matcher(text.substring(0, last.start())).replaceAll(""), locale)
        : text;
  }

  /** The times that the text's numbers give in either half of the day. */
  private static List<LocalTime> candidates(String text) {
    List<String> numbers = NUMBER.matcher(text).results().map(MatchResult::group).toList();
    if (numbers.size() < 2
        || numbers.size() > 3
        || numbers.stream().anyMatch(each -> each.length() > 2)) {
      return List.of();
    }
    LocalTime time =
        time(
            Integer.parseInt(numbers.get(0)),
            numbers.get(1),
            numbers.size() == 3 ? numbers.get(2) : null);
    return time == null ? List.of() : List.of(time, time.plusHours(12));
  }

  /** The text without the marker at its start or end; null if it has none. */
  private static @Nullable String without(String marker, String text) {
    for (String form : List.of(marker, marker.replaceAll("[. ]", ""))) {
      if (text.startsWith(form)) {
        return text.substring(form.length()).strip();
      } else if (text.endsWith(form)) {
        return text.substring(0, text.length() - form.length()).strip();
      }
    }
    return null;
  }

  /** Makes 9:05 of 9時5分 and 9 h 05 min. Other text stays as it is. */
  private static String withColons(String typed, CalendarWords words) {
    String text = typed;
    for (String before : words.timeWords.getOrDefault('^', Set.of())) {
      text =
          text.startsWith(before)
              ? text.substring(before.length()).replaceFirst("^[. ]+", "")
              : text;
    }
    List<String> numbers = new ArrayList<>();
    Matcher part = NUMBER_AND_WORD.matcher(text);
    for (int at = 0; at < text.length(); at = part.end()) {
      if (numbers.size() == 3 || !part.region(at, text.length()).lookingAt()) {
        return text;
      }
      Set<String> expected = words.timeWords.getOrDefault("Hms".charAt(numbers.size()), Set.of());
      boolean lastAndBare = part.end(1) == text.length() && part.group(1).length() == 2;
      if (!expected.contains(part.group(2)) && !lastAndBare) {
        return text;
      }
      numbers.add(part.group(1).length() == 1 ? "0" + part.group(1) : part.group(1));
    }
    return String.join(":", numbers);
  }

  private static @Nullable LocalTime read(String text) {
    Matcher time = TIME.matcher(text);
    if (!time.matches()) {
      return null;
    }
    int hour = Integer.parseInt(time.group(1));
    String half = time.group(4);
    if (half != null) {
      if (hour < 1 || hour > 12) {
        return null;
      }
      hour = hour % 12 + (half.equals("p") ? 12 : 0);
    }
    return time(hour, time.group(2), time.group(3));
  }

  private static @Nullable LocalTime time(
      int hour, @Nullable String minute, @Nullable String second) {
    try {
      return LocalTime.of(hour, orZero(minute), orZero(second));
    } catch (DateTimeException e) {
      return null;
    }
  }

  private static int orZero(@Nullable String digits) {
    return digits == null ? 0 : Integer.parseInt(digits);
  }
}
