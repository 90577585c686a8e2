package dev.wizardkit.forms.web.internal.identity;

import dev.wizardkit.forms.web.internal.http.Problem;
import dev.wizardkit.forms.web.internal.http.RequestData;
import dev.wizardkit.forms.web.internal.text.WebTexts;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Refuses what a browser says another site made it send. Other clients say nothing, and pass. */
public record CrossSiteCheck(Set<String> trusted) {
  private static final Pattern ORIGIN = Pattern.compile("https?://([^/?#@*\\s]+)");

  private static final Pattern FORWARDED_HOST = Pattern.compile("(?i)\\bhost=\"?([^;,\"\\s]+)");
  private static final System.Logger LOG =
      System.getLogger("dev.wizardkit.forms.web.WizardHandler");

  public static CrossSiteCheck trusting(List<String> origins) {
    return new CrossSiteCheck(Set.copyOf(checked(origins)));
  }

  /** The origins, if each is well formed. */
  public static List<String> checked(List<String> origins) {
    for (String origin : origins) {
      if (!ORIGIN.matcher(origin).matches()) {
        throw new IllegalArgumentException(
            "An origin looks like https://app.example.com, without a path; not " + origin);
      }
    }
    return origins;
  }

  public void check(RequestData request) {
    if (request.isRead() || isOwn(request)) {
      return;
    }
    String origin = originOf(request);
    if (origin != null && trusted.contains(origin)) {
      return;
    }
    if (origin == null || !request.header("sec-fetch-site").isEmpty()) {
      throw new Problem(Problem.Type.FORBIDDEN, "The request came from another site.");
    }
    // Over plain HTTP nothing tells another site from a proxy that has rewritten the header.
    String advice =
        "If that is this site behind a proxy, have the proxy pass on Host or set X-Forwarded-Host,"
            + " or add the origin to WizardHandler.Builder.trustedOrigins.";
    LOG.log(
        System.Logger.Level.WARNING,
        "A post from "
            + WebTexts.shorten(origin)
            + " to the host "
            + WebTexts.shorten(request.header("host"))
            + " was refused. "
            + advice);
    throw new Problem(Problem.Type.OTHER_ORIGIN, "The request came from another site. " + advice);
  }

  /** Whether a browser would have held back its {@code SameSite=Lax} cookies. */
  public static boolean isPostFromOtherSite(RequestData request) {
    return !request.isRead()
        && !isOwn(request)
        && !request.header("sec-fetch-site").equals("same-site");
  }

  /** The origin of the page that sent the request, if the browser names it. */
  public static @Nullable String originOf(RequestData request) {
    Matcher origin = ORIGIN.matcher(sender(request));
    return origin.lookingAt() ? origin.group() : null;
  }

  private static boolean isOwn(RequestData request) {
    String site = request.header("sec-fetch-site");
    if (!site.isEmpty()) {
      return site.equals("same-origin") || site.equals("none");
    }
    String sender = sender(request);
    if (sender.isEmpty()) {
      return true;
    }
    Matcher origin = ORIGIN.matcher(sender);
    return origin.lookingAt() && ownHosts(request).anyMatch(host(origin.group(1))::equals);
  }

  private static String sender(RequestData request) {
    return request.header(request.header("origin").isEmpty() ? "referer" : "origin");
  }

  /** A proxy's headers can be believed here, since no other site can make a browser send them. */
  private static Stream<String> ownHosts(RequestData request) {
    Matcher forwarded = FORWARDED_HOST.matcher(request.header("forwarded"));
    return Stream.of(
            request.header("host"),
            request.header("x-forwarded-host").split(",", -1)[0].strip(),
            forwarded.find() ? forwarded.group(1) : "")
        .filter(each -> !each.isEmpty())
        .map(CrossSiteCheck::host);
  }

  private static String host(String authority) {
    return authority.toLowerCase(Locale.ROOT).replaceFirst(":(80|443)$", "");
  }
}
