package dev.wizardkit.forms.web.internal.identity;

import dev.wizardkit.forms.web.internal.http.RequestData;
import java.util.stream.Stream;

/** Someone who is not signed in, known by a random cookie. */
public record Visitor(String token, boolean isNew, boolean secure) {
  private static final String COOKIE = "wizardkit-owner";

  public static Visitor of(RequestData request) {
    String prefix = cookieName(request.secure()) + "=";
    return Stream.of(request.header("cookie").split(";", -1))
        .map(String::strip)
        .filter(cookie -> cookie.startsWith(prefix))
        // Java's own CookieManager sends the value in quotes.
        .map(cookie -> cookie.substring(prefix.length()).replace("\"", ""))
        .filter(RandomTokens::isToken)
        .findFirst()
        .map(token -> new Visitor(token, false, request.secure()))
        .orElseGet(() -> new Visitor(RandomTokens.next(), true, request.secure()));
  }

  /** A digest, so that reading the store gives nobody a cookie, and no cookie names a user. */
  public String name() {
    return "visitor:" + RandomTokens.digest(token);
  }

  public String cookie() {
    return cookieName(secure)
        + "="
        + token
        + "; Path=/; Max-Age=31536000; HttpOnly; SameSite=Lax"
        + (secure ? "; Secure" : "");
  }

  /** The prefix keeps a sibling domain from planting a cookie that it knows. */
  private static String cookieName(boolean secure) {
    return secure ? "__Host-" + COOKIE : COOKIE;
  }
}
