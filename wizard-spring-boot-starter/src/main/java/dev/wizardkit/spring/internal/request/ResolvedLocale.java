package dev.wizardkit.spring.internal.request;

import dev.wizardkit.forms.web.WebRequest;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.servlet.i18n.AcceptHeaderLocaleResolver;

/**
 * Takes the locale from the application's resolver, so that the wizard speaks as its other pages
 * do.
 */
final class ResolvedLocale implements RequestCustomizer {
  private static final String BEAN = DispatcherServlet.LOCALE_RESOLVER_BEAN_NAME;

  /** A client may name any locale, and caches by locale must stay small. */
  private static final Set<Locale> KNOWN = Set.copyOf(List.of(Locale.getAvailableLocales()));

  private final SingletonSupplier<Optional<LocaleResolver>> resolver;
  private final List<Locale> offered;

  ResolvedLocale(BeanFactory beans, List<Locale> offered) {
    // Spring MVC's beans cannot be made while the servlets are being registered.
    this.resolver =
        SingletonSupplier.of(
            () ->
                beans.containsBean(BEAN)
                    ? Optional.of(beans.getBean(BEAN, LocaleResolver.class))
                    : Optional.empty());
    this.offered = offered;
  }

  @Override
  public void customize(HttpServletRequest http, WebRequest.Builder request) {
    resolver
        .obtain()
        .filter(each -> !onlyRepeatsTheBrowser(each, http))
        .map(each -> each.resolveLocale(http))
        .flatMap(this::usable)
        .ifPresent(request::defaultLocale);
  }

  /** The handler then chooses better: it tries each of the browser's languages against its own. */
  private static boolean onlyRepeatsTheBrowser(LocaleResolver resolver, HttpServletRequest http) {
    return resolver instanceof AcceptHeaderLocaleResolver byHeader
        && byHeader.getSupportedLocales().isEmpty()
        && byHeader.resolveLocale(http).equals(http.getLocale());
  }

  private Optional<Locale> usable(Locale resolved) {
    if (offered.contains(resolved)) {
      return Optional.of(resolved);
    }
    Optional<Locale> known =
        Stream.of(resolved, Locale.forLanguageTag(resolved.getLanguage()))
            .filter(each -> !each.getLanguage().isEmpty() && KNOWN.contains(each))
            .findFirst();
    return offered.isEmpty()
        ? known
        : offered.stream()
            .filter(each -> each.getLanguage().equals(resolved.getLanguage()))
            .findFirst()
            .map(each -> each.getCountry().isEmpty() ? known.orElse(each) : each);
  }
}
