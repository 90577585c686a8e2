package dev.wizardkit.forms.web.internal.api;

import dev.wizardkit.forms.web.internal.context.RequestContext;
import dev.wizardkit.forms.web.internal.http.Problem;
import dev.wizardkit.forms.web.internal.http.Urls;
import dev.wizardkit.forms.web.internal.page.Notice;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The client's own page, to which a return from a detour leads. It travels in the return address,
 * so that a late return finds it too. Anyone can write that, so it must be on a site of our own.
 */
record ClientPage(String url) {
  private static final Pattern ADDRESS =
      Pattern.compile("(https?://[^/]+)?/(?!/)[!-~&&[^\\\\]]{0,500}");

  static ClientPage of(RequestContext context, String url) {
    Matcher address = ADDRESS.matcher(url);
    if (!address.matches()
        || (address.group(1) != null
            && !context.settings.crossSite().trusted().contains(address.group(1)))) {
      throw Problem.badRequest(
          "A detour's \"target\" is the page to come back to: a path such as /checkout, or an address"
              + " on one of the trusted origins, in up to 500 URL-encoded characters.");
    }
    return new ClientPage(url);
  }

  String withNotice(@Nullable Notice notice) {
    int end = url.contains("#") ? url.indexOf('#') : url.length();
    return notice == null
        ? url
        : Urls.replacingParameter(url.substring(0, end), "notice", notice.word())
            + url.substring(end);
  }
}
