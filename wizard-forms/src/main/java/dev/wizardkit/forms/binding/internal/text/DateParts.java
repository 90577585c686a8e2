package dev.wizardkit.forms.binding.internal.text;

import dev.wizardkit.forms.binding.ConversionException;
import dev.wizardkit.forms.binding.FieldKind;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A date that is typed as day, month and year. The engine keeps one rejected text for a field, so
 * the parts travel joined: year first, which every locale reads alike and a view with a single box
 * can show.
 */
public record DateParts(boolean hasDay, Locale locale) {
  private static final String DAY = "day";
  private static final String MONTH = "month";
  private static final String YEAR = "year";

  /** Its invisible word joiner tells it from a hyphen that was typed into a part. */
  private static final String JOINT = "\u2060-";

  private static final int MAX_LENGTH = 200;
  private static final Pattern DAY_OR_MONTH =
      Pattern.compile("(\\d\\d?)\\.?(?:st|nd|rd|th|er|o|º)?");

  private record Fault(List<String> parts, String key, String argument) {}

  public static DateParts of(FieldKind kind, Locale locale) {
    return new DateParts(kind == FieldKind.DATE, locale);
  }

  /** In the order in which the locale writes them. */
  public List<String> names() {
    return CalendarWords.of(locale)
        .order
        .chars()
        .mapToObj(letter -> letter == 'd' ? DAY : letter == 'M' ? MONTH : YEAR)
        .filter(name -> hasDay || !name.equals(DAY))
        .toList();
  }

  public String example() {
    Map<String, String> parts = Map.of(DAY, "27", MONTH, "3", YEAR, "1990");
    return names().stream().map(parts::get).collect(Collectors.joining(" "));
  }

  /** The one text for what the parts hold; empty if all are blank. */
  public String join(Function<String, String> textOfPart) {
    List<String> texts =
        yearFirst().stream().map(name -> textOfPart.apply(name).replace(JOINT, "-")).toList();
    return texts.stream().allMatch(text -> TypedText.trim(text).isEmpty())
        ? ""
        : String.join(JOINT, texts);
  }

  /** The parts of joined text or of a whole date. Any other text stands in the first. */
  public Map<String, String> split(String text) {
    List<String> texts = List.of(text.split(JOINT, -1));
    if (!isJoined(text)) {
      LocalDate date = whole(text);
      if (date == null) {
        return Map.of(names().get(0), text);
      }
      texts =
          List.of(
              String.format(Locale.ROOT, "%04d", date.getYear()),
              "" + date.getMonthValue(),
              "" + date.getDayOfMonth());
    }
    Map<String, String> parts = new HashMap<>();
    for (String name : yearFirst()) {
      parts.put(name, texts.get(parts.size()));
    }
    return parts;
  }

  public boolean isJoined(String text) {
    return text.split(JOINT, -1).length == yearFirst().size();
  }

  /** The parts to mark for an error: all of them, if it is about the date that they make. */
  public Set<String> wrongIn(String text) {
    Fault fault = isJoined(text) ? fault(split(text)) : null;
    return Set.copyOf(fault == null ? yearFirst() : fault.parts());
  }

  /** Joined text as a whole date. Throws a ConversionException that names the wrong part. */
  String asWhole(String joined) {
    Map<String, String> parts = split(joined);
    List<String> filled = parts.values().stream().filter(text -> !text.isBlank()).toList();
    if (filled.size() == 1 && whole(filled.get(0)) != null) {
      // A whole date was pasted into one box.
      return filled.get(0);
    }
    Fault fault = fault(parts);
    if (fault != null) {
      throw new ConversionException("wizardkit.error." + fault.key(), fault.argument());
    }
    YearMonth month = YearMonth.of(Integer.parseInt(folded(parts, YEAR)), month(parts));
    return (hasDay ? month.atDay(number(folded(parts, DAY))) : month).toString();
  }

  private @Nullable Fault fault(Map<String, String> parts) {
    List<String> missing =
        Stream.of(DAY, MONTH, YEAR)
            .filter(name -> parts.containsKey(name) && folded(parts, name).isEmpty())
            .toList();
    if (!missing.isEmpty()) {
      return new Fault(
          missing,
          missing.size() == parts.size() ? "empty" : "missing." + String.join(".", missing),
          "");
    }
    int month = month(parts);
    String year = folded(parts, YEAR);
    if (month < 1 || month > 12) {
      return new Fault(List.of(MONTH), "part.month", "");
    } else if (!year.matches("[1-9]\\d{3}")) {
      return new Fault(List.of(YEAR), "part.year", "");
    }
    YearMonth whole = YearMonth.of(Integer.parseInt(year), month);
    return hasDay && !whole.isValidDay(number(folded(parts, DAY)))
        ? new Fault(List.of(DAY), "part.day", Integer.toString(whole.lengthOfMonth()))
        : null;
  }

  /** Gives 0 for what is no month. */
  private int month(Map<String, String> parts) {
    String text = folded(parts, MONTH);
    Month named = DateText.month(text.replaceFirst("\\.$", ""), CalendarWords.of(locale));
    return named != null ? named.getValue() : number(text);
  }

  private static int number(String text) {
    return DAY_OR_MONTH.matcher(text).matches() ? Integer.parseInt(text.replaceAll("\\D", "")) : 0;
  }

  private static String folded(Map<String, String> parts, String name) {
    return CalendarWords.fold(TypedText.trim(parts.getOrDefault(name, "")));
  }

  private List<String> yearFirst() {
    return hasDay ? List.of(YEAR, MONTH, DAY) : List.of(YEAR, MONTH);
  }

  private @Nullable LocalDate whole(String text) {
    if (text.isBlank() || text.length() > MAX_LENGTH) {
      return null;
    }
    try {
      return hasDay
          ? TemporalConverters.DATE_WITH_ANY_TIME.parse(text.strip(), locale).toLocalDate()
          : TemporalConverters.MONTH.parse(text.strip(), locale).atDay(1);
    } catch (ConversionException e) {
      return null;
    }
  }
}
