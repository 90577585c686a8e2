package dev.wizardkit.forms.web.internal.page;

import dev.wizardkit.forms.binding.FormField;
import dev.wizardkit.forms.binding.StepForm;
import dev.wizardkit.forms.web.internal.body.FormBody;
import dev.wizardkit.forms.web.internal.context.RequestContext;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** The hidden fields by which a posted page tells how it was shown. */
public final class HiddenFields {
  public static final String ACTION = "_action";
  public static final String REVISION = "_revision";
  public static final String LOCALE = "_locale";
  public static final String USER_LOCALE = "_userLocale";
  public static final String SHOWN = "_shown";
  public static final String RENEWED = "_renewed";

  /** No name of a field outside a row contains it. */
  private static final String SEPARATOR = "[]";

  private HiddenFields() {}

  static void addTo(PageContent page, RequestContext context, String url, long revision) {
    page.formUrl = url;
    page.addHidden(REVISION, Long.toString(revision));
    page.addHidden(LOCALE, page.texts.locale().toLanguageTag());
    page.addHidden(USER_LOCALE, context.userLocale().toLanguageTag());
    page.addHidden(FormBody.CHARSET, FormBody.PROBE);
    context.request.tokens().forEach(page::addHidden);
    if (page.form != null) {
      page.addHidden(SHOWN, String.join(SEPARATOR, shown(page.form)));
    }
  }

  /** Has the request go on in the locales of the posted page. */
  public static void useLocales(FormBody posted, RequestContext context) {
    context.useShownLocales(posted.get(LOCALE), posted.get(USER_LOCALE));
  }

  /** The fields that the posted page had. */
  public static Set<String> shownBy(FormBody posted) {
    return new HashSet<>(
        List.of(Objects.toString(posted.get(SHOWN), "").split(Pattern.quote(SEPARATOR), -1)));
  }

  /** Rows are left out: their fields are never hidden, and there may be thousands. */
  public static List<String> shown(StepForm form) {
    return form.allFields().stream()
        .map(FormField::path)
        .filter(path -> path.indexOf('[') < 0)
        .toList();
  }
}
