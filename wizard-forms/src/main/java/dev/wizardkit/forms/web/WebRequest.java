package dev.wizardkit.forms.web;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.forms.drafts.Actor;
import dev.wizardkit.forms.web.internal.http.IncomingFile;
import dev.wizardkit.forms.web.internal.http.ParsedForm;
import dev.wizardkit.forms.web.internal.http.RequestData;
import dev.wizardkit.forms.web.internal.http.RequestHeaders;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** An HTTP request in no framework's terms. It is for one call of a {@link WizardHandler}. */
public final class WebRequest {
  final RequestData data;

  private WebRequest(RequestData data) {
    this.data = data;
  }

  /**
   * Starts a request.
   *
   * @param method such as {@code GET}
   * @param basePath where the wizard is mounted as the browser sees it, such as {@code
   *     /shop/signup}
   * @param path the rest of the URL's path, which may be empty
   */
  public static Builder builder(String method, String basePath, String path) {
    return new Builder(method, basePath, path);
  }

  /** Collects a request's parts. Not thread-safe. */
  public static final class Builder {
    private final String method;
    private final String path;
    private final RequestHeaders headers = new RequestHeaders();
    private final Map<String, String> tokens = new HashMap<>();
    private final Map<String, Object> attributes = new HashMap<>();
    private final List<IncomingFile> parsedFiles = new ArrayList<>();
    private String basePath;
    private String query = "";
    private boolean secure;
    private InputStream body = InputStream.nullInputStream();
    private @Nullable Map<String, List<String>> parsedFields;
    private Supplier<ParsedForm> formIfBodyIsSpent = () -> new ParsedForm(Map.of(), List.of());
    private @Nullable String user;
    private @Nullable String client;
    private Function<Actor, Actor> actor = Function.identity();
    private @Nullable Locale locale;
    private @Nullable Locale defaultLocale;

    private Builder(String method, String basePath, String path) {
      this.method = method.toUpperCase(Locale.ROOT);
      this.basePath = requireNonNull(basePath, "basePath");
      this.path = requireNonNull(path, "path");
    }

    /** Changes where links lead, for a proxy that puts a prefix before the path. */
    public Builder basePath(String newBasePath) {
      basePath = requireNonNull(newBasePath, "basePath");
      return this;
    }

    /** The query string as it came, without the question mark; null for none. */
    public Builder query(@Nullable String encoded) {
      query = encoded == null ? "" : encoded;
      return this;
    }

    /** Adds a header. Hand over all of them: the refusal of cross-site posts depends on them. */
    public Builder header(String name, String value) {
      headers.add(name, value);
      return this;
    }

    Builder headersFrom(Function<String, @Nullable Enumeration<String>> container) {
      headers.readFrom(container);
      return this;
    }

    /** Whether the browser uses HTTPS, which makes the visitor's cookie {@code Secure}. */
    public Builder secure(boolean https) {
      secure = https;
      return this;
    }

    /** The unread body. The handler does not close it. */
    public Builder body(InputStream unread) {
      body = requireNonNull(unread, "body");
      return this;
    }

    Builder formIfBodyIsSpent(Supplier<ParsedForm> form) {
      formIfBodyIsSpent = form;
      return this;
    }

    /** A form's fields, in place of the body, if the framework has already read that. */
    public Builder form(Map<String, List<String>> fields) {
      parsedFields = Map.copyOf(fields);
      return this;
    }

    /**
     * Adds a file to the {@link #form}.
     *
     * @param content opens the file; called at most once, and the handler closes the stream
     */
    public Builder file(
        String field,
        String fileName,
        @Nullable String contentType,
        long size,
        Callable<InputStream> content) {
      parsedFiles.add(
          new IncomingFile(
              field, fileName, Objects.toString(contentType, ""), size, requireNonNull(content)));
      return this;
    }

    /** Who is signed in, and owns the drafts. With null, the default, a random cookie does. */
    public Builder user(@Nullable String name) {
      user = name;
      return this;
    }

    /**
     * The key by which {@link WizardHandler.Builder#limitStarts} counts, such as an address or an
     * account. The servlet gives the remote address. Requests without one share a count.
     */
    public Builder client(@Nullable String key) {
      client = key;
      return this;
    }

    /**
     * Gives the user or visitor a tenant or roles, or puts another actor in their place. Each call
     * builds on the one before.
     */
    public Builder actor(UnaryOperator<Actor> change) {
      actor = actor.andThen(requireNonNull(change, "change"));
      return this;
    }

    /** The locale, in place of the one that {@code Accept-Language} or {@code ?lang=} chooses. */
    public Builder locale(Locale chosen) {
      locale = requireNonNull(chosen, "locale");
      return this;
    }

    /**
     * The locale in place of {@code Accept-Language}, until the user picks one with {@code ?lang=}.
     */
    public Builder defaultLocale(Locale chosen) {
      defaultLocale = requireNonNull(chosen, "locale");
      return this;
    }

    /**
     * A token that the application's own CSRF filter wants back with each form. It is a hidden
     * field, and never in a URL: see {@link MultipartTokenFilter} for forms with files.
     */
    public Builder csrfToken(String parameter, String token) {
      tokens.put(parameter, token);
      return this;
    }

    /** A text, boolean, map or list for replaced templates, which find it as {@code app.NAME}. */
    public Builder attribute(String name, Object value) {
      attributes.put(name, value);
      return this;
    }

    /** The request. */
    public WebRequest build() {
      ParsedForm form =
          parsedFields == null ? null : new ParsedForm(parsedFields, List.copyOf(parsedFiles));
      return new WebRequest(
          new RequestData(
              method,
              basePath,
              segments(),
              query,
              secure,
              headers.copy(),
              body,
              form,
              formIfBodyIsSpent,
              user,
              client,
              actor,
              locale,
              defaultLocale,
              tokens.isEmpty() ? Map.of() : Map.copyOf(tokens),
              attributes.isEmpty() ? Map.of() : Map.copyOf(attributes)));
    }

    private List<String> segments() {
      List<String> segments = new ArrayList<>();
      for (int start = 0, end; start < path.length(); start = end + 1) {
        int slash = path.indexOf('/', start);
        end = slash < 0 ? path.length() : slash;
        if (end > start) {
          segments.add(path.substring(start, end));
        }
      }
      return Collections.unmodifiableList(segments);
    }
  }
}
