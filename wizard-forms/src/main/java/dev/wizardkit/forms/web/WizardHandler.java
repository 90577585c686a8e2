package dev.wizardkit.forms.web;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.forms.binding.Binder;
import dev.wizardkit.forms.drafts.Actor;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.web.internal.api.JsonApi;
import dev.wizardkit.forms.web.internal.body.BodyLimits;
import dev.wizardkit.forms.web.internal.context.HandlerSettings;
import dev.wizardkit.forms.web.internal.identity.CrossSiteCheck;
import dev.wizardkit.forms.web.internal.routing.PageRouter;
import dev.wizardkit.forms.web.internal.template.Templates;
import dev.wizardkit.forms.web.internal.text.Languages;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Answers the HTTP requests of one wizard, as pages or as JSON, in any framework. Calls block. They
 * throw nothing: bad input gets a 4xx response, and a fault is logged and gets a 5xx response that
 * does not describe it. Immutable and thread-safe.
 */
public final class WizardHandler {
  private final HandlerSettings<?> settings;
  private final Templates templates;

  private WizardHandler(HandlerSettings<?> settings, Templates templates) {
    this.settings = settings;
    this.templates = templates;
  }

  /** A handler with every default. */
  public static WizardHandler of(WizardSessions<?> sessions) {
    return builder(sessions).build();
  }

  /** Starts the set-up of a handler. */
  public static <T> Builder<T> builder(WizardSessions<T> sessions) {
    return new Builder<>(requireNonNull(sessions, "sessions"));
  }

  /** Answers a browser, with a {@link WebResponse#page() page}, a redirect or a file. */
  public WebResponse pages(WebRequest request) {
    return new WebResponse(new PageRouter(settings, request.data).respond(templates));
  }

  /** Answers a client of the JSON API. */
  public WebResponse api(WebRequest request) {
    return new WebResponse(new JsonApi(settings, request.data).respond());
  }

  /**
   * Sets a handler up. Not thread-safe.
   *
   * @param <T> the wizard's data
   */
  public static final class Builder<T> {
    private final WizardSessions<T> sessions;
    private final Map<String, String> templates = new HashMap<>();
    private final List<String> stylesheets = new ArrayList<>();
    private Function<Actor, T> initialData;
    private Binder binder = Binder.standard();
    private Languages languages = Languages.BUILT_IN;
    private CrossSiteCheck crossSite = new CrossSiteCheck(Set.of());
    private String policy =
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; font-src 'self';"
            + " connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";
    private @Nullable String completedUrl;
    private int maxBodyBytes = 1 << 20;
    private int maxFields = 10_000;

    private Builder(WizardSessions<T> sessions) {
      this.sessions = sessions;
      this.initialData = actor -> sessions.definition().emptyData();
    }

    /** The labels and converters; by default the standard ones. */
    public Builder<T> binder(Binder newBinder) {
      binder = requireNonNull(newBinder, "binder");
      return this;
    }

    /**
     * What a run starts with; by default the data type's empty value. The function is also called
     * to show the first page, so it should change nothing.
     */
    public Builder<T> initialData(Function<Actor, T> data) {
      initialData = requireNonNull(data, "data");
      return this;
    }

    /**
     * The languages among which {@code Accept-Language} chooses, the first being the fallback. By
     * default English, German, French and Spanish. A locale without a country takes the browser's.
     */
    public Builder<T> languages(Locale first, Locale... others) {
      languages = new Languages(Stream.concat(Stream.of(first), Stream.of(others)).toList());
      return this;
    }

    /** Links a stylesheet after the built-in one, for instance to set its variables. */
    public Builder<T> stylesheet(String url) {
      stylesheets.add(requireNonNull(url, "url"));
      return this;
    }

    /**
     * Replaces a Mustache template, or adds a partial for a replaced one to include.
     *
     * @param name {@code layout}, {@code header}, {@code step}, {@code field}, {@code notes},
     *     {@code progress}, {@code review}, {@code answer}, {@code message}, or a name of your own
     * @param source the template's text
     */
    public Builder<T> template(String name, String source) {
      templates.put(requireNonNull(name, "name"), requireNonNull(source, "source"));
      return this;
    }

    /**
     * Replaces the pages' {@code Content-Security-Policy}, which allows only the own origin and
     * nothing inline. The empty string sends none.
     */
    public Builder<T> contentSecurityPolicy(String newPolicy) {
      policy = requireNonNull(newPolicy, "policy");
      return this;
    }

    /**
     * Takes posts from these other origins too, such as {@code https://app.example.com}. It sends
     * no CORS headers.
     */
    public Builder<T> trustedOrigins(String... origins) {
      crossSite = CrossSiteCheck.trusting(List.of(origins));
      return this;
    }

    /** Sends the browser there in place of the built-in confirmation. */
    public Builder<T> redirectWhenCompleted(String url) {
      completedUrl = URI.create(url).toASCIIString();
      return this;
    }

    /** The most bytes in a request's body, files apart: 1 MiB. */
    public Builder<T> maxBodyBytes(int limit) {
      maxBodyBytes = positive(limit, "maxBodyBytes");
      return this;
    }

    /**
     * The most fields in a form, or values in a JSON body: 10,000. The rows that they make may have
     * ten times as many fields.
     */
    public Builder<T> maxFields(int limit) {
      maxFields = positive(limit, "maxFields");
      return this;
    }

    /**
     * The handler. The builder can be used again.
     *
     * @throws IllegalArgumentException if a template is malformed, missing or never included
     */
    public WizardHandler build() {
      return new WizardHandler(
          new HandlerSettings<>(
              sessions,
              initialData,
              binder,
              languages,
              crossSite,
              completedUrl,
              new BodyLimits(maxBodyBytes, maxFields)),
          new Templates(templates, stylesheets, policy));
    }

    private static int positive(int limit, String name) {
      if (limit < 1) {
        throw new IllegalArgumentException(name + " must be positive, not " + limit);
      }
      return limit;
    }
  }
}
