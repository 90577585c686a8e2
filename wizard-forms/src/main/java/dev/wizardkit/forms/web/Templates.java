package dev.wizardkit.forms.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.mustachejava.DefaultMustacheFactory;
import com.github.mustachejava.Mustache;
import com.github.mustachejava.MustacheResolver;
import com.github.mustachejava.reflect.SimpleObjectHandler;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The compiled Mustache templates. Thread-safe. */
final class Templates {
  private final Mustache layout;
  private final List<String> stylesheets;

  Templates(Map<String, String> replacements, List<String> stylesheets) {
    Map<String, String> sources = Map.copyOf(replacements);
    Set<String> unused = ConcurrentHashMap.newKeySet();
    unused.addAll(sources.keySet());
    DefaultMustacheFactory factory =
        new Factory(
            name -> {
              unused.remove(name);
              String source = sources.containsKey(name) ? sources.get(name) : builtIn(name);
              return source == null ? null : new StringReader(source);
            });
    try {
      this.layout = factory.compile("layout");
    } catch (RuntimeException e) {
      throw new IllegalArgumentException("A template cannot be compiled: " + e.getMessage(), e);
    }
    if (!unused.isEmpty()) {
      throw new IllegalArgumentException(
          "No template includes "
              + unused
              + ". The built-in ones are layout, header, step, field, notes, progress, review, answer and"
              + " message");
    }
    this.stylesheets = List.copyOf(stylesheets);
  }

  WebResponse response(Exchange exchange, int status, Page page) {
    return new WebResponse(status, page, () -> render(exchange, page))
        .with("Content-Type", "text/html;charset=utf-8")
        .with("Content-Language", page.locale().toLanguageTag())
        .with("Content-Security-Policy", exchange.site.contentSecurityPolicy());
  }

  private InputStream render(Exchange exchange, Page page) {
    List<String> allSheets = new ArrayList<>(stylesheets);
    allSheets.add(0, exchange.urls.base() + Assets.STYLESHEET.path());
    Model model =
        PageModel.of(page)
            .with("stylesheets", allSheets)
            .with("script", exchange.urls.base() + Assets.SCRIPT.path())
            .with("pageUrl", MessagePages.ownUrl(exchange))
            .with("app", exchange.request.attributes);
    StringWriter html = new StringWriter();
    layout.execute(html, model);
    return new ByteArrayInputStream(html.toString().getBytes(UTF_8));
  }

  private static @Nullable String builtIn(String name) {
    return Assets.resource(name + ".mustache");
  }

  /** Escapes for text and quoted attributes alone, so that URLs stay readable in the source. */
  private static final class Factory extends DefaultMustacheFactory {
    Factory(MustacheResolver resolver) {
      super(resolver);
      setObjectHandler(new MapsOnly());
    }

    @Override
    public void encode(String value, Writer writer) {
      try {
        writer.write(
            value
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;"));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** Without reflection, templates work on the module path and cannot call methods. */
  private static final class MapsOnly extends SimpleObjectHandler {
    @Override
    public @Nullable Object get(String name, @Nullable Object scope) {
      return scope instanceof Map<?, ?> map && map.containsKey(name) ? map.get(name) : NOT_FOUND;
    }
  }
}
