package dev.wizardkit.forms.web;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.binding.BoundWizard;
import dev.wizardkit.forms.binding.FieldKind;
import dev.wizardkit.forms.binding.FormField;
import dev.wizardkit.forms.binding.StepForm;
import dev.wizardkit.forms.validation.internal.Paths;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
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

  /** No name of a field outside a row contains it. */
  private static final String SEPARATOR = "[]";

  private Controls() {}

  static void addTo(Page page, Exchange exchange, String url, long revision) {
    page.formUrl = url;
    page.hiddenFields.put(REVISION, Long.toString(revision));
    page.hiddenFields.put(LOCALE, page.locale().toLanguageTag());
    page.hiddenFields.putAll(exchange.request.tokens);
    if (page.form != null) {
      page.hiddenFields.put(SHOWN, String.join(SEPARATOR, shown(page.form)));
    }
    if (page.formEncoding().equals(MultipartBody.TYPE)) {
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

  /** Whether the answers have revealed a field that the posted page did not have. */
  static boolean hasUnseen(StepForm form, FormBody posted) {
    Set<String> seen = shownBy(posted);
    seen.addAll(posted.fields.keySet());
    return posted.get(SHOWN) != null && !seen.containsAll(shown(form));
  }

  /**
   * The posted texts, with an empty entry for each field that was shown and sent nothing. Binding
   * could not otherwise tell that a box which the script revealed was then unticked.
   */
  static Map<String, List<String>> answers(WizardDefinition<?> definition, FormBody posted) {
    Map<String, List<String>> answers = new HashMap<>(posted.fields);
    shownBy(posted).stream()
        .filter(name -> !isSecret(definition, name))
        .forEach(name -> answers.putIfAbsent(name, List.of()));
    return answers;
  }

  /**
   * The choices that the user made among options which the script had just renewed. One that equals
   * the stored choice would otherwise count as left over, and be emptied by {@code dependsOn}.
   */
  static Map<String, Object> renewed(
      BoundWizard form, String stepId, Map<String, List<String>> answers) {
    Set<String> names = new HashSet<>(answers.getOrDefault(RENEWED, List.of()));
    Map<String, Object> choices = new HashMap<>();
    for (FormField field : names.isEmpty() ? List.<FormField>of() : form.step(stepId).allFields()) {
      List<String> texts = answers.getOrDefault(field.path(), List.of());
      if (names.contains(field.path()) && !texts.isEmpty()) {
        choices.put(field.path(), field.kind() == FieldKind.MULTI_CHOICE ? texts : texts.get(0));
      }
    }
    return choices;
  }

  private static Set<String> shownBy(FormBody posted) {
    return new HashSet<>(
        List.of(Objects.toString(posted.get(SHOWN), "").split(Pattern.quote(SEPARATOR), -1)));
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
        .toList();
  }
}
