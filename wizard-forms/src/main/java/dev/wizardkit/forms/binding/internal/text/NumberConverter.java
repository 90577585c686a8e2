package dev.wizardkit.forms.binding.internal.text;

import dev.wizardkit.forms.binding.ConversionException;
import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * Reads numbers strictly. {@code NumberFormat} will not do: it takes 1,5 for 15 in English and
 * 12abc for 12.
 */
public final class NumberConverter implements LocalizedConverter<Number> {
  /** Room for any double, and little enough that arithmetic on the result stays quick. */
  private static final int MAX_DIGITS = 500;

  private static final Pattern EXPONENT = Pattern.compile("[+-]?[\\d.,]+[eE][+-]?\\d+");
  private static final Pattern THOUSANDS =
      Pattern.compile("[1-9]\\d{0,2}([.,' ])\\d{3}(?:\\1\\d{3})*");
  private static final Pattern LAKHS = Pattern.compile("[1-9]\\d?(?:,\\d\\d)+,\\d{3}");
  private static final BigDecimal EXAMPLE = new BigDecimal("1234.50");

  private final boolean whole;
  private final Function<BigDecimal, Number> narrow;

  private NumberConverter(boolean whole, Function<BigDecimal, Number> narrow) {
    this.whole = whole;
    this.narrow = narrow;
  }

  static NumberConverter whole(long min, long max, Function<BigDecimal, Number> narrow) {
    return new NumberConverter(
        true,
        number -> {
          if (number.compareTo(BigDecimal.valueOf(max)) > 0) {
            throw new ConversionException("wizardkit.error.tooLarge", Long.toString(max));
          }
          if (number.compareTo(BigDecimal.valueOf(min)) < 0) {
            throw new ConversionException("wizardkit.error.tooSmall", Long.toString(min));
          }
          return narrow.apply(number);
        });
  }

  static NumberConverter unboundedWhole() {
    return new NumberConverter(true, BigDecimal::toBigInteger);
  }

  static NumberConverter decimal(Function<BigDecimal, Number> narrow) {
    return new NumberConverter(false, narrow);
  }

  public boolean isWhole() {
    return whole;
  }

  @Override
  public Number parse(String typed, Locale locale) {
    return parse(typed, locale, FieldUnits.NONE);
  }

  @Override
  public Number parse(String typed, Locale locale, FieldUnits units) {
    if (typed.length() > 2 * MAX_DIGITS) {
      throw new ConversionException("wizardkit.error.tooManyDigits");
    }
    DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale);
    String text = withPlainSeparators(TypedText.plain(typed), symbols);
    if (EXPONENT.matcher(text).matches()) {
      throw new ConversionException("wizardkit.error.exponent");
    }
    NumberParts parts = NumberParts.of(text, locale);
    if (parts == null) {
      throw notANumber(locale);
    }
    Set<Currency> currencies =
        parts.hasUnit() ? units.check(parts.before(), parts.after(), locale) : Set.of();
    if (currencies == null) {
      throw notANumber(locale);
    }
    String digits = parts.digits();
    int point =
        currencies.isEmpty()
            ? decimalPoint(digits, symbols)
            : decimalPointOfAmount(digits, symbols);
    String integer = point < 0 ? digits : digits.substring(0, point);
    String fraction = point < 0 ? "" : digits.substring(point + 1);
    if (!isDigits(fraction) || !(isDigits(integer) || isGrouped(integer, locale))) {
      throw whole
          ? notANumber(locale)
          : new ConversionException("wizardkit.error.separators", format(EXAMPLE, locale));
    }
    BigDecimal number =
        new BigDecimal(
            (parts.negative() ? "-0" : "0") + integer.replaceAll("\\D", "") + "." + fraction);
    // Nobody gives a count or a price three decimals, so 1.000 may well be meant as a thousand.
    if (point >= 0 && THOUSANDS.matcher(digits).matches()) {
      if (whole) {
        throw notANumber(locale);
      } else if (!currencies.isEmpty()
          && currencies.stream().noneMatch(each -> each.getDefaultFractionDigits() == 3)) {
        throw new ConversionException(
            WHICH_IS_MEANT,
            spellings(number.movePointRight(3), locale).get(0),
            spellings(number, locale).get(0));
      }
    }
    return exactly(number);
  }

  /** Converts a number that needs no reading, such as one from JSON, without rounding it. */
  Number convert(Number number, Locale locale) {
    if (!isFinite(number)) {
      throw notANumber(locale);
    }
    return exactly(number instanceof BigDecimal exact ? exact : new BigDecimal(number.toString()));
  }

  @Override
  public String format(Number value, Locale locale) {
    if (whole || !isFinite(value)) {
      // Whole numbers are often years or references, which look wrong in groups.
      return value.toString();
    }
    BigDecimal number =
        value instanceof BigDecimal exact
            ? exact
            : new BigDecimal(value.toString()).stripTrailingZeros();
    if (hasTooManyDigits(number)) {
      return number.toString();
    }
    DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale);
    StringBuilder text = new StringBuilder(number.abs().toPlainString());
    int point = text.indexOf(".");
    if (point >= 0) {
      text.setCharAt(point, symbols.getDecimalSeparator());
    }
    for (int at = (point < 0 ? text.length() : point) - 3; at > 0; at -= 3) {
      text.insert(at, symbols.getGroupingSeparator());
    }
    return (number.signum() < 0 ? "-" : "") + text;
  }

  /** Three decimals look like thousands, so a fourth is added. */
  @Override
  public List<String> spellings(Number value, Locale locale) {
    BigDecimal number = new BigDecimal(value.toString()).stripTrailingZeros();
    String text = (number.scale() == 3 ? number.setScale(4) : number).toPlainString();
    return List.of(text.replace('.', decimalMark(DecimalFormatSymbols.getInstance(locale))));
  }

  private Number exactly(BigDecimal number) {
    if (hasTooManyDigits(number)) {
      throw new ConversionException("wizardkit.error.tooManyDigits");
    }
    if (whole && number.stripTrailingZeros().scale() > 0) {
      throw new ConversionException("wizardkit.error.wholeNumber");
    }
    Number narrowed = narrow.apply(number);
    if (!isFinite(narrowed)) {
      throw new ConversionException("wizardkit.error.tooManyDigits");
    }
    return narrowed;
  }

  /** The Arabic separators mean the same wherever they are typed. */
  private static String withPlainSeparators(String text, DecimalFormatSymbols symbols) {
    char grouping = symbols.getGroupingSeparator();
    return (grouping == '.' || grouping == ',' ? text : text.replace(grouping, ' '))
        .replace('٫', decimalMark(symbols))
        .replace('٬', ' ')
        .replace('٪', '%');
  }

  /** An amount is often copied from abroad. With both marks it has only one reading. */
  private static int decimalPointOfAmount(String digits, DecimalFormatSymbols symbols) {
    int dot = digits.lastIndexOf('.');
    int comma = digits.lastIndexOf(',');
    if (dot >= 0 && comma >= 0) {
      return Math.max(dot, comma);
    }
    boolean grouped =
        digits.indexOf(symbols.getMonetaryGroupingSeparator()) >= 0
            && THOUSANDS.matcher(digits).matches();
    return grouped ? -1 : decimalPoint(digits, symbols);
  }

  /** Where a mark means nothing else in the locale (the dot in French), it is a decimal point. */
  private static int decimalPoint(String digits, DecimalFormatSymbols symbols) {
    char own = decimalMark(symbols);
    char other = own == ',' ? '.' : ',';
    int point = digits.indexOf(own);
    if (point >= 0 || symbols.getGroupingSeparator() == other) {
      return point;
    }
    point = digits.indexOf(other);
    if (point >= 0 && THOUSANDS.matcher(digits).matches()) {
      throw new ConversionException("wizardkit.error.ambiguousNumber", String.valueOf(own));
    }
    return point;
  }

  private static char decimalMark(DecimalFormatSymbols symbols) {
    return symbols.getDecimalSeparator() == ',' ? ',' : '.';
  }

  private static boolean isGrouped(String integer, Locale locale) {
    return THOUSANDS.matcher(integer).matches()
        || (locale.getCountry().equals("IN") && LAKHS.matcher(integer).matches());
  }

  private static boolean isDigits(String text) {
    return text.chars().allMatch(Character::isDigit);
  }

  private static boolean isFinite(Number number) {
    return !(number instanceof Double || number instanceof Float)
        || Double.isFinite(number.doubleValue());
  }

  private static boolean hasTooManyDigits(BigDecimal number) {
    return number.scale() > MAX_DIGITS || (long) number.precision() - number.scale() > MAX_DIGITS;
  }

  private ConversionException notANumber(Locale locale) {
    return whole
        ? new ConversionException("wizardkit.error.wholeNumber")
        : new ConversionException("wizardkit.error.number", format(EXAMPLE, locale));
  }
}
