package dev.wizardkit.spring;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.binding.Binder;
import dev.wizardkit.forms.drafts.DraftFormat;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.FileStore;
import dev.wizardkit.forms.web.WizardHandler;
import dev.wizardkit.spring.internal.settings.HandlerProperties;
import dev.wizardkit.spring.internal.settings.InvalidSettingException;
import dev.wizardkit.spring.internal.settings.WizardKitProperties;
import jakarta.validation.ValidatorFactory;
import java.time.Clock;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.crypto.SecretKey;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;

/** Puts each wizard together from the application's beans, the properties and the customizers. */
final class WizardWiring {
  private final ApplicationContext beans;
  private final WizardKitProperties properties;

  WizardWiring(ApplicationContext beans, WizardKitProperties properties) {
    this.beans = beans;
    this.properties = properties;
  }

  Wizards wireAll() {
    Map<String, WizardDefinition<?>> definitions = new LinkedHashMap<>();
    for (WizardDefinition<?> each :
        beans
            .getBeanProvider(WizardDefinition.class)
            .orderedStream()
            .<WizardDefinition<?>>map(WizardDefinition.class::cast)
            .toList()) {
      WizardDefinition<?> other = definitions.putIfAbsent(each.id(), each);
      if (other != null && !other.equals(each)) {
        throw new InvalidSettingException(
            "Two WizardDefinition beans have the id \"" + each.id() + "\".",
            "Give each its own id, since that names its pages and its drafts.");
      }
    }
    properties.checkWizardsAreAmong(definitions.keySet());
    checkCustomizersAreFor(definitions.values());
    Map<String, Wizards.Wired<?>> wired = new LinkedHashMap<>();
    definitions.forEach(
        (id, definition) -> {
          if (properties.wizard(id).enabled()) {
            wired.put(id, wire(definition));
          }
        });
    return new Wizards(wired);
  }

  private void checkCustomizersAreFor(Collection<WizardDefinition<?>> definitions) {
    for (WizardCustomizer<?> customizer : beans.getBeanProvider(WizardCustomizer.class)) {
      WizardDefinition<?> definition = customizer.definition().orElse(null);
      if (definition != null && !definitions.contains(definition)) {
        throw new InvalidSettingException(
            "A WizardCustomizer is for a definition of \""
                + definition.id()
                + "\" that is not a bean.",
            "Take the WizardDefinition bean as a parameter of the customizer's @Bean method.");
      }
    }
  }

  private <T> Wizards.Wired<T> wire(WizardDefinition<T> definition) {
    List<WizardCustomizer<T>> customizers = customizersOf(definition);
    WizardSessions<T> sessions = sessions(definition, customizers);
    return new Wizards.Wired<>(
        sessions,
        handler(sessions, customizers),
        (http, request) -> customizers.forEach(each -> each.request.accept(http, request)));
  }

  @SuppressWarnings(
      "unchecked") // Each is for this definition, or knows nothing of the data's type.
  private <T> List<WizardCustomizer<T>> customizersOf(WizardDefinition<T> definition) {
    return beans
        .getBeanProvider(WizardCustomizer.class)
        .orderedStream()
        .map(each -> (WizardCustomizer<T>) each)
        .filter(each -> each.definition().orElse(definition).equals(definition))
        .toList();
  }

  @SuppressWarnings("unchecked") // The bean is for this definition.
  private <T> WizardSessions<T> sessions(
      WizardDefinition<T> definition, List<WizardCustomizer<T>> customizers) {
    for (WizardSessions<?> own : beans.getBeanProvider(WizardSessions.class)) {
      if (own.definition().equals(definition)) {
        return (WizardSessions<T>) own;
      }
    }
    WizardSessions.Builder<T> builder =
        sessionsBuilder(format(definition, customizers))
            .files(beans.getBean(FileStore.class))
            .expireAfter(
                Objects.requireNonNullElse(
                    properties.wizard(definition.id()).expireAfter(), properties.expireAfter()))
            .rememberFor(properties.rememberFor())
            .timeout(properties.timeout())
            .configure(wizard -> wizard.services(this::findBean));
    beans.getBeanProvider(Clock.class).ifUnique(builder::clock);
    // Offered ahead, since each check asks for it.
    beans
        .getBeanProvider(ValidatorFactory.class)
        .ifUnique(factory -> builder.configure(w -> w.service(ValidatorFactory.class, factory)));
    customizers.forEach(each -> each.sessions.accept(builder));
    return builder.build();
  }

  private Optional<?> findBean(Class<?> type) {
    return Optional.ofNullable(beans.getBeanProvider(type).getIfAvailable());
  }

  private <T> WizardSessions.Builder<T> sessionsBuilder(DraftFormat<T> format) {
    DraftStore store = beans.getBean(DraftStore.class);
    try {
      return WizardSessions.builder(format, store);
    } catch (IllegalStateException lacksKey) {
      throw new InvalidSettingException(
          "The wizard \"%s\" has the secret fields %s, and wizardkit.keys has no key to store them under."
              .formatted(format.definition().id(), format.definition().secretFields()),
          WizardKitProperties.HOW_TO_MAKE_A_KEY,
          lacksKey);
    }
  }

  @SuppressWarnings("unchecked") // The bean is for this definition.
  private <T> DraftFormat<T> format(
      WizardDefinition<T> definition, List<WizardCustomizer<T>> customizers) {
    for (DraftFormat<?> own : beans.getBeanProvider(DraftFormat.class)) {
      if (own.definition().equals(definition)) {
        return (DraftFormat<T>) own;
      }
    }
    DraftFormat.Builder<T> builder = DraftFormat.builder(definition);
    List<SecretKey> keys = properties.secretKeys();
    if (!keys.isEmpty()) {
      builder.keys(keys.get(0), keys.stream().skip(1).toArray(SecretKey[]::new));
    }
    customizers.forEach(each -> each.format.accept(builder));
    return builder.build();
  }

  private <T> WizardHandler handler(
      WizardSessions<T> sessions, List<WizardCustomizer<T>> customizers) {
    WizardHandler.Builder<T> builder = WizardHandler.builder(sessions);
    builder.binder(beans.getBeanProvider(Binder.class).getIfAvailable(() -> binder(customizers)));
    HandlerProperties.apply(properties, sessions.definition().id(), builder);
    customizers.forEach(each -> each.handler.accept(builder));
    return builder.build();
  }

  private <T> Binder binder(List<WizardCustomizer<T>> customizers) {
    Binder.Builder builder = Binder.builder();
    customizers.forEach(each -> each.binder.accept(builder));
    return builder.messages(this::findMessage).build();
  }

  /** With spring.messages.use-code-as-default-message, a missing key comes back as its own text. */
  private @Nullable String findMessage(String key, Locale locale) {
    String text = beans.getMessage(key, null, null, locale);
    return key.equals(text) ? null : text;
  }
}
