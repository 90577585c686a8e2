package dev.wizardkit.forms.web.internal.http;

import java.util.Enumeration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A request's headers: the container's, and then those that the application has added. A browser
 * sends many that no handler reads, so the container is asked for each only when it is needed.
 */
public final class RequestHeaders {
  private final Map<String, String> added = new HashMap<>();
  private final Map<String, String> known = new HashMap<>();
  private Function<String, @Nullable Enumeration<String>> container = name -> null;

  public void readFrom(Function<String, @Nullable Enumeration<String>> valuesByName) {
    container = valuesByName;
  }

  public void add(String name, String value) {
    String key = name.toLowerCase(Locale.ROOT);
    added.merge(key, value, (before, next) -> join(key, before, next));
  }

  public RequestHeaders copy() {
    RequestHeaders copy = new RequestHeaders();
    copy.added.putAll(added);
    copy.container = container;
    return copy;
  }

  /** All values of the header with this name in lower case, or the empty string. */
  String get(String name) {
    String value = known.get(name);
    if (value == null) {
      Enumeration<String> sent = container.apply(name);
      while (sent != null && sent.hasMoreElements()) {
        value = join(name, value, sent.nextElement());
      }
      String more = added.get(name);
      value = more != null ? join(name, value, more) : value != null ? value : "";
      known.put(name, value);
    }
    return value;
  }

  private static String join(String name, @Nullable String before, String next) {
    return before == null ? next : before + (name.equals("cookie") ? "; " : ", ") + next;
  }
}
