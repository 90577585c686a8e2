package dev.wizardkit.spring.internal.request;

import dev.wizardkit.forms.web.WebRequest;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Objects;
import org.springframework.security.access.hierarchicalroles.RoleHierarchy;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.GrantedAuthority;

/** Gives the actor the roles for which Spring Security's {@code hasRole} holds. */
record SecurityRoles(RoleHierarchy hierarchy, String prefix) implements RequestCustomizer {
  @Override
  public void customize(HttpServletRequest http, WebRequest.Builder request) {
    if (http.getUserPrincipal() instanceof Authentication user) {
      String[] roles =
          hierarchy.getReachableGrantedAuthorities(user.getAuthorities()).stream()
              .map(GrantedAuthority::getAuthority)
              .filter(Objects::nonNull)
              .filter(authority -> authority.startsWith(prefix))
              .map(authority -> authority.substring(prefix.length()))
              .toArray(String[]::new);
      request.actor(actor -> actor.withRoles(roles));
    }
  }
}
