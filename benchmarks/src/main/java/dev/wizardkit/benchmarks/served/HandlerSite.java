package dev.wizardkit.benchmarks.served;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wizardkit.forms.web.WebRequest;
import dev.wizardkit.forms.web.WebResponse;
import dev.wizardkit.forms.web.WizardHandler;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A handler without a container. It adds up what its requests cost, with their rendering. */
final class HandlerSite implements Site {
  static final String MOUNT = "/form";

  private final WizardHandler handler;
  private final ByteArrayOutputStream html = new ByteArrayOutputStream();
  private Cost spent = Cost.NONE;

  HandlerSite(WizardHandler handler) {
    this.handler = handler;
  }

  Cost spent() {
    return spent;
  }

  @Override
  public Reply send(String path, String cookie, @Nullable String form) throws IOException {
    URI url = URI.create(path);
    String inside = url.getPath().substring(MOUNT.length());
    InputStream posted = form == null ? null : new ByteArrayInputStream(form.getBytes(UTF_8));
    html.reset();

    Cost before = Cost.of(Thread.currentThread());
    WebRequest.Builder request =
        WebRequest.builder(posted == null ? "GET" : "POST", MOUNT, inside)
            .query(url.getRawQuery())
            .header("Accept-Language", Browser.LANGUAGES)
            .header("Cookie", cookie);
    if (posted != null) {
      request.header("Content-Type", Browser.FORM_TYPE).body(posted);
    }
    WebResponse response = handler.pages(request.build());
    try (InputStream body = response.body()) {
      body.transferTo(html);
    }
    spent = spent.plus(Cost.of(Thread.currentThread()).minus(before));

    Map<String, String> headers = response.headers();
    return new Reply(
        response.status(),
        headers.get("Location"),
        headers.get("Set-Cookie"),
        html.toString(UTF_8),
        -1);
  }
}
