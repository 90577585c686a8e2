package dev.wizardkit.forms.web.internal.template;

import dev.wizardkit.forms.web.internal.context.LanguageChoice;
import dev.wizardkit.forms.web.internal.context.RequestContext;
import dev.wizardkit.forms.web.internal.http.Urls;
import dev.wizardkit.forms.web.internal.page.PageContent;
import dev.wizardkit.forms.web.internal.text.Languages;
import dev.wizardkit.forms.web.internal.text.NamedValues;
import dev.wizardkit.forms.web.internal.text.TemplateValues;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The offered languages, as the templates see them. On a page that takes answers each is a button
 * that posts them, to be read in the language in which they were typed.
 */
final class LanguageSwitch {
  private LanguageSwitch() {}

  /** Null if the page has no switch. */
  static @Nullable TemplateValues of(RequestContext context, PageContent page) {
    boolean posts = page.form != null && page.editable && !page.form.fields().isEmpty();
    // Any other answer to a post may hold unsaved text, or have no address to come back to.
    if (!context.settings.entry().showsLanguages()
        || context.request.locale() != null
        || !(posts || context.request.isRead())) {
      return null;
    }
    Languages languages = context.settings.languages();
    Locale current = languages.named(page.texts.locale().toLanguageTag()).orElse(null);
    String address = posts ? page.formUrl : context.ownUrl();
    List<TemplateValues> choices =
        NamedValues.each(
            languages.offered(),
            locale ->
                new TemplateValues()
                    .with("tag", locale.toLanguageTag())
                    .with("name", nameOf(locale, languages))
                    .with("current", locale.equals(current))
                    .with(
                        "url",
                        Urls.replacingParameter(
                            address, LanguageChoice.PARAMETER, locale.toLanguageTag())));
    return new TemplateValues()
        .with("label", page.texts.get("language"))
        .with("posts", posts)
        .with("choices", choices);
  }

  /** In the language itself, with the region only if two have to be told apart. */
  private static String nameOf(Locale locale, Languages languages) {
    long alike =
        languages.offered().stream()
            .filter(each -> each.getLanguage().equals(locale.getLanguage()))
            .count();
    String name = alike > 1 ? locale.getDisplayName(locale) : locale.getDisplayLanguage(locale);
    return name.isEmpty() ? name : name.substring(0, 1).toUpperCase(locale) + name.substring(1);
  }
}
