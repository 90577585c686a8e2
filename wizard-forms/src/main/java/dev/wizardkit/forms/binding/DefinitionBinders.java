package dev.wizardkit.forms.binding;

import dev.wizardkit.core.Wizard;
import dev.wizardkit.forms.binding.internal.describe.SharedFields;
import dev.wizardkit.forms.binding.internal.text.Converters;
import dev.wizardkit.forms.binding.internal.wording.BundleIndex;
import dev.wizardkit.forms.binding.internal.wording.BundleMessages;
import dev.wizardkit.forms.binding.internal.wording.FormWording;
import dev.wizardkit.forms.internal.BoundedCache;
import dev.wizardkit.forms.internal.RequestBinders;
import dev.wizardkit.forms.internal.WizardTexts;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/**
 * Shares texts and fields among requests for as long as the application's bundles are the same
 * objects. Any other source of texts may change unseen, so with one of those nothing is shared.
 */
final class DefinitionBinders implements RequestBinders {
  /** What follows from these very bundles; null if one of them is a class, which may change. */
  private record Shared(
      List<ResourceBundle> bundles, @Nullable BundleIndex texts, @Nullable SharedFields fields) {}

  private record Bound(
      Converters converters, WizardTexts texts, @Nullable SharedFields fields, Locale locale)
      implements RequestBinder {
    @Override
    public BoundWizard bind(Wizard<?> wizard, Locale userLocale) {
      return new BoundWizard(
          wizard, converters, fields, new FormWording(texts, locale, userLocale));
    }
  }

  private final List<Binder.Messages> sources;
  private final Converters converters;
  private final String wizardId;

  /** By the bundles' own locales, so that a reloaded bundle takes the place of the old one. */
  private final BoundedCache<List<Locale>, Shared> latest = new BoundedCache<>(64);

  DefinitionBinders(List<Binder.Messages> sources, Converters converters, String wizardId) {
    this.sources = sources;
    this.converters = converters;
    this.wizardId = wizardId;
  }

  @Override
  public RequestBinder forRequestIn(Locale locale) {
    List<ResourceBundle> bundles = new ArrayList<>(sources.size());
    List<Locale> locales = new ArrayList<>(sources.size());
    for (Binder.Messages source : sources) {
      if (!(source instanceof BundleMessages messages)) {
        return askingEachTime(locale);
      }
      ResourceBundle bundle = messages.bundle(locale);
      bundles.add(bundle);
      locales.add(bundle.getLocale());
    }
    Shared shared = latest.get(locales, key -> share(bundles, locale));
    if (!shared.bundles().equals(bundles)) {
      shared = share(bundles, locale);
      latest.put(locales, shared);
    }
    return shared.texts() == null
        ? askingEachTime(locale)
        : new Bound(converters, shared.texts(), shared.fields(), locale);
  }

  private Shared share(List<ResourceBundle> bundles, Locale locale) {
    if (!sources.stream().allMatch(source -> ((BundleMessages) source).isFixed(locale))) {
      return new Shared(bundles, null, null);
    }
    BundleIndex texts = new BundleIndex(bundles, wizardId);
    return new Shared(bundles, texts, new SharedFields(texts));
  }

  private RequestBinder askingEachTime(Locale locale) {
    List<Binder.Messages> loaded = new ArrayList<>(sources);
    loaded.replaceAll(
        source -> source instanceof BundleMessages bundle ? bundle.loadedFor(locale) : source);
    Binder.Messages all = (key, in) -> Binder.findIn(loaded, key, in);
    return new Bound(converters, WizardTexts.askedOf(all, wizardId, locale), null, locale);
  }
}
