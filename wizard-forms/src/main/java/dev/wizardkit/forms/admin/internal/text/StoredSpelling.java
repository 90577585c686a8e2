package dev.wizardkit.forms.admin.internal.text;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The stored form of an enum constant or a time that was written another way, if it can mean only
 * one.
 */
public final class StoredSpelling {
  private static final Pattern DATE =
      Pattern.compile("(\\d{1,4})([-/.])(\\d{1,2})\\2(\\d{1,4})(?:[Tt\\h]\\h*(.+))?");
  private static final Pattern GAPS = Pattern.compile("[\\s\\h_-]+");
  private static final Pattern EDGES = Pattern.compile("^[\\s\\h]+|(?<![\\s\\h])[\\s\\h]+$");

  /** Milliseconds of the years 2001 to 2286. Any shorter number could be seconds. */
  private static final Pattern MILLIS = Pattern.compile("[1-9]\\d{12}");

  private static final Map<Class<?>, Function<String, ?>> TIMES =
      Map.of(
          LocalDate.class,
          LocalDate::parse,
          LocalTime.class,
          LocalTime::parse,
          LocalDateTime.class,
          LocalDateTime::parse,
          OffsetDateTime.class,
          OffsetDateTime::parse,
          ZonedDateTime.class,
          ZonedDateTime::parse,
          Instant.class,
          text -> OffsetDateTime.parse(text).toInstant());

  private static final DateTimeFormatter NAMED_MONTH =
      new DateTimeFormatterBuilder()
          .parseCaseInsensitive()
          .appendPattern("[d MMMM uuuu][d MMM uuuu][d-MMM-uuuu][MMMM d, uuuu][MMM d, uuuu]")
          .toFormatter(Locale.ENGLISH)
          .withResolverStyle(ResolverStyle.STRICT);

  private StoredSpelling() {}

  public static Optional<String> of(Class<?> type, String text) {
    if (type.isEnum()) {
      return constant(type, text);
    }
    try {
      return Optional.ofNullable(TIMES.get(type))
          .map(parser -> parser.apply(iso(trim(text))).toString());
    } catch (DateTimeException unclear) {
      return Optional.empty();
    }
  }

  public static Optional<Instant> instant(String text) {
    return MILLIS.matcher(trim(text)).matches()
        ? Optional.of(Instant.ofEpochMilli(Long.parseLong(trim(text))))
        : of(Instant.class, text).map(Instant::parse);
  }

  public static boolean isIsoInstant(String text) {
    try {
      var unused = Instant.parse(text);
      return true;
    } catch (DateTimeException e) {
      return false;
    }
  }

  private static Optional<String> constant(Class<?> type, String text) {
    List<String> names = Stream.of(type.getEnumConstants()).map(c -> ((Enum<?>) c).name()).toList();
    if (names.contains(text)) {
      return Optional.of(text);
    }
    List<String> alike =
        names.stream().filter(name -> plain(name).equalsIgnoreCase(plain(text))).toList();
    return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
  }

  private static String plain(String name) {
    return GAPS.matcher(trim(name)).replaceAll("_");
  }

  private static String trim(String text) {
    return EDGES.matcher(text).replaceAll("");
  }

  /** Gives the text back as it is if the order of day and month is in doubt. */
  private static String iso(String text) {
    Matcher date = DATE.matcher(text);
    if (!date.matches()) {
      return text.contains(":") ? text : LocalDate.parse(text, NAMED_MONTH).toString();
    }
    int first = Integer.parseInt(date.group(1));
    int second = Integer.parseInt(date.group(3));
    int third = Integer.parseInt(date.group(4));
    LocalDate day;
    if (date.group(1).length() == 4) {
      day = LocalDate.of(first, second, third);
    } else if (date.group(4).length() == 4 && (first > 12 || second > 12 || first == second)) {
      day = LocalDate.of(third, Math.min(first, second), Math.max(first, second));
    } else {
      return text;
    }
    String time = date.group(5);
    return time == null
        ? day.toString()
        : day
            + "T"
            + time.replaceAll("\\h", "")
                .replaceFirst("(UTC|GMT)$", "Z")
                .replaceFirst("([+-]\\d\\d)(\\d\\d)$", "$1:$2");
  }
}
