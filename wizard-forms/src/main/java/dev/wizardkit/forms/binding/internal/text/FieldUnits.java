package dev.wizardkit.forms.binding.internal.text;

import dev.wizardkit.forms.binding.ConversionException;
import java.text.NumberFormat;
import java.util.Collections;
import java.util.Currency;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides what may stand beside a number: the field's own currency or unit or, where it states
 * none, any one currency.
 *
 * @param texts the field's text in the application's bundle, by the end of its key
 * @param shownIn the locale of the page, which says whose dollar the field's "$" is
 */
record FieldUnits(Function<String, @Nullable String> texts, Locale shownIn) {
  static final FieldUnits NONE = new FieldUnits(key -> null, Locale.ENGLISH);

  /**
   * The currencies that the amount may be in; none for another unit. Returns null if the words are
   * no unit at all, and throws ConversionException if they are the wrong one.
   */
  @Nullable Set<Currency> check(String before, String after, Locale locale) {
    List<String> own = own();
    Set<Currency> currencies = new HashSet<>();
    for (String unit : before.equals(after) ? List.of(before) : List.of(before, after)) {
      if (unit.isEmpty()) {
        continue;
      }
      boolean isOwn =
          own.stream().anyMatch(each -> simplified(each).equalsIgnoreCase(simplified(unit)));
      if (!isOwn && isMagnitude(before + "1" + after, locale)) {
        throw new ConversionException("wizardkit.error.unit", unit);
      }
      Set<Currency> meant =
          isOwn ? CurrencySigns.inLocale(unit, shownIn) : CurrencySigns.meantBy(unit, locale);
      if (!isOwn && !own.isEmpty() && !isOwnCurrency(unit, meant, own)) {
        throw meant.isEmpty()
            ? new ConversionException(
                "wizardkit.error.otherWords", stated().collect(Collectors.joining(" ")), unit)
            : new ConversionException("wizardkit.error.otherUnit", own.get(0), unit);
      } else if (!isOwn && own.isEmpty() && meant.isEmpty()) {
        if (unit.equals("%")) {
          throw new ConversionException("wizardkit.error.unit", unit);
        }
        return null;
      } else if (own.isEmpty() && !currencies.isEmpty() && !isSameCurrency(before, after, locale)) {
        throw new ConversionException("wizardkit.error.twoCurrencies");
      }
      currencies.addAll(meant);
    }
    return currencies;
  }

  /** "€ per month" and "€/month" also stand for "€". */
  private List<String> own() {
    return stated()
        .flatMap(unit -> Stream.of(unit, unit.split("[ /]", 2)[0]))
        .filter(unit -> !unit.isEmpty())
        .toList();
  }

  private Stream<String> stated() {
    return Stream.of(".prefix", ".suffix")
        .map(key -> TypedText.plain(Objects.toString(texts.apply(key), "")))
        .filter(unit -> !unit.isEmpty());
  }

  private boolean isOwnCurrency(String unit, Set<Currency> meant, List<String> own) {
    return own.stream()
        .flatMap(each -> CurrencySigns.meantBy(each, shownIn).stream())
        .anyMatch(
            currency ->
                meant.contains(currency)
                    || currency.getCurrencyCode().equalsIgnoreCase(unit)
                    || CurrencySigns.atHome(unit).contains(currency));
  }

  private static boolean isSameCurrency(String before, String after, Locale locale) {
    Set<Currency> second = CurrencySigns.meantBy(after, locale);
    return !Collections.disjoint(CurrencySigns.meantBy(before, locale), second)
        || !Collections.disjoint(CurrencySigns.atHome(before), second);
  }

  /** Whether the locale writes thousands or millions so: K is also the sign of the kwacha. */
  private static boolean isMagnitude(String one, Locale locale) {
    NumberFormat compact = NumberFormat.getCompactNumberInstance(locale, NumberFormat.Style.SHORT);
    return LongStream.iterate(1000, power -> power * 10)
        .limit(12)
        .mapToObj(power -> simplified(compact.format(power)).replaceAll("\\d+", "1"))
        .anyMatch(simplified(one)::equalsIgnoreCase);
  }

  private static String simplified(String unit) {
    return TypedText.plain(unit).replaceAll("[ .]", "");
  }
}
