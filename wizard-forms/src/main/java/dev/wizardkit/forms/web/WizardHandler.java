package dev.wizardkit.forms.web;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.forms.binding.Binder;
import dev.wizardkit.forms.drafts.Actor;
import dev.wizardkit.forms.drafts.DraftResult;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.internal.BindingAccess;
import dev.wizardkit.forms.internal.DeclaredSteps;
import dev.wizardkit.forms.internal.StartupWarnings;
import dev.wizardkit.forms.web.internal.api.JsonApi;
import dev.wizardkit.forms.web.internal.body.BodyLimits;
import dev.wizardkit.forms.web.internal.context.EntrySettings;
import dev.wizardkit.forms.web.internal.context.HandlerSettings;
import dev.wizardkit.forms.web.internal.context.StartLimit;
import dev.wizardkit.forms.web.internal.identity.CrossSiteCheck;
import dev.wizardkit.forms.web.internal.page.MessagePages;
import dev.wizardkit.forms.web.internal.routing.PageRouter;
import dev.wizardkit.forms.web.internal.template.Templates;
import dev.wizardkit.forms.web.internal.text.Languages;
import java.net.URI;
import java.time.DateTimeException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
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
    MessagePages.keepWhatIsShown(settings.sessions(), settings.binder());
  }

  /** A handler with every default. */
  public static WizardHandler of(WizardSessions<?> sessions) {
    return builder(sessions).build();
  }

  /** Starts the set-up of a handler. */
  public static <T> Builder<T> builder(WizardSessions<T> sessions) {
    return new Builder<>(requireNonNull(sessions, "sessions"));
  }

  /** The runs that it serves. */
  public WizardSessions<?> sessions() {
    return settings.sessions();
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
    private final Map<String, Detour<T>> detours = new HashMap<>();
    private BiFunction<Actor, Map<String, String>, T> startData;
    private boolean takesParameters;
    private boolean keepsDraftsOnSignIn;
    private boolean showsLanguages;
    private List<String> framingOrigins = List.of();
    private @Nullable StartLimit startLimit;
    private EntrySettings.@Nullable ResumeLinks<T> resumeLinks;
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
      this.startData = (actor, parameters) -> sessions.definition().emptyData();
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
      requireNonNull(data, "data");
      startData = (actor, parameters) -> data.apply(actor);
      takesParameters = false;
      return this;
    }

    /**
     * In place of {@link #initialData}: what a run starts with, given the start address's query
     * without {@code run} and {@code lang}. Anyone can write that address. An {@link
     * IllegalArgumentException} or a {@link DateTimeException} refuses it with 400.
     */
    public Builder<T> startWith(BiFunction<Actor, Map<String, String>, T> data) {
      startData = requireNonNull(data, "data");
      takesParameters = true;
      return this;
    }

    /**
     * Gives the drafts of a visitor's cookie to the user who signs in with it. The cookie alone
     * then no longer opens them.
     */
    public Builder<T> keepDraftsOnSignIn() {
      keepsDraftsOnSignIn = true;
      return this;
    }

    /**
     * Makes a link each time the owner saves for later, which continues the run on any device. A
     * signed-in owner's link holds no token, and needs the account.
     *
     * @param deliver gets the draft and the link without its origin, such as {@code /signup/...};
     *     says whether it has sent it
     */
    public Builder<T> resumeLinks(Duration validFor, BiPredicate<DraftResult<T>, String> deliver) {
      resumeLinks =
          new EntrySettings.ResumeLinks<>(
              positive(validFor, "validFor"), requireNonNull(deliver, "deliver"));
      return this;
    }

    /**
     * Lets a step send the browser to another site.
     *
     * @throws IllegalArgumentException unless the step is left by an event that has no button, and
     *     so cannot be sent by the user
     */
    public Builder<T> detour(String stepId, Detour<T> detour) {
      if (new DeclaredSteps(sessions.definition()).idOf(stepId).contains("[].")) {
        throw new IllegalArgumentException(
            "Step \""
                + stepId
                + "\" is in an entry, which no event can leave. Put the detour on a step after the hub");
      }
      if (sessions.definition().step(stepId).transitions().stream()
          .noneMatch(way -> way.event().isPresent() && way.button().isEmpty())) {
        throw new IllegalArgumentException(
            "Step \""
                + stepId
                + "\" needs an event without a button for its detour to send, as in on(\"paid\", \"done\")");
      }
      detours.put(stepId, requireNonNull(detour, "detour"));
      return this;
    }

    /**
     * Lets each {@linkplain WebRequest.Builder#client client} start this many runs at once, and
     * then regain them evenly over the period. Beyond that it gets 429 with {@code Retry-After}.
     * The counts are in the store, so all nodes share them.
     */
    public Builder<T> limitStarts(int runs, Duration period) {
      startLimit = new StartLimit(positive(runs, "runs"), positive(period, "period"));
      return this;
    }

    /**
     * Lets these origins show the pages in a frame: they become the policy's {@code
     * frame-ancestors}, and a visitor in a frame gets a partitioned cookie. It needs HTTPS.
     */
    public Builder<T> allowFraming(String... origins) {
      framingOrigins = CrossSiteCheck.checked(List.of(origins));
      return this;
    }

    /**
     * The languages among which {@code Accept-Language} and {@code ?lang=} choose, the first being
     * the fallback. If several are given here, the pages show a switch. By default English, German,
     * French and Spanish. A locale without a country takes the browser's.
     */
    public Builder<T> languages(Locale first, Locale... others) {
      languages = new Languages(Stream.concat(Stream.of(first), Stream.of(others)).toList());
      showsLanguages = others.length > 0;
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
      StartupWarnings.of(() -> binder.check(sessions.definition()));
      return new WizardHandler(
          new HandlerSettings<>(
              sessions,
              new EntrySettings<>(
                  startData,
                  takesParameters,
                  startLimit,
                  keepsDraftsOnSignIn,
                  showsLanguages,
                  !framingOrigins.isEmpty(),
                  resumeLinks,
                  Map.copyOf(detours)),
              binder,
              BindingAccess.get().requestBinders(binder, sessions.definition().id()),
              languages,
              crossSite,
              completedUrl,
              new BodyLimits(maxBodyBytes, maxFields)),
          new Templates(templates, stylesheets, policyWithFraming()));
    }

    private String policyWithFraming() {
      if (framingOrigins.isEmpty()) {
        return policy;
      }
      String others = policy.replaceAll("(?i)(^|;)\\s*frame-ancestors[^;]*|;\\s*$", "");
      return (others.isEmpty() ? "" : others + "; ")
          + "frame-ancestors "
          + String.join(" ", framingOrigins);
    }

    private static Duration positive(Duration duration, String name) {
      if (duration.isNegative() || duration.isZero()) {
        throw new IllegalArgumentException(name + " must be positive, not " + duration);
      }
      return duration;
    }

    private static int positive(int limit, String name) {
      if (limit < 1) {
        throw new IllegalArgumentException(name + " must be positive, not " + limit);
      }
      return limit;
    }
  }
}
