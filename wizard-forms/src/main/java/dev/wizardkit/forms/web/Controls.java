package dev.wizardkit.forms.web;

import dev.wizardkit.forms.binding.FormField;
import dev.wizardkit.forms.binding.StepForm;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The hidden fields by which a posted page tells how it was shown. */
final class Controls {
  static final String REVISION = "_revision";
  static final String LOCALE = "_locale";
  static final String SHOWN = "_shown";
  static final String RENEWED = "_renewed";
  static final String CHARSET = "_utf8";

  /** Comes back garbled if the form was read in the wrong charset. */
  static final String PROBE = "é";

  /** No name of a field outside a row contains it. */
  private static final String SEPARATOR = "[]";

  private Controls() {}

  static void addTo(PageContent page, Exchange exchange, String url, long revision) {
    page.formUrl = url;
    page.hiddenFields.put(REVISION, Long.toString(revision));
    page.hiddenFields.put(LOCALE, page.wording.locale().toLanguageTag());
    page.hiddenFields.put(CHARSET, PROBE);
    page.hiddenFields.putAll(exchange.request.tokens);
    if (page.form != null) {
      page.hiddenFields.put(SHOWN, String.join(SEPARATOR, shown(page.form)));
    }
    if (page.takesFiles()) {
      exchange.request.tokens.forEach(
          (name, token) -> page.formUrl = Urls.withParameter(page.formUrl, name, token));
    }
  }

  static long revision(@Nullable String text, String name) {
    if (text == null || !text.strip().matches("\\d{1,18}(\\.0+)?")) {
      throw Problem.badRequest("\"" + name + "\" must be the revision that was last shown.");
    }
    return new BigDecimal(text.strip()).longValue();
  }

  /** The fields that the posted page had. */
  static Set<String> shownBy(FormBody posted) {
    return new HashSet<>(
        List.of(Objects.toString(posted.get(SHOWN), "").split(Pattern.quote(SEPARATOR), -1)));
  }

  /** Rows are left out: their fields are never hidden, and there may be thousands. */
  static List<String> shown(StepForm form) {
    return form.allFields().stream()
        .map(FormField::path)
        .filter(path -> path.indexOf('[') < 0)
        .toList();
  }
}
