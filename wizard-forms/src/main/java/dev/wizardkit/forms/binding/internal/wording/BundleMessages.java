package dev.wizardkit.forms.binding.internal.wording;

import dev.wizardkit.forms.binding.Binder;
import dev.wizardkit.forms.internal.Bundles;
import java.util.Locale;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/** The texts of the application's resource bundle. */
public record BundleMessages(String name, ClassLoader loader) implements Binder.Messages {
  @Override
  public @Nullable String find(String key, Locale locale) {
    return textIn(bundle(locale), key);
  }

  /** The same texts, with the bundle for this locale looked up now and not for each key. */
  public Binder.Messages loadedFor(Locale usual) {
    ResourceBundle bundle = bundle(usual);
    return (key, locale) -> locale.equals(usual) ? textIn(bundle, key) : find(key, locale);
  }

  /** Whether the locale's texts all come from properties files, which are read only once. */
  public boolean isFixed(Locale locale) {
    return ResourceBundle.Control.getControl(ResourceBundle.Control.FORMAT_DEFAULT)
        .getCandidateLocales(name, locale)
        .stream()
        .allMatch(each -> bundle(each).getClass() == PropertyResourceBundle.class);
  }

  public ResourceBundle bundle(Locale locale) {
    return Bundles.inLanguage(locale, l -> ResourceBundle.getBundle(name, l, loader));
  }

  private static @Nullable String textIn(ResourceBundle bundle, String key) {
    return bundle.containsKey(key) ? bundle.getString(key) : null;
  }
}
