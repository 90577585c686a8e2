package dev.wizardkit.spring;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.web.WebRequest;
import dev.wizardkit.forms.web.WizardHandler;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/**
 * The application's wizards, one for each {@link WizardDefinition} bean. Inject it to reach their
 * runs from code of your own. Immutable and thread-safe.
 */
public final class Wizards {
  private final Map<String, Wired<?>> byId;

  /** What the starter has put together for one definition. */
  record Wired<T>(
      WizardSessions<T> sessions,
      WizardHandler handler,
      BiConsumer<HttpServletRequest, WebRequest.Builder> request) {}

  Wizards(Map<String, Wired<?>> byId) {
    this.byId = byId;
  }

  /** The sessions of every wizard, in the order of the beans. */
  public List<WizardSessions<?>> allSessions() {
    return byId.values().stream().<WizardSessions<?>>map(Wired::sessions).toList();
  }

  /**
   * The stored runs of a wizard.
   *
   * @throws IllegalArgumentException if the definition is not a bean, or is turned off
   */
  @SuppressWarnings("unchecked") // They were made for this very definition.
  public <T> WizardSessions<T> sessions(WizardDefinition<T> definition) {
    return (WizardSessions<T>) wired(definition).sessions();
  }

  /**
   * The handler that the starter has set up for a wizard, for a controller of your own.
   *
   * @throws IllegalArgumentException if the definition is not a bean, or is turned off
   */
  public WizardHandler handler(WizardDefinition<?> definition) {
    return wired(definition).handler();
  }

  Wired<?> wired(WizardDefinition<?> definition) {
    Wired<?> wired = byId.get(definition.id());
    if (wired == null || !wired.sessions().definition().equals(definition)) {
      throw new IllegalArgumentException(
          "This definition of \"%s\" is not one of the enabled WizardDefinition beans, which are %s"
              .formatted(definition.id(), byId.keySet()));
    }
    return wired;
  }
}
