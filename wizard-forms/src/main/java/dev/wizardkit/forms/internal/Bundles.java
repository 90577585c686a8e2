package dev.wizardkit.forms.internal;

import java.util.Locale;
import java.util.ResourceBundle;
import java.util.function.Function;

/** Keeps the JVM's default language out of a session's messages. */
public final class Bundles {
  private Bundles() {}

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
