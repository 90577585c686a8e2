package dev.wizardkit.forms.web.internal.http;

import dev.wizardkit.forms.drafts.Actor;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the application put into a request's builder. */
public record RequestData(
    String method,
    String basePath,
    List<String> segments,
    String query,
    boolean secure,
    RequestHeaders headers,
    InputStream body,
    @Nullable ParsedForm form,
    Supplier<ParsedForm> formIfBodyIsSpent,
    @Nullable String user,
    @Nullable String client,
    Function<Actor, Actor> actor,
    @Nullable Locale locale,
    @Nullable Locale defaultLocale,
    Map<String, String> tokens,
    Map<String, Object> attributes) {
  /** The header with this name in lower case, or the empty string. */
  public String header(String name) {
    return headers.get(name);
  }

  public boolean isRead() {
    return method.equals("GET") || method.equals("HEAD");
  }
}
