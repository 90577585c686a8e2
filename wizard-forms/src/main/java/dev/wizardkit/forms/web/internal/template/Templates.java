package dev.wizardkit.forms.web.internal.template;

import com.github.mustachejava.MustacheResolver;
import dev.wizardkit.forms.web.internal.context.RequestContext;
import dev.wizardkit.forms.web.internal.http.ResponseBuffer;
import dev.wizardkit.forms.web.internal.http.ResponseData;
import dev.wizardkit.forms.web.internal.page.PageContent;
import dev.wizardkit.forms.web.internal.page.PageResponse;
import dev.wizardkit.forms.web.internal.text.TemplateValues;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The compiled Mustache templates. Thread-safe. */
public final class Templates {

  private final TemplateTag[] layout;
  private final List<String> stylesheets;
  private final String policy;
  private final Set<String> included = ConcurrentHashMap.newKeySet();

  public Templates(Map<String, String> replacements, List<String> stylesheets, String policy) {
    Map<String, String> sources = Map.copyOf(replacements);
    Set<String> unused = ConcurrentHashMap.newKeySet();
    unused.addAll(sources.keySet());
    MustacheResolver resolver =
        name -> {
          unused.remove(name);
          included.add(name);
          String source =
              sources.containsKey(name) ? sources.get(name) : Assets.resource(name + ".mustache");
          return source == null ? null : new StringReader(source);
        };
    try {
      this.layout = TemplateCompiler.compile("layout", resolver);
    } catch (RuntimeException e) {
      throw new IllegalArgumentException("A template cannot be compiled: " + e.getMessage(), e);
    }
    if (!unused.isEmpty()) {
      throw new IllegalArgumentException(
          "No template includes "
              + unused
              + ". The built-in ones are layout, header, step, field, label, notes, date, count, progress, hub, review, answer and"
              + " message");
    }
    this.stylesheets = List.copyOf(stylesheets);
    this.policy = policy;
  }

  public ResponseData fill(PageResponse response, RequestContext context) {
    response.body = () -> render(context, response.page);
    return response
        .with("Content-Type", "text/html;charset=utf-8")
        .with("Content-Language", response.page.texts.locale().toLanguageTag())
        .with("Content-Security-Policy", policy);
  }

  private InputStream render(RequestContext context, PageContent page) {
    List<String> allSheets = new ArrayList<>(stylesheets);
    allSheets.add(0, context.urls.base() + Assets.STYLESHEET.path());
    TemplateValues model =
        PageModel.of(page, included.contains("hub"), context::ownUrl)
            .with("stylesheets", allSheets)
            .with("script", context.urls.base() + Assets.SCRIPT.path())
            .with("languages", LanguageSwitch.of(context, page))
            .with("app", context.request.attributes());
    ResponseBuffer html = new ResponseBuffer();
    try {
      Rendering.write(layout, model, html);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return html.content();
  }
}
