package dev.wizardkit.forms.web.internal.identity;

import dev.wizardkit.forms.internal.VisitorNames;
import dev.wizardkit.forms.web.internal.http.RequestData;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Someone who is not signed in, known by a random cookie. A browser may hold back the cookie that
 * it has, so the one that it gets then has another name and replaces nothing.
 */
public final class Visitor {
  /** In the order in which they count. */
  private enum Cookie {
    OWNER("owner", 365),
    /** For pages in a frame. */
    FRAMED("framed", 365),
    /** For a post from another site, until the next request shows whether there is another. */
    GUEST("guest", 1);

    final String word;
    final int days;

    Cookie(String word, int days) {
      this.word = word;
      this.days = days;
    }
  }

  private final Cookies cookies;
  private final List<String> sent = new ArrayList<>();
  private final String token;
  private final Cookie cookie;
  private final boolean lacksCookie;
  private @Nullable String name;

  public Visitor(Cookies cookies, boolean postsFromOtherSite) {
    Cookie first = null;
    for (Cookie each : Cookie.values()) {
      for (String value : cookies.values(each.word)) {
        if (RandomTokens.isToken(value)) {
          sent.add(value);
          break;
        }
      }
      first = first == null && !sent.isEmpty() ? each : first;
    }
    this.cookies = cookies;
    this.token = sent.isEmpty() ? RandomTokens.next() : sent.get(0);
    if (first != null && first != Cookie.GUEST) {
      this.cookie = first;
    } else if (cookies.inFrame()) {
      this.cookie = Cookie.FRAMED;
    } else {
      this.cookie = first == null && postsFromOtherSite ? Cookie.GUEST : Cookie.OWNER;
    }
    this.lacksCookie = cookie != first;
  }

  /** The name of the cookie outside frames. */
  public static String cookieName(RequestData request) {
    return new Cookies(request, false).fullName(Cookie.OWNER.word);
  }

  /** Whether the request came with no cookie at all. */
  public boolean isNew() {
    return sent.isEmpty();
  }

  /** Whether the browser has yet to get {@link #cookie()}. */
  public boolean lacksCookie() {
    return lacksCookie;
  }

  public String name() {
    if (name == null) {
      name = nameOf(token);
    }
    return name;
  }

  /** How many different cookies came with the request. */
  public int sentCount() {
    return sent.size() < 2 ? sent.size() : Set.copyOf(sent).size();
  }

  /** The names of all the cookies that came with the request. */
  public List<String> sentNames() {
    return sent.stream().distinct().map(Visitor::nameOf).toList();
  }

  public String cookie() {
    return cookies.header(
        cookie.word, token, Duration.ofDays(cookie.days), cookie == Cookie.FRAMED);
  }

  /** A digest, so that reading the store gives nobody a cookie, and no cookie names a user. */
  private static String nameOf(String token) {
    return VisitorNames.of(RandomTokens.digest(token));
  }
}
