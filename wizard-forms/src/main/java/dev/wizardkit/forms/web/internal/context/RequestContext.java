package dev.wizardkit.forms.web.internal.context;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.Wizard;
import dev.wizardkit.forms.binding.BoundWizard;
import dev.wizardkit.forms.drafts.Actor;
import dev.wizardkit.forms.drafts.DraftResult;
import dev.wizardkit.forms.internal.RequestBinders.RequestBinder;
import dev.wizardkit.forms.web.internal.body.FormBody;
import dev.wizardkit.forms.web.internal.http.Problem;
import dev.wizardkit.forms.web.internal.http.RequestData;
import dev.wizardkit.forms.web.internal.http.ResponseData;
import dev.wizardkit.forms.web.internal.http.Urls;
import dev.wizardkit.forms.web.internal.identity.Cookies;
import dev.wizardkit.forms.web.internal.identity.CrossSiteCheck;
import dev.wizardkit.forms.web.internal.identity.Visitor;
import dev.wizardkit.forms.web.internal.text.Languages;
import dev.wizardkit.forms.web.internal.text.WebTexts;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One request: who makes it, and in which locale. */
public final class RequestContext {
  public final HandlerSettings<?> settings;
  public final RequestData request;
  public final Urls urls;
  final Visitor visitor;
  private final LanguageChoice language;
  private @Nullable Actor actor;
  private @Nullable RequestBinder binder;
  private @Nullable WebTexts texts;
  private Locale locale;
  private Locale userLocale;

  public RequestContext(HandlerSettings<?> settings, RequestData request) {
    this.settings = settings;
    this.request = request;
    this.urls = Urls.under(request.basePath());
    Cookies cookies = Cookies.of(request, settings.entry().allowsFraming());
    this.visitor = new Visitor(cookies, CrossSiteCheck.isPostFromOtherSite(request));
    this.language = new LanguageChoice(cookies, settings.languages());
    this.locale = language.locale();
    this.userLocale =
        request.locale() != null
            ? locale
            : Languages.usersOwn(request.header("accept-language"), locale);
  }

  public Actor actor() {
    if (actor == null) {
      actor =
          request.actor().apply(Actor.of(request.user() != null ? request.user() : visitor.name()));
    }
    return actor.withLocale(locale);
  }

  /** Whether the actor was made up for this request, and so can have no drafts. */
  public boolean isStranger() {
    return visitor.isNew() && isVisitor();
  }

  /** Whether the actor is known by the cookie alone. */
  public boolean isVisitor() {
    return actor().name().contains(visitor.name());
  }

  /** Text is read in the locale in which it was shown, whatever the browser asks for by now. */
  public void useShownLocales(@Nullable String tag, @Nullable String userTag) {
    if (tag != null) {
      locale = settings.languages().shown(tag, locale);
    }
    if (userTag != null) {
      userLocale = settings.languages().shown(userTag, userLocale);
    }
  }

  /** Goes on in the language that the user has picked, and says whether that is a change. */
  public boolean usePickedLanguage() {
    Locale shown = locale;
    locale = language.locale();
    return !locale.getLanguage().equals(shown.getLanguage());
  }

  /** The query that takes a picked language to another browser, or the empty string. */
  public String languageQuery() {
    return language.query();
  }

  /** The locale in which the user is used to typing, whatever the page's is. */
  public Locale userLocale() {
    return userLocale;
  }

  public WebTexts texts() {
    if (texts == null || !texts.locale().equals(locale)) {
      binder = settings.requestBinders().forRequestIn(locale);
      texts = new WebTexts(binder.texts(), settings.definition().id(), locale);
    }
    return texts;
  }

  public BoundWizard bind(Wizard<?> wizard) {
    texts();
    return requireNonNull(binder).bind(wizard, userLocale);
  }

  public DraftResult<?> find(String id) {
    return Problem.unlessFound(settings.sessions().find(actor(), id));
  }

  public String ownUrl() {
    String path = String.join("/", request.segments());
    String url = path.isEmpty() ? urls.start() : urls.base() + "/" + Urls.encodePath(path);
    return request.query().isEmpty() ? url : url + "?" + request.query();
  }

  public FormBody query() {
    return FormBody.ofQuery(request.query(), settings.limits());
  }

  /**
   * Gives a visitor the cookie, and renews it with each change. A refused request gets none: it may
   * have come from another site without the cookie, which a new one would replace. A response has
   * room for one cookie; a new visitor's language stays in the address until the next.
   */
  public ResponseData withCookie(ResponseData response) {
    if (response.headers.containsKey("Set-Cookie")) {
      return response;
    }
    String picked = language.cookie();
    boolean due = visitor.lacksCookie() || (!request.isRead() && picked.isEmpty());
    return due && actor != null && response.status < 400 && isVisitor()
        ? withVisitorCookie(response)
        : response.with("Set-Cookie", picked);
  }

  public ResponseData withVisitorCookie(ResponseData response) {
    return response.with("Set-Cookie", visitor.cookie());
  }
}
