package dev.wizardkit.forms.web;

import dev.wizardkit.forms.web.internal.http.ResponseData;
import dev.wizardkit.forms.web.internal.page.PageResponse;
import java.io.InputStream;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;

/**
 * A handler's answer. Send its status and headers, and then either its body or, if it has a page,
 * your own rendering of that.
 */
public final class WebResponse {
  private final ResponseData data;

  WebResponse(ResponseData data) {
    this.data = data;
  }

  /** The HTTP status. */
  public int status() {
    return data.status;
  }

  /** The headers, with the visitor's cookie. Those of a page state no length. */
  public Map<String, String> headers() {
    return Collections.unmodifiableMap(data.headers);
  }

  /** What to show, if the answer is a page. */
  public Optional<Page> page() {
    return data instanceof PageResponse r ? Optional.of(new Page(r.page)) : Optional.empty();
  }

  /** The content; for a page, the templates' HTML. Ask for it once, and close it. */
  public InputStream body() {
    return data.body.get();
  }
}
