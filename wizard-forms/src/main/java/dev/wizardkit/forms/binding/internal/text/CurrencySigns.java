package dev.wizardkit.forms.binding.internal.text;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.text.DecimalFormatSymbols;
import java.text.Normalizer;
import java.util.Currency;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Which currencies a sign, code or name stands for, by the JDK's locale data. */
final class CurrencySigns {
  private static final LoadingCache<Locale, Map<String, Set<Currency>>> BY_LOCALE =
      Caffeine.newBuilder().maximumSize(50).executor(Runnable::run).build(CurrencySigns::signsOf);
  private static final Pattern UNIT_OR_WORD = Pattern.compile("[A-Za-z%]|[a-z]{3,}");

  private CurrencySigns() {}

  /** What a reader in the locale takes the sign for: $ is one currency in each country. */
  static Set<Currency> inLocale(String sign, Locale locale) {
    Set<Currency> found = BY_LOCALE.get(locale).get(key(sign));
    return found != null ? found : BY_LOCALE.get(Locale.ENGLISH).getOrDefault(key(sign), Set.of());
  }

  /** The same, or else the currencies that have the sign abroad, such as zł. */
  static Set<Currency> meantBy(String sign, Locale locale) {
    Set<Currency> found = inLocale(sign, locale);
    return found.isEmpty() && !UNIT_OR_WORD.matcher(key(sign)).matches() ? atHome(sign) : found;
  }

  /** The currencies that have the sign in a country that pays with them. */
  static Set<Currency> atHome(String sign) {
    return AtHome.SIGNS.getOrDefault(key(sign), Set.of());
  }

  private static String key(String sign) {
    return Normalizer.normalize(TypedText.plain(sign), Normalizer.Form.NFKC)
        .replaceFirst("\\.$", "");
  }

  private static Map<String, Set<Currency>> signsOf(Locale locale) {
    Map<String, Set<Currency>> signs = new HashMap<>();
    Currency local = DecimalFormatSymbols.getInstance(locale).getCurrency();
    for (Currency currency : Currency.getAvailableCurrencies()) {
      String code = currency.getCurrencyCode();
      add(signs, code, currency);
      add(signs, currency.getSymbol(locale), currency);
      // Many codes are also words or units, such as "cup" and "kgs".
      if (currency.equals(local) || !currency.getSymbol(Locale.ENGLISH).equals(code)) {
        add(signs, code.toLowerCase(Locale.ROOT), currency);
        add(signs, currency.getDisplayName(locale), currency);
        add(signs, currency.getDisplayName(locale).toLowerCase(locale), currency);
      }
    }
    return signs;
  }

  private static void add(Map<String, Set<Currency>> signs, String sign, Currency currency) {
    signs.computeIfAbsent(key(sign), key -> new HashSet<>()).add(currency);
  }

  /** Loads the data of every country, so it waits until a sign is not found otherwise. */
  private static final class AtHome {
    static final Map<String, Set<Currency>> SIGNS = new HashMap<>();

    static {
      for (Locale locale : Locale.getAvailableLocales()) {
        Currency currency =
            Locale.getISOCountries(Locale.IsoCountryCode.PART1_ALPHA2).contains(locale.getCountry())
                ? Currency.getInstance(locale)
                : null;
        if (currency != null) {
          add(SIGNS, currency.getSymbol(locale), currency);
        }
      }
    }
  }
}
