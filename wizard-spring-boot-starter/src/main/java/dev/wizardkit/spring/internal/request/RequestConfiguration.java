package dev.wizardkit.spring.internal.request;

import dev.wizardkit.spring.internal.settings.WizardKitProperties;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.access.hierarchicalroles.NullRoleHierarchy;
import org.springframework.security.access.hierarchicalroles.RoleHierarchy;
import org.springframework.security.config.core.GrantedAuthorityDefaults;
import org.springframework.security.core.Authentication;

/** The locale and the roles. The servlet itself takes the principal and the CSRF token. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
public final class RequestConfiguration {
  @Bean
  RequestCustomizer wizardKitLocale(BeanFactory beans, WizardKitProperties properties) {
    return new ResolvedLocale(beans, properties.locales());
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass({Authentication.class, GrantedAuthorityDefaults.class})
  static final class WithSecurity {
    @Bean
    RequestCustomizer wizardKitRoles(
        ObjectProvider<RoleHierarchy> hierarchy,
        ObjectProvider<GrantedAuthorityDefaults> defaults) {
      return new SecurityRoles(
          hierarchy.getIfUnique(NullRoleHierarchy::new),
          defaults.getIfUnique(() -> new GrantedAuthorityDefaults("ROLE_")).getRolePrefix());
    }
  }
}
