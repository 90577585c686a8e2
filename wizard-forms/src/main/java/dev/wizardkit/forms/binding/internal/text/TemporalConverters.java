package dev.wizardkit.forms.binding.internal.text;

import dev.wizardkit.forms.binding.Converter;
import dev.wizardkit.forms.binding.FieldKind;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.time.format.SignStyle;
import java.time.temporal.ChronoField;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The types of dates and times that people type. The older ones are in the JVM's time zone. */
@SuppressWarnings("JavaUtilDate") // Applications' models have it.
final class TemporalConverters {
  /** Its day is above 12, so that it shows the order of day and month. */
  private static final LocalDateTime EXAMPLE = LocalDateTime.of(1990, 3, 27, 14, 30);

  /** Unlike {@code YearMonth.parse}, reads all that {@code YearMonth.toString} writes. */
  private static final DateTimeFormatter YEAR_MONTH =
      new DateTimeFormatterBuilder()
          .appendValue(ChronoField.YEAR, 4, 10, SignStyle.NORMAL)
          .appendPattern("-MM")
          .toFormatter(Locale.ROOT);

  private static final TemporalConverter<LocalDate> DATE =
      new TemporalConverter<>(
          FieldKind.DATE,
          LocalDate::parse,
          LocalDate::toString,
          DateText::readDate,
          DateText::writeDate,
          EXAMPLE.toLocalDate());
  static final TemporalConverter<YearMonth> MONTH =
      new TemporalConverter<>(
          FieldKind.MONTH,
          text -> YearMonth.parse(text, YEAR_MONTH),
          YearMonth::toString,
          DateText::readMonth,
          (month, style, locale) -> DateText.writeMonth(month, locale),
          YearMonth.from(EXAMPLE));
  private static final TemporalConverter<LocalTime> TIME =
      new TemporalConverter<>(
          FieldKind.TIME,
          LocalTime::parse,
          LocalTime::toString,
          TimeText::readTime,
          (time, style, locale) -> TimeText.writeTime(time, locale),
          EXAMPLE.toLocalTime());
  private static final TemporalConverter<LocalDateTime> DATE_TIME =
      new TemporalConverter<>(
          FieldKind.DATE_TIME,
          LocalDateTime::parse,
          LocalDateTime::toString,
          TimeText::readDateTime,
          TimeText::writeDateTime,
          EXAMPLE);

  /** A {@code Date} mostly stands for a day, but must not lose a time that it has. */
  static final TemporalConverter<LocalDateTime> DATE_WITH_ANY_TIME =
      new TemporalConverter<>(
          FieldKind.DATE,
          text ->
              text.contains("T") ? LocalDateTime.parse(text) : LocalDate.parse(text).atStartOfDay(),
          value -> isMidnight(value) ? value.toLocalDate().toString() : value.toString(),
          TemporalConverters::readWithAnyTime,
          TemporalConverters::writeWithAnyTime,
          EXAMPLE.toLocalDate().atStartOfDay());

  private TemporalConverters() {}

  static Map<Class<?>, Converter<?>> byType() {
    TemporalConverter<Date> date =
        DATE_WITH_ANY_TIME.map(
            value -> new Date(Timestamp.valueOf(value).getTime()),
            value -> new Timestamp(value.getTime()).toLocalDateTime());
    TemporalConverter<Calendar> calendar =
        date.map(TemporalConverters::calendar, Calendar::getTime);
    return Map.of(
        LocalDate.class, DATE,
        YearMonth.class, MONTH,
        LocalTime.class, TIME,
        LocalDateTime.class, DATE_TIME,
        Date.class, date,
        Calendar.class, calendar,
        GregorianCalendar.class, calendar,
        java.sql.Date.class, DATE.map(java.sql.Date::valueOf, java.sql.Date::toLocalDate),
        Time.class, TIME.map(Time::valueOf, Time::toLocalTime),
        Timestamp.class, DATE_TIME.map(Timestamp::valueOf, Timestamp::toLocalDateTime));
  }

  private static @Nullable LocalDateTime readWithAnyTime(String text, Locale locale) {
    LocalDate day = DateText.readDate(text, locale);
    return day != null ? day.atStartOfDay() : TimeText.readDateTime(text, locale);
  }

  private static String writeWithAnyTime(LocalDateTime value, FormatStyle style, Locale locale) {
    return isMidnight(value)
        ? DateText.writeDate(value.toLocalDate(), style, locale)
        : TimeText.writeDateTime(value, style, locale);
  }

  private static boolean isMidnight(LocalDateTime value) {
    return value.toLocalTime().equals(LocalTime.MIDNIGHT);
  }

  private static Calendar calendar(Date date) {
    Calendar calendar = new GregorianCalendar();
    calendar.setTime(date);
    return calendar;
  }
}
