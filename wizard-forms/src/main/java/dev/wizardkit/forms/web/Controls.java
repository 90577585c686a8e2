package dev.wizardkit.forms.web;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.binding.FormField;
import dev.wizardkit.forms.binding.StepForm;
import dev.wizardkit.forms.validation.internal.Paths;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The hidden fields by which a posted page tells how it was shown. */
final class Controls {
  static final String REVISION = "_revision";
  static final String LOCALE = "_locale";
  static final String SHOWN = "_shown";

  private Controls() {}

  static void addTo(Page page, Exchange exchange, String url, long revision) {
    page.formUrl = url;
    page.hiddenFields.put(REVISION, Long.toString(revision));
    page.hiddenFields.put(LOCALE, page.locale().toLanguageTag());
    page.hiddenFields.putAll(exchange.request.tokens);
    if (page.form != null) {
      page.hiddenFields.put(SHOWN, String.join(" ", shown(page.form)));
    }
    if (page.formEncoding().equals(MultipartBody.TYPE)) {
      exchange.request.tokens.forEach(
          (name, token) -> page.formUrl = Urls.withParameter(page.formUrl, name, token));
    }
  }

  static long revision(@Nullable String text, String name) {
    if (text == null || !text.strip().matches("\\d{1,18}")) {
      throw Problem.badRequest("\"" + name + "\" must be the revision that was last shown.");
    }
    return Long.parseLong(text.strip());
  }

  /** Whether the answers have revealed a field that the posted page did not have. */
  static boolean hasUnseen(StepForm form, FormBody posted) {
    String shown = posted.get(SHOWN);
    if (shown == null) {
      return false;
    }
    Set<String> seen = new HashSet<>(List.of(shown.split(" ", -1)));
    posted.fields.keySet().forEach(name -> seen.add(Urls.slug(name)));
    return !seen.containsAll(shown(form));
  }

  /** Takes any name, and counts what is secret in one row as secret in each. */
  static boolean isSecret(WizardDefinition<?> definition, String name) {
    String field = Paths.withoutIndexes(name) + ".";
    return definition.secretFields().stream()
        .anyMatch(secret -> field.startsWith(Paths.withoutIndexes(secret) + "."));
  }

  /** Rows are left out: their fields are never hidden, and there may be thousands. */
  private static List<String> shown(StepForm form) {
    return form.allFields().stream()
        .map(FormField::path)
        .filter(path -> path.indexOf('[') < 0)
        .map(Urls::slug)
        .toList();
  }
}
