package dev.wizardkit.spring.internal.actuator;

import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.FileStore;
import dev.wizardkit.spring.WizardCustomizer;
import dev.wizardkit.spring.Wizards;
import io.micrometer.core.instrument.MeterRegistry;
import org.springframework.boot.actuate.autoconfigure.endpoint.condition.ConditionalOnAvailableEndpoint;
import org.springframework.boot.actuate.endpoint.annotation.Endpoint;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.health.autoconfigure.contributor.ConditionalOnEnabledHealthIndicator;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Each part has a class of its own, so that it is not loaded without its library. */
@Configuration(proxyBeanMethods = false)
public final class ActuatorConfiguration {
  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(MeterRegistry.class)
  @ConditionalOnBean(MeterRegistry.class)
  static final class WithMeters {
    @Bean
    WizardMeters wizardKitMeters(MeterRegistry registry) {
      return new WizardMeters(registry);
    }

    @Bean
    WizardCustomizer<?> wizardKitMetersCustomizer(WizardMeters meters) {
      return WizardCustomizer.ofAll().sessions(meters::attachTo);
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(HealthIndicator.class)
  static final class WithHealth {
    @Bean
    @ConditionalOnEnabledHealthIndicator("wizardkit")
    @ConditionalOnMissingBean(name = "wizardkitHealthIndicator")
    HealthIndicator wizardkitHealthIndicator(DraftStore drafts, FileStore files) {
      return new StoreHealth(drafts, files);
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass({Endpoint.class, ConditionalOnAvailableEndpoint.class})
  static final class WithEndpoint {
    @Bean
    @ConditionalOnAvailableEndpoint
    WizardsEndpoint wizardKitEndpoint(Wizards wizards) {
      return new WizardsEndpoint(wizards);
    }
  }
}
