package dev.wizardkit.forms.binding.internal.text;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.text.Normalizer;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.Month;
import java.time.chrono.IsoChronology;
import java.time.chrono.IsoEra;
import java.time.chrono.ThaiBuddhistEra;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.time.format.TextStyle;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the JDK knows of how one locale writes dates and times. All words are {@link #fold}ed. */
final class CalendarWords {
  private static final LoadingCache<Locale, CalendarWords> BY_LOCALE =
      Caffeine.newBuilder().maximumSize(200).executor(Runnable::run).build(CalendarWords::new);
  private static final Pattern ACCENTS = Pattern.compile("[\\u0300-\\u036F]");
  private static final Pattern PRINTABLE_ASCII = Pattern.compile("[ -~]*");
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}]+");
  private static final Pattern FIELD_OR_LITERAL =
      Pattern.compile("'([^']*)'|([A-Za-z])+|([^'A-Za-z]+)");
  private static final Pattern IDLE_SPACE = Pattern.compile("(?<!\\d) | (?!\\d)");
  private static final List<TextStyle> NAME_STYLES =
      List.of(
          TextStyle.FULL, TextStyle.FULL_STANDALONE, TextStyle.SHORT, TextStyle.SHORT_STANDALONE);

  final Map<String, Set<Month>> months;
  final Map<String, Set<DayOfWeek>> weekdays;

  /** The words that stand in dates beside the numbers and names, such as "de" or "年". */
  final Set<String> dateFillers = new HashSet<>();

  /** The words that join a date and a time. */
  final Set<String> joiners = new HashSet<>();

  /** The words that follow the hour (H), minute (m) and second (s), or precede the time (^). */
  final Map<Character, Set<String>> timeWords = new HashMap<>();

  final String morning;
  final String afternoon;
  final List<DateTimeFormatter> dateFormats = new ArrayList<>();
  final List<DateTimeFormatter> timeFormats = new ArrayList<>();

  /** The order of a date in figures: "dMy", "Mdy" or "yMd". */
  final String order;

  final boolean countsBuddhistYears;

  private CalendarWords(Locale locale) {
    months = names(Month.values(), (month, style) -> month.getDisplayName(style, locale));
    weekdays = names(DayOfWeek.values(), (day, style) -> day.getDisplayName(style, locale));
    DateTimeFormatter half = DateTimeFormatter.ofPattern("a", locale);
    morning = fold(half.format(LocalTime.MIDNIGHT));
    afternoon = fold(half.format(LocalTime.NOON));
    countsBuddhistYears = Calendar.getInstance(locale).getCalendarType().equals("buddhist");
    for (FormatStyle style : FormatStyle.values()) {
      String date = pattern(style, null, locale);
      String time = pattern(null, style, locale);
      dateFormats.add(DateTimeFormatter.ofPattern(date, locale));
      literals(date).values().forEach(dateFillers::addAll);
      literals(time)
          .forEach(
              (field, words) ->
                  timeWords.computeIfAbsent(field, key -> new HashSet<>()).addAll(words));
      literals(pattern(style, style, locale).replace(date, " ").replace(time, " "))
          .values()
          .forEach(joiners::addAll);
      if (style == FormatStyle.MEDIUM || style == FormatStyle.SHORT) {
        timeFormats.add(DateTimeFormatter.ofPattern(time, locale));
      }
    }
    for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
      dateFillers.addAll(words(IsoEra.CE.getDisplayName(style, locale)));
      if (countsBuddhistYears) {
        dateFillers.addAll(words(ThaiBuddhistEra.BE.getDisplayName(style, locale)));
      }
    }
    // Where months are numbered, as in "tháng 3", the word says no more than a slash.
    months.keySet().stream()
        .filter(name -> name.matches(".*\\d.*"))
        .forEach(name -> dateFillers.addAll(words(name)));
    order =
        pattern(FormatStyle.SHORT, null, locale)
            .replaceAll("'[^']*'|[^yMd]", "")
            .replaceAll("(.)\\1+", "$1");
  }

  static CalendarWords of(Locale locale) {
    return BY_LOCALE.get(locale);
  }

  /** Unlike {@link TypedText#fold} it keeps vowel signs, which tell Thai months apart. */
  static String fold(String text) {
    if (PRINTABLE_ASCII.matcher(text).matches()) {
      return text.strip().toLowerCase(Locale.ROOT);
    }
    String decomposed = Normalizer.normalize(TypedText.plain(text), Normalizer.Form.NFD);
    return ACCENTS
        .matcher(decomposed)
        .replaceAll("")
        .toLowerCase(Locale.ROOT)
        .replace('ı', 'i')
        .replace('ς', 'σ');
  }

  /**
   * The candidates that one of the formats prints as this folded text. Comparing what is printed
   * takes every native form, and cannot mistake it as a parser might.
   */
  static <V extends TemporalAccessor> List<V> printedAs(
      String text, List<V> candidates, List<DateTimeFormatter> formats) {
    String wanted = withoutIdleSpaces(text);
    return candidates.stream()
        .distinct()
        .filter(
            value ->
                formats.stream()
                    .anyMatch(
                        format -> withoutIdleSpaces(fold(format.format(value))).equals(wanted)))
        .toList();
  }

  private static String withoutIdleSpaces(String text) {
    return IDLE_SPACE.matcher(text).replaceAll("");
  }

  private static <V> Map<String, Set<V>> names(V[] values, BiFunction<V, TextStyle, String> name) {
    Map<String, Set<V>> names = new HashMap<>();
    for (V value : values) {
      for (TextStyle style : NAME_STYLES) {
        String word = fold(name.apply(value, style)).replaceFirst("\\.$", "");
        if (WORD.matcher(word).find()) {
          names.computeIfAbsent(word, key -> new HashSet<>()).add(value);
        }
      }
    }
    return names;
  }

  private static String pattern(
      @Nullable FormatStyle date, @Nullable FormatStyle time, Locale locale) {
    return DateTimeFormatterBuilder.getLocalizedDateTimePattern(
        date, time, IsoChronology.INSTANCE, locale);
  }

  /** A pattern's own words, by the last of the hour, minute and second that stands before them. */
  private static Map<Character, Set<String>> literals(String pattern) {
    Map<Character, Set<String>> literals = new HashMap<>();
    char field = '^';
    for (Matcher part = FIELD_OR_LITERAL.matcher(pattern); part.find(); ) {
      String letter = part.group(2);
      if (letter == null) {
        literals.computeIfAbsent(field, key -> new HashSet<>()).addAll(words(part.group()));
      } else if ("HhKk".contains(letter)) {
        field = 'H';
      } else if ("ms".contains(letter)) {
        field = letter.charAt(0);
      }
    }
    return literals;
  }

  private static List<String> words(String text) {
    return WORD.matcher(fold(text)).results().map(MatchResult::group).toList();
  }
}
