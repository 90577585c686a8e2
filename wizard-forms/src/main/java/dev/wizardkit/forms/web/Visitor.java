package dev.wizardkit.forms.web;

import java.util.stream.Stream;

/** Someone who is not signed in, known by a random cookie. */
record Visitor(String token, boolean isNew, boolean secure) {
  private static final String COOKIE = "wizardkit-owner";

  static Visitor of(WebRequest request) {
    String prefix = cookieName(request.secure) + "=";
    return Stream.of(request.header("cookie").split(";", -1))
        .map(String::strip)
        .filter(cookie -> cookie.startsWith(prefix))
        // Java's own CookieManager sends the value in quotes.
        .map(cookie -> cookie.substring(prefix.length()).replace("\"", ""))
        .filter(Tokens::isToken)
        .findFirst()
        .map(token -> new Visitor(token, false, request.secure))
        .orElseGet(() -> new Visitor(Tokens.next(), true, request.secure));
  }

  /** A digest, so that reading the store gives nobody a cookie, and no cookie names a user. */
  String name() {
    return "visitor:" + Tokens.digest(token);
  }

  String cookie() {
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
