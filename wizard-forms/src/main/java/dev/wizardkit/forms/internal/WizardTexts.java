package dev.wizardkit.forms.internal;

import dev.wizardkit.forms.binding.Binder;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The application's texts for one wizard, in one locale. */
public interface WizardTexts {
  /** The text under the name and the suffix, with the wizard's id before them or else without. */
  @Nullable String find(String name, String suffix);

  /** The same for a suffix that may hold an answer, and so must not be kept. */
  default @Nullable String findForValue(String name, String suffix) {
    return find(name, suffix);
  }

  /** Asks the source each time. */
  static WizardTexts askedOf(Binder.Messages source, String wizardId, Locale locale) {
    return new WizardTexts() {
      @Override
      public @Nullable String find(String name, String suffix) {
        return ask(MessageKeys.of(wizardId, name, suffix));
      }

      @Override
      public @Nullable String findForValue(String name, String suffix) {
        return ask(MessageKeys.join(wizardId, name, suffix));
      }

      private @Nullable String ask(MessageKeys keys) {
        String text = source.find(keys.ofWizard(), locale);
        return text != null ? text : source.find(keys.general(), locale);
      }
    };
  }
}
