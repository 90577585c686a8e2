package dev.wizardkit.forms.web.internal.identity;

import dev.wizardkit.forms.web.internal.http.RequestData;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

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

  public List<String> values(String name) {
    String header = request.header("cookie");
    if (!header.contains(name)) {
      return List.of();
    }
    String prefix = fullName(name) + "=";
    List<String> values = new ArrayList<>();
    for (String each : header.split(";", -1)) {
      String cookie = each.strip();
      if (cookie.startsWith(prefix)) {
        // Java's own CookieManager sends the value in quotes.
        values.add(cookie.substring(prefix.length()).replace("\"", ""));
      }
    }
    return values;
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
