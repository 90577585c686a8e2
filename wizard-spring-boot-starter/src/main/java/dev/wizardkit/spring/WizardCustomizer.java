package dev.wizardkit.spring;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.binding.Binder;
import dev.wizardkit.forms.drafts.DraftFormat;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.web.WebRequest;
import dev.wizardkit.forms.web.WizardHandler;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * As a bean, reaches the builders that the starter uses, for one wizard or for all. Customizers
 * apply in the order of their beans and after the properties, so they win. One has no effect on a
 * part that the application declares as a bean itself. Immutable: each method gives a new
 * customizer that does one thing more.
 *
 * @param <T> the wizard's data
 */
public final class WizardCustomizer<T> {
  private final @Nullable WizardDefinition<T> definition;
  final Consumer<DraftFormat.Builder<T>> format;
  final Consumer<WizardSessions.Builder<T>> sessions;
  final Consumer<Binder.Builder> binder;
  final Consumer<WizardHandler.Builder<T>> handler;
  final BiConsumer<HttpServletRequest, WebRequest.Builder> request;

  private WizardCustomizer(@Nullable WizardDefinition<T> definition) {
    this(definition, b -> {}, b -> {}, b -> {}, b -> {}, (http, b) -> {});
  }

  private WizardCustomizer(
      @Nullable WizardDefinition<T> definition,
      Consumer<DraftFormat.Builder<T>> format,
      Consumer<WizardSessions.Builder<T>> sessions,
      Consumer<Binder.Builder> binder,
      Consumer<WizardHandler.Builder<T>> handler,
      BiConsumer<HttpServletRequest, WebRequest.Builder> request) {
    this.definition = definition;
    this.format = format;
    this.sessions = sessions;
    this.binder = binder;
    this.handler = handler;
    this.request = request;
  }

  /** For one wizard, whose definition must be a bean. */
  public static <T> WizardCustomizer<T> of(WizardDefinition<T> definition) {
    return new WizardCustomizer<>(requireNonNull(definition, "definition"));
  }

  /** For every wizard. */
  public static WizardCustomizer<?> ofAll() {
    return new WizardCustomizer<>(null);
  }

  /** Sets migrations, a mapper or keys. */
  public WizardCustomizer<T> format(Consumer<DraftFormat.Builder<T>> more) {
    return new WizardCustomizer<>(
        definition, format.andThen(more), sessions, binder, handler, request);
  }

  /** Sets the access policy, plugins, middleware or time limits. */
  public WizardCustomizer<T> sessions(Consumer<WizardSessions.Builder<T>> more) {
    return new WizardCustomizer<>(
        definition, format, sessions.andThen(more), binder, handler, request);
  }

  /** Adds converters, or texts that come before those of the {@code MessageSource}. */
  public WizardCustomizer<T> binder(Consumer<Binder.Builder> more) {
    return new WizardCustomizer<>(
        definition, format, sessions, binder.andThen(more), handler, request);
  }

  /** Sets what a run starts with, templates, and all else of the pages and the JSON API. */
  public WizardCustomizer<T> handler(Consumer<WizardHandler.Builder<T>> more) {
    return new WizardCustomizer<>(
        definition, format, sessions, binder, handler.andThen(more), request);
  }

  /** Sets the tenant, or anything else, for each request. Called from any thread. */
  public WizardCustomizer<T> request(BiConsumer<HttpServletRequest, WebRequest.Builder> more) {
    return new WizardCustomizer<>(
        definition, format, sessions, binder, handler, request.andThen(more));
  }

  Optional<WizardDefinition<T>> definition() {
    return Optional.ofNullable(definition);
  }
}
