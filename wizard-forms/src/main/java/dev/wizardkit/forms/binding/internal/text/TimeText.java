package dev.wizardkit.forms.binding.internal.text;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads times of day on the 12-hour and the 24-hour clock, alone or after a date. */
final class TimeText {
  private static final Pattern TIME =
      Pattern.compile(
          "(\\d\\d?)(?: ?[:.h] ?(\\d\\d)(?:[:.](\\d\\d))?)? ?(?:([ap])\\.? ?m\\.?|uhr|h)?");
  private static final Pattern DATE_THEN_TIME =
      Pattern.compile("(.*\\d),? (?:at |um |a |a las )?(\\d\\d?(?:[:.]\\d| ?[hapu]).*)");

  private TimeText() {}

  /** Returns null if the text is not a time of day. */
  static @Nullable LocalTime readTime(String text) {
    Matcher time = TIME.matcher(TypedText.fold(text));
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
    try {
      return LocalTime.of(hour, orZero(time.group(2)), orZero(time.group(3)));
    } catch (DateTimeException e) {
      return null;
    }
  }

  /** Returns null if the text is not a date followed by a time. */
  static @Nullable LocalDateTime readDateTime(String text, Locale locale) {
    Matcher parts = DATE_THEN_TIME.matcher(TypedText.fold(text));
    if (!parts.matches()) {
      return null;
    }
    LocalTime time = readTime(parts.group(2));
    LocalDate date = DateText.readDate(parts.group(1), locale);
    return date == null || time == null ? null : date.atTime(time);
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

  private static int orZero(@Nullable String digits) {
    return digits == null ? 0 : Integer.parseInt(digits);
  }
}
