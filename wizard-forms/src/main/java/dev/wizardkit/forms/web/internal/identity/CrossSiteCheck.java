package dev.wizardkit.forms.web.internal.identity;

import dev.wizardkit.forms.web.internal.http.Problem;
import dev.wizardkit.forms.web.internal.http.RequestData;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Refuses what a browser says another site made it send. Other clients say nothing, and pass. */
public record CrossSiteCheck(Set<String> trusted) {
  private static final Pattern ORIGIN = Pattern.compile("https?://([^/?#@*\\s]+)");

  public static CrossSiteCheck trusting(List<String> origins) {
    for (String origin : origins) {
      if (!ORIGIN.matcher(origin).matches()) {
        throw new IllegalArgumentException(
            "An origin looks like https://app.example.com, without a path; not " + origin);
      }
    }
    return new CrossSiteCheck(Set.copyOf(origins));
  }

  public void check(RequestData request) {
    if (!request.isRead() && !allows(request)) {
      throw new Problem(Problem.Type.FORBIDDEN, "The request came from another site.");
    }
  }

  private boolean allows(RequestData request) {
    String site = request.header("sec-fetch-site");
    String from = request.header(request.header("origin").isEmpty() ? "referer" : "origin");
    Matcher origin = ORIGIN.matcher(from);
    boolean known = origin.lookingAt();
    if (known && trusted.contains(origin.group())) {
      return true;
    }
    if (!site.isEmpty()) {
      return site.equals("same-origin") || site.equals("none");
    }
    return from.isEmpty() || (known && host(origin.group(1)).equals(host(request.header("host"))));
  }

  private static String host(String authority) {
    return authority.toLowerCase(Locale.ROOT).replaceFirst(":(80|443)$", "");
  }
}
