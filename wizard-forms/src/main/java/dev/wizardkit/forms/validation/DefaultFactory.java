package dev.wizardkit.forms.validation;

import dev.wizardkit.forms.internal.Bundles;
import jakarta.validation.Validation;
import jakarta.validation.ValidatorFactory;
import java.util.Locale;
import java.util.ResourceBundle;
import org.hibernate.validator.HibernateValidator;
import org.hibernate.validator.HibernateValidatorConfiguration;
import org.hibernate.validator.messageinterpolation.ResourceBundleMessageInterpolator;
import org.hibernate.validator.spi.resourceloading.ResourceBundleLocator;

/** The factory for applications that bring none, built on first use and shared from then on. */
final class DefaultFactory {
  static final ValidatorFactory INSTANCE = build();

  private DefaultFactory() {}

  private static ValidatorFactory build() {
    HibernateValidatorConfiguration configuration =
        Validation.byProvider(HibernateValidator.class).configure();
    if (configuration.getBootstrapConfiguration().getMessageInterpolatorClassName() == null) {
      ResourceBundleLocator applications = configuration.getDefaultResourceBundleLocator();
      configuration.messageInterpolator(
          new ResourceBundleMessageInterpolator(
              locale -> {
                ResourceBundle bundle = applications.getResourceBundle(locale);
                return bundle != null && Bundles.isFallback(bundle, locale)
                    ? applications.getResourceBundle(Locale.ROOT)
                    : bundle;
              }));
    }
    // By name, since the releases that Spring Boot 4.0 and 4.1 start with have no such setting.
    return configuration
        .addProperty("hibernate.validator.message_parameter_escaping", "escape")
        .buildValidatorFactory();
  }
}
