package dev.wizardkit.forms.internal;

import java.util.Locale;
import java.util.ResourceBundle;
import java.util.function.Function;

/** Keeps the JVM's default language out of a session's messages. */
public final class Bundles {
  private static final Function<String, Locale> LOCALES =
      BoundedCache.ofTexts(256, Locale::forLanguageTag);

  private Bundles() {}

  /** As {@link Locale#forLanguageTag}, which is slow for something that each request needs. */
  public static Locale localeOf(String tag) {
    return LOCALES.apply(tag);
  }

  /** One of the library's own bundles, by locale. These never change while it runs. */
  public static BoundedCache<Locale, ResourceBundle> builtIn(String name) {
    return new BoundedCache<>(
        256, locale -> inLanguage(locale, l -> ResourceBundle.getBundle(name, l)));
  }

  /** The bundle in the locale's language, or else the base bundle. */
  public static ResourceBundle inLanguage(Locale locale, Function<Locale, ResourceBundle> load) {
    ResourceBundle bundle = load.apply(locale);
    return isFallback(bundle, locale) ? load.apply(Locale.ROOT) : bundle;
  }

  /** Whether the bundle was chosen for the JVM's default locale. Modules cannot turn that off. */
  public static boolean isFallback(ResourceBundle bundle, Locale wanted) {
    Locale found = bundle.getLocale();
    return found != null
        && !found.getLanguage().isEmpty()
        && !found.getLanguage().equals(wanted.getLanguage());
  }
}
