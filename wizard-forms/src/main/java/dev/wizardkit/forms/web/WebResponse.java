package dev.wizardkit.forms.web;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A handler's answer. Send its status and headers, and then either its body or, if it has a page,
 * your own rendering of that.
 */
public final class WebResponse {
  private final int status;
  private final Map<String, String> headers = new LinkedHashMap<>();
  private final @Nullable Page page;
  private final Supplier<InputStream> body;

  WebResponse(int status, @Nullable Page page, Supplier<InputStream> body) {
    this.status = status;
    this.page = page;
    this.body = body;
    headers.put("Cache-Control", "no-store");
    headers.put("X-Content-Type-Options", "nosniff");
    // Under no-referrer, browsers would post with the origin "null".
    headers.put("Referrer-Policy", "same-origin");
  }

  static WebResponse empty(int status) {
    return new WebResponse(status, null, InputStream::nullInputStream);
  }

  static WebResponse of(int status, String contentType, byte[] content) {
    return new WebResponse(status, null, () -> new ByteArrayInputStream(content))
        .with("Content-Type", contentType)
        .with("Content-Length", Integer.toString(content.length));
  }

  static WebResponse redirect(String url) {
    return empty(303).with("Location", url);
  }

  /** Sets a header, unless the value is empty. */
  WebResponse with(String header, String value) {
    if (!value.isEmpty()) {
      headers.put(header, value);
    }
    return this;
  }

  /** The HTTP status. */
  public int status() {
    return status;
  }

  /** The headers, with the visitor's cookie. Those of a page state no length. */
  public Map<String, String> headers() {
    return Collections.unmodifiableMap(headers);
  }

  /** What to show, if the answer is a page. */
  public Optional<Page> page() {
    return Optional.ofNullable(page);
  }

  /** The content; for a page, the templates' HTML. Ask for it once, and close it. */
  public InputStream body() {
    return body.get();
  }
}
