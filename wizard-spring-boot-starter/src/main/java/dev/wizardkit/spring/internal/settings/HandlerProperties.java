package dev.wizardkit.spring.internal.settings;

import dev.wizardkit.forms.web.WizardHandler;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Hands the properties to a handler's builder, and names the one that it refuses. */
public final class HandlerProperties {
  private HandlerProperties() {}

  public static void apply(
      WizardKitProperties properties, String id, WizardHandler.Builder<?> handler) {
    List<Locale> languages = properties.locales();
    if (!languages.isEmpty()) {
      handler.languages(languages.get(0), languages.stream().skip(1).toArray(Locale[]::new));
    }
    WizardKitProperties.Pages pages = properties.pages();
    pages.stylesheets().forEach(handler::stylesheet);
    set(
        "pages.content-security-policy",
        pages.contentSecurityPolicy(),
        handler::contentSecurityPolicy);
    set(
        "trusted-origins",
        properties.trustedOrigins().toArray(String[]::new),
        handler::trustedOrigins);
    set(
        "limits.max-body-size",
        properties.limits().maxBodySize(),
        size -> handler.maxBodyBytes(Math.toIntExact(size.toBytes())));
    set("limits.max-fields", properties.limits().maxFields(), handler::maxFields);
    set(
        "limits.starts",
        properties.limits().starts(),
        runs -> handler.limitStarts(runs, properties.limits().startsPeriod()));
    set(
        "pages.framing-origins",
        pages.framingOrigins().toArray(String[]::new),
        handler::allowFraming);
    if (properties.keepDraftsOnSignIn()) {
      handler.keepDraftsOnSignIn();
    }
    set(
        "wizards." + id + ".redirect-when-completed",
        properties.wizard(id).redirectWhenCompleted(),
        handler::redirectWhenCompleted);
  }

  private static <V> void set(String name, @Nullable V value, Consumer<V> setter) {
    try {
      if (value != null) {
        setter.accept(value);
      }
    } catch (IllegalArgumentException | ArithmeticException refused) {
      throw InvalidSettingException.of(
          "wizardkit." + name, "is not valid: " + refused.getMessage());
    }
  }
}
