package dev.wizardkit.forms.internal;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.Wizard;
import dev.wizardkit.forms.binding.Binder;
import dev.wizardkit.forms.binding.BoundWizard;
import java.util.Locale;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Binds the sessions of one definition, request by request, and keeps what the requests can share.
 * This is no part of {@link Binder}'s API.
 */
public abstract class RequestBinders {
  private static volatile @Nullable BiFunction<Binder, String, RequestBinders> maker;

  /** It has loaded its bundles, and so would miss their being reloaded if it were kept. */
  public interface RequestBinder {
    WizardTexts texts();

    BoundWizard bind(Wizard<?> wizard, Locale userLocale);
  }

  public static void madeBy(BiFunction<Binder, String, RequestBinders> function) {
    maker = function;
  }

  public static RequestBinders of(Binder binder, String wizardId) {
    return requireNonNull(maker).apply(binder, wizardId);
  }

  public abstract RequestBinder forRequestIn(Locale locale);
}
