package dev.wizardkit.forms.web.internal.text;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Chooses a locale. A client can only name ones that the JDK has, so caches by locale stay small.
 */
public record Languages(List<Locale> offered) {
  public static final Languages BUILT_IN =
      new Languages(
          List.of(Locale.ENGLISH, Locale.GERMAN, Locale.FRENCH, Locale.forLanguageTag("es")));

  private static final Set<Locale> KNOWN = Set.copyOf(List.of(Locale.getAvailableLocales()));
  private static final int MAX_HEADER_LENGTH = 500;

  public Locale choose(String acceptLanguage) {
    for (Locale wanted : ranked(acceptLanguage)) {
      if (offered.contains(wanted)) {
        return wanted;
      }
      for (Locale locale : offered) {
        if (locale.getLanguage().equals(wanted.getLanguage())) {
          return locale.getCountry().isEmpty() && KNOWN.contains(wanted) ? wanted : locale;
        }
      }
    }
    return offered.get(0);
  }

  /** The locale in which a page says that it was shown. */
  public Locale shown(String tag, Locale otherwise) {
    Locale locale = Locale.forLanguageTag(tag);
    boolean known = !locale.getLanguage().isEmpty() && KNOWN.contains(locale);
    return known || offered.contains(locale) ? locale : otherwise;
  }

  private static List<Locale> ranked(String header) {
    if (header.isBlank() || header.length() > MAX_HEADER_LENGTH) {
      return List.of();
    }
    try {
      return Locale.LanguageRange.parse(header.replace('_', '-')).stream()
          .filter(range -> range.getWeight() > 0)
          .map(range -> Locale.forLanguageTag(range.getRange()))
          .toList();
    } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
      return List.of();
    }
  }
}
