package dev.wizardkit.forms.web.internal.identity;

import dev.wizardkit.forms.web.internal.http.RequestData;
import java.time.Duration;
import java.util.stream.Stream;

/**
 * The wizard's cookies in one request. All are hidden from scripts, and shared by the wizards of a
 * host.
 *
 * @param inFrame whether the request loads a frame, and the application allows that
 */
public record Cookies(RequestData request, boolean inFrame) {
  public static Cookies of(RequestData request, boolean allowsFraming) {
    return new Cookies(
        request, allowsFraming && request.header("sec-fetch-dest").endsWith("frame"));
  }

  public Stream<String> values(String name) {
    String prefix = fullName(name) + "=";
    return Stream.of(request.header("cookie").split(";", -1))
        .map(String::strip)
        .filter(cookie -> cookie.startsWith(prefix))
        // Java's own CookieManager sends the value in quotes.
        .map(cookie -> cookie.substring(prefix.length()).replace("\"", ""));
  }

  /**
   * The value of a {@code Set-Cookie} header. In another site's frame, browsers keep only a
   * partitioned cookie.
   */
  public String header(String name, String value, Duration life, boolean partitioned) {
    String reach =
        partitioned ? "None; Secure; Partitioned" : request.secure() ? "Lax; Secure" : "Lax";
    return fullName(name)
        + "="
        + value
        + "; Path=/; Max-Age="
        + life.toSeconds()
        + "; HttpOnly; SameSite="
        + reach;
  }

  /** The prefix keeps a sibling domain from planting a cookie that it knows. */
  String fullName(String name) {
    return (request.secure() ? "__Host-wizardkit-" : "wizardkit-") + name;
  }
}
