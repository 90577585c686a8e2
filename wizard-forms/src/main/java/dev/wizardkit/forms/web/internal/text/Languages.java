package dev.wizardkit.forms.web.internal.text;

import dev.wizardkit.forms.internal.BoundedCache;
import dev.wizardkit.forms.internal.Bundles;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a locale. A client can only name ones that the JDK has, so caches by locale stay small.
 */
public record Languages(List<Locale> offered) {
  public static final Languages BUILT_IN =
      new Languages(
          List.of(Locale.ENGLISH, Locale.GERMAN, Locale.FRENCH, Locale.forLanguageTag("es")));

  private static final Set<Locale> KNOWN = Set.copyOf(List.of(Locale.getAvailableLocales()));
  private static final int MAX_HEADER_LENGTH = 500;

  private static final BoundedCache<Choice, Locale> CHOSEN =
      new BoundedCache<>(1024, choice -> choice.languages().best(choice.header()));
  private static final BoundedCache<Typing, Locale> TYPED_IN =
      new BoundedCache<>(1024, typing -> preferred(typing.header(), typing.page()));

  private record Choice(Languages languages, String header) {}

  private record Typing(String header, Locale page) {}

  /** The locale of the page: the best offered language, with the user's region if it is free. */
  public Locale choose(String acceptLanguage) {
    return CHOSEN.get(new Choice(this, unlessTooLong(acceptLanguage)));
  }

  private Locale best(String acceptLanguage) {
    List<Locale> ranked = ranked(acceptLanguage);
    for (Locale wanted : ranked) {
      List<Locale> candidates = inLanguageOf(wanted, offered);
      if (candidates.isEmpty()) {
        continue;
      }
      boolean anyRegion = candidates.stream().anyMatch(each -> each.getCountry().isEmpty());
      for (Locale variant : inLanguageOf(wanted, ranked)) {
        Locale known = nearestKnown(variant);
        if (offered.contains(variant)) {
          return variant;
        } else if (anyRegion && known != null && !known.getCountry().isEmpty()) {
          return known;
        }
      }
      return candidates.get(0);
    }
    return offered.get(0);
  }

  /** The locale in which the user is used to typing, offered or not; the page's if none is told. */
  public static Locale usersOwn(String acceptLanguage, Locale page) {
    return TYPED_IN.get(new Typing(unlessTooLong(acceptLanguage), page));
  }

  private static String unlessTooLong(String header) {
    return header.length() > MAX_HEADER_LENGTH ? "" : header;
  }

  private static Locale preferred(String acceptLanguage, Locale page) {
    List<Locale> known =
        ranked(acceptLanguage).stream()
            .map(Languages::nearestKnown)
            .filter(Objects::nonNull)
            .toList();
    if (known.isEmpty()) {
      return page;
    }
    Locale first = known.get(0);
    // A bare "en" does not say that its user is American.
    return inLanguageOf(first, known).stream()
        .filter(each -> !each.getCountry().isEmpty())
        .findFirst()
        .orElse(first.getLanguage().equals(page.getLanguage()) ? page : first);
  }

  /** The offered locale with this tag, or else the first in its language. */
  public Optional<Locale> named(String tag) {
    Locale wanted = Locale.forLanguageTag(tag.strip().replace('_', '-'));
    return offered.contains(wanted)
        ? Optional.of(wanted)
        : inLanguageOf(wanted, offered).stream().findFirst();
  }

  /** The locale in which a page says that it was shown. */
  public Locale shown(String tag, Locale otherwise) {
    Locale locale = Bundles.localeOf(tag);
    boolean known = !locale.getLanguage().isEmpty() && KNOWN.contains(locale);
    return known || offered.contains(locale) ? locale : otherwise;
  }

  private static List<Locale> inLanguageOf(Locale wanted, List<Locale> locales) {
    return locales.stream()
        .filter(each -> each.getLanguage().equals(wanted.getLanguage()))
        .toList();
  }

  /** A region that only later JDKs know, as in en-ES, gets the language's worldwide formats. */
  private static @Nullable Locale nearestKnown(Locale wanted) {
    String language = wanted.getLanguage();
    return Stream.of(
            wanted,
            Locale.forLanguageTag(language + "-" + wanted.getCountry()),
            Locale.forLanguageTag(language + "-001"),
            Locale.forLanguageTag(language))
        .filter(each -> !language.isEmpty() && KNOWN.contains(each))
        .findFirst()
        .orElse(null);
  }

  private static List<Locale> ranked(String header) {
    if (header.isBlank()) {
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
