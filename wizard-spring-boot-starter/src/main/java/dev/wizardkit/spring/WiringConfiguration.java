package dev.wizardkit.spring;

import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.web.MultipartTokenFilter;
import dev.wizardkit.spring.internal.actuator.ActuatorConfiguration;
import dev.wizardkit.spring.internal.request.RequestConfiguration;
import dev.wizardkit.spring.internal.settings.WizardKitProperties;
import dev.wizardkit.spring.internal.store.StoreConfiguration;
import dev.wizardkit.spring.internal.store.SweepSchedule;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.boot.web.servlet.ServletContextInitializer;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.Ordered;

/** The starter's beans. Javadoc fails on a public class whose annotations name internal ones. */
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(WizardKitProperties.class)
@Import({StoreConfiguration.class, RequestConfiguration.class, ActuatorConfiguration.class})
final class WiringConfiguration {
  @Bean
  Wizards wizardKitWizards(ApplicationContext beans, WizardKitProperties properties) {
    return new WizardWiring(beans, properties).wireAll();
  }

  @Bean
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
  ServletContextInitializer wizardKitMounts(
      ApplicationContext beans, WizardKitProperties properties, Wizards wizards) {
    return new WizardMounts(beans, properties, wizards);
  }

  /** Ahead of any filter that reads a parameter, which would have the container read the files. */
  @Bean
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
  FilterRegistrationBean<MultipartTokenFilter> wizardKitMultipartTokenFilter(
      WizardKitProperties properties, Wizards wizards) {
    var filter = new FilterRegistrationBean<>(new MultipartTokenFilter());
    for (WizardSessions<?> sessions : wizards.allSessions()) {
      String id = sessions.definition().id();
      properties.pagesOf(id).ifPresent(at -> filter.addUrlPatterns(at.mapping()));
      properties.apiOf(id).ifPresent(at -> filter.addUrlPatterns(at.mapping()));
    }
    // Without a pattern, it would get every request.
    filter.setEnabled(!filter.getUrlPatterns().isEmpty());
    filter.setOrder(Ordered.HIGHEST_PRECEDENCE + 10);
    return filter;
  }

  @Bean
  @ConditionalOnBooleanProperty(name = "wizardkit.sweep.enabled", matchIfMissing = true)
  SweepSchedule wizardKitSweeps(
      Wizards wizards, WizardKitProperties properties, ApplicationEventPublisher events) {
    return new SweepSchedule(wizards.allSessions(), properties.sweep().interval(), events);
  }
}
