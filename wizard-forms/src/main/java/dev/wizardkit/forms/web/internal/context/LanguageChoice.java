package dev.wizardkit.forms.web.internal.context;

import dev.wizardkit.forms.web.internal.body.BodyLimits;
import dev.wizardkit.forms.web.internal.body.FormBody;
import dev.wizardkit.forms.web.internal.http.RequestData;
import dev.wizardkit.forms.web.internal.identity.Cookies;
import dev.wizardkit.forms.web.internal.text.Languages;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The language that the user has picked, by {@code ?lang=} now or earlier. A cookie keeps it. */
public final class LanguageChoice {
  public static final String PARAMETER = "lang";

  private final Cookies cookies;
  private final Languages languages;
  private final @Nullable Locale kept;
  private final @Nullable Locale asked;

  LanguageChoice(Cookies cookies, Languages languages) {
    RequestData request = cookies.request();
    String tag =
        request.locale() == null && request.query().contains(PARAMETER + "=")
            ? FormBody.ofQuery(request.query(), BodyLimits.NONE).get(PARAMETER)
            : null;
    this.cookies = cookies;
    this.languages = languages;
    List<String> sent = cookies.values(PARAMETER);
    this.kept = sent.isEmpty() ? null : languages.named(sent.get(0)).orElse(null);
    this.asked = tag == null ? null : languages.named(tag).orElse(null);
  }

  /** The request's locale. A picked language still takes the browser's region. */
  Locale locale() {
    Locale picked = asked != null ? asked : kept;
    Languages choices = picked == null ? languages : new Languages(List.of(picked));
    Locale given = cookies.request().locale();
    if (given == null && picked == null) {
      given = cookies.request().defaultLocale();
    }
    return given != null ? given : choices.choose(cookies.request().header("accept-language"));
  }

  /** The query that makes the same choice in another browser, or the empty string. */
  String query() {
    Locale picked = asked != null ? asked : kept;
    return picked == null ? "" : "?" + PARAMETER + "=" + picked.toLanguageTag();
  }

  /** The cookie for a new choice, or the empty string. */
  String cookie() {
    return asked == null || asked.equals(kept)
        ? ""
        : cookies.header(PARAMETER, asked.toLanguageTag(), Duration.ofDays(365), cookies.inFrame());
  }
}
