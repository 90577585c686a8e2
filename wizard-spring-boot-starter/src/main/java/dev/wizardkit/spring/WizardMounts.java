package dev.wizardkit.spring;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.web.WebRequest;
import dev.wizardkit.forms.web.WizardHandler;
import dev.wizardkit.forms.web.WizardServlet;
import dev.wizardkit.spring.internal.request.RequestCustomizer;
import dev.wizardkit.spring.internal.settings.InvalidSettingException;
import dev.wizardkit.spring.internal.settings.MountPath;
import dev.wizardkit.spring.internal.settings.WizardKitProperties;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletRegistration;
import jakarta.servlet.http.HttpServletRequest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.springframework.boot.web.servlet.ServletContextInitializer;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.ApplicationContext;

/** Mounts each wizard's pages and JSON API, unless the application has a servlet there for it. */
final class WizardMounts implements ServletContextInitializer {
  private static final System.Logger LOG = System.getLogger(Wizards.class.getName());

  private final ApplicationContext beans;
  private final WizardKitProperties properties;
  private final Wizards wizards;
  private final Map<String, String> propertyByPath = new HashMap<>();

  WizardMounts(ApplicationContext beans, WizardKitProperties properties, Wizards wizards) {
    this.beans = beans;
    this.properties = properties;
    this.wizards = wizards;
  }

  @Override
  public void onStartup(ServletContext container) {
    List<RequestCustomizer> shared =
        beans.getBeanProvider(RequestCustomizer.class).orderedStream().toList();
    for (WizardSessions<?> sessions : wizards.allSessions()) {
      String id = sessions.definition().id();
      Wizards.Wired<?> wired = wizards.wired(sessions.definition());
      WizardHandler handler = ownHandler(sessions.definition()).orElse(wired.handler());
      BiConsumer<HttpServletRequest, WebRequest.Builder> customizer =
          (http, request) -> {
            shared.forEach(each -> each.customize(http, request));
            wired.request().accept(http, request);
          };
      properties
          .pagesOf(id)
          .ifPresent(
              at -> mount(container, at, WizardServlet.pages(handler).customize(customizer)));
      properties
          .apiOf(id)
          .ifPresent(at -> mount(container, at, WizardServlet.api(handler).customize(customizer)));
    }
  }

  private Optional<WizardHandler> ownHandler(WizardDefinition<?> definition) {
    return beans
        .getBeanProvider(WizardHandler.class)
        .orderedStream()
        .filter(handler -> handler.sessions().definition().equals(definition))
        .findFirst();
  }

  private void mount(ServletContext container, MountPath at, WizardServlet servlet) {
    String mapping = at.mapping();
    String other = propertyByPath.putIfAbsent(at.path(), at.property());
    if (other != null) {
      throw InvalidSettingException.of(at.property(), "is " + at.path() + ", and so is " + other);
    }
    for (ServletRegistrationBean<?> own : beans.getBeanProvider(ServletRegistrationBean.class)) {
      if (own.isEnabled() && own.getUrlMappings().contains(mapping)) {
        if (own.getServlet() instanceof WizardServlet) {
          return;
        }
        throw taken(at);
      }
    }
    ServletRegistration.Dynamic registration =
        container.addServlet("wizardkit" + at.path(), servlet);
    // A mock container takes no servlets.
    if (registration != null && !registration.addMapping(mapping).isEmpty()) {
      throw taken(at);
    }
    LOG.log(
        System.Logger.Level.INFO,
        "Serving {0} at {1}",
        at.what(),
        container.getContextPath() + at.path());
  }

  private static InvalidSettingException taken(MountPath at) {
    return InvalidSettingException.of(
        at.property(), "is " + at.path() + ", where the application has another servlet");
  }
}
