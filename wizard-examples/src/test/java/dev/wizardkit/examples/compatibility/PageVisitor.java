package dev.wizardkit.examples.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.forms.web.WebRequest;
import dev.wizardkit.forms.web.WebResponse;
import dev.wizardkit.forms.web.WizardHandler;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.FormElement;

/** Reads a handler's pages, and posts what their forms hold, as a browser without scripts does. */
public final class PageVisitor {
  private static final String BASE = "/form";

  private final WizardHandler handler;
  private final Consumer<Document> seen;
  private final Map<String, String> cookies = new LinkedHashMap<>();
  private Document page;

  public PageVisitor(WizardHandler handler, Consumer<Document> seen) {
    this.handler = handler;
    this.seen = seen;
    send("GET", BASE, request -> {});
  }

  void open(String path) {
    send("GET", BASE + path, request -> {});
  }

  public Document page() {
    return page;
  }

  public String step() {
    return page.select("html").attr("data-step");
  }

  /** Presses the main button, or the first one where there is none. */
  public void proceed() {
    press(page.select(".wk-primary").isEmpty() ? "#wk-actions button" : ".wk-primary");
  }

  public void press(String button) {
    press(button, request -> {});
  }

  public void upload(String field, String fileName) {
    String picker = "input[type=file][name=" + field + "]";
    byte[] content = ExampleRun.RECEIPT;
    press(
        picker + " ~ button",
        request ->
            request.file(
                field,
                fileName,
                "application/pdf",
                content.length,
                () -> new ByteArrayInputStream(content)));
  }

  private void press(String selector, Consumer<WebRequest.Builder> more) {
    Element button = page.expectFirst(selector);
    // A parsed form remembers controls that have been replaced since.
    FormElement form = (FormElement) page.expectFirst("#wk-form").clone();
    Map<String, List<String>> fields = new LinkedHashMap<>();
    form.select("input[type=submit], input[type=file], fieldset[disabled] [name]")
        .attr("disabled", "");
    form.formData()
        .forEach(
            field ->
                fields.computeIfAbsent(field.key(), k -> new ArrayList<>()).add(field.value()));
    fields.put(button.attr("name"), List.of(button.val()));
    send("POST", form.attr("action"), more.andThen(request -> request.form(fields)));
  }

  private void send(String method, String url, Consumer<WebRequest.Builder> more) {
    URI address = URI.create(url);
    WebRequest.Builder request =
        WebRequest.builder(method, BASE, address.getPath().substring(BASE.length()))
            .query(address.getRawQuery())
            .header("Cookie", String.join("; ", cookies.values()))
            .header("Sec-Fetch-Site", "same-origin")
            .locale(Locale.ENGLISH);
    more.accept(request);
    WebResponse response = handler.pages(request.build());
    String cookie = response.headers().get("Set-Cookie");
    if (cookie != null) {
      cookies.put(cookie.substring(0, cookie.indexOf('=')), cookie.split(";", 2)[0]);
    }
    if (response.headers().containsKey("Location")) {
      send("GET", response.headers().get("Location"), next -> {});
      return;
    }
    try {
      page = Jsoup.parse(response.body(), UTF_8.name(), "http://localhost");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    assertThat(response.status()).as(page.text()).isIn(200, 422);
    seen.accept(page);
  }
}
