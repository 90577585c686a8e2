package dev.wizardkit.forms.internal;

import dev.wizardkit.core.Wizard;
import dev.wizardkit.forms.binding.Binder;
import dev.wizardkit.forms.binding.BoundWizard;
import java.util.Locale;

/**
 * Binds the sessions of one definition, request by request, and keeps what the requests can share.
 * This is no part of {@link Binder}'s API.
 */
public interface RequestBinders {
  /** It has loaded its bundles, and so would miss their being reloaded if it were kept. */
  interface RequestBinder {
    WizardTexts texts();

    BoundWizard bind(Wizard<?> wizard, Locale userLocale);
  }

  RequestBinder forRequestIn(Locale locale);
}
