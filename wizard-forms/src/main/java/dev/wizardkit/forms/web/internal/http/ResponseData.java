package dev.wizardkit.forms.web.internal.http;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** A response while it is put together. */
public class ResponseData {
  public final int status;
  public final Map<String, String> headers = new LinkedHashMap<>();
  public Supplier<InputStream> body;

  public ResponseData(int status, Supplier<InputStream> body) {
    this.status = status;
    this.body = body;
    headers.put("Cache-Control", "no-store");
    headers.put("X-Content-Type-Options", "nosniff");
    // Under no-referrer, browsers would post with the origin "null".
    headers.put("Referrer-Policy", "same-origin");
  }

  public static ResponseData empty(int status) {
    return new ResponseData(status, InputStream::nullInputStream);
  }

  public static ResponseData of(int status, String contentType, byte[] content) {
    return new ResponseData(status, () -> new ByteArrayInputStream(content))
        .with("Content-Type", contentType)
        .with("Content-Length", Integer.toString(content.length));
  }

  public static ResponseData redirect(String url) {
    return empty(303).with("Location", url);
  }

  /** For an address that holds a token: not even the own stylesheet is told of it. */
  public ResponseData withoutReferrer() {
    return with("Referrer-Policy", "strict-origin");
  }

  /** Sets a header, unless the value is empty. */
  public ResponseData with(String header, String value) {
    if (!value.isEmpty()) {
      headers.put(header, value);
    }
    return this;
  }
}
