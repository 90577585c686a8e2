package dev.wizardkit.forms.web.internal.post;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Step;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.forms.binding.BoundWizard;
import dev.wizardkit.forms.binding.FieldKind;
import dev.wizardkit.forms.binding.FormField;
import dev.wizardkit.forms.binding.internal.describe.FormState;
import dev.wizardkit.forms.web.internal.body.FormBody;
import dev.wizardkit.forms.web.internal.command.RowLimit;
import dev.wizardkit.forms.web.internal.context.RequestContext;
import dev.wizardkit.forms.web.internal.http.IncomingFile;
import dev.wizardkit.forms.web.internal.page.HiddenFields;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The answers in a posted page, as its hidden fields say that they are to be read. */
public record PostedAnswers(RequestContext context, FormBody posted) {
  Outcome applyTo(Wizard<?> wizard, String stepId) {
    return apply(texts(), wizard, stepId);
  }

  /** For a page that shows unsaved answers: a secret among them must not be shown as saved. */
  void applyWithoutSecretsTo(Wizard<?> copy, String stepId) {
    Map<String, List<String>> texts = texts();
    texts.keySet().removeIf(this::isSecret);
    apply(texts, copy, stepId);
  }

  /** Takes the id that the page's step has in this wizard. */
  EntryShift shift(Wizard<?> wizard, String stepId) {
    return EntryShift.of(posted, wizard, stepId);
  }

  List<IncomingFile> filesFor(Wizard<?> wizard, String stepId) {
    if (posted.files.isEmpty()) {
      return List.of();
    }
    EntryShift shift = shift(wizard, stepId);
    return posted.files.stream().map(shift::rename).toList();
  }

  /** What was typed into an entry's fields, without secrets. */
  Map<String, List<String>> typedIn(String entry) {
    Map<String, List<String>> typed = new LinkedHashMap<>(posted.fields);
    typed.keySet().removeIf(name -> !name.startsWith(entry + ".") || isSecret(name));
    typed.values().removeIf(texts -> texts.stream().allMatch(String::isBlank));
    return typed;
  }

  /** Whether some of them are such that no page can hold them. */
  public boolean haveFilesOrSecrets() {
    return !posted.files.isEmpty()
        || posted.fields.entrySet().stream()
            .filter(field -> isSecret(field.getKey()))
            .flatMap(field -> field.getValue().stream())
            .anyMatch(text -> !text.isBlank());
  }

  /** Whether they have revealed a field that the posted page did not have. */
  boolean revealMoreOf(Wizard<?> wizard) {
    Step<?> step = wizard.state().currentStep();
    EntryShift shift = shift(wizard, step.id());
    // A field that came with a text of its own has no parts that could be new.
    if (!step.fields().isEmpty() && posted.fields.keySet().containsAll(step.fields())) {
      return false;
    }
    Set<String> seen = HiddenFields.shownBy(posted);
    seen.addAll(posted.fields.keySet());
    return posted.get(HiddenFields.SHOWN) != null
        && !seen.stream()
            .map(shift::rename)
            .collect(Collectors.toSet())
            .containsAll(HiddenFields.shown(context.bind(wizard).step(), step));
  }

  public boolean isSecret(String name) {
    return FormState.isSecret(context.settings.definition(), name);
  }

  /**
   * The posted texts, with an empty entry for each field that was shown and sent nothing. Binding
   * could not otherwise tell that a box which the script revealed was then unticked.
   */
  private Map<String, List<String>> texts() {
    Map<String, List<String>> texts = new HashMap<>(posted.fields);
    for (String name : HiddenFields.shownBy(posted)) {
      if (!isSecret(name)) {
        texts.putIfAbsent(name, List.of());
      }
    }
    return texts;
  }

  private Outcome apply(Map<String, List<String>> asShown, Wizard<?> wizard, String stepId) {
    if (posted.get(HiddenFields.ABOUT) != null && wizard.definition().step(stepId).isHub()) {
      return new Outcome.Stayed();
    }
    Map<String, List<String>> texts = shift(wizard, stepId).rename(asShown);
    BoundWizard form = context.bind(wizard);
    RowLimit.check(texts, form, stepId, context.settings.limits());
    Outcome outcome = form.applyForm(stepId, texts);
    Map<String, Object> renewed = renewed(texts, form, stepId);
    return renewed.isEmpty() || outcome instanceof Outcome.Refused
        ? outcome
        : form.applyValues(stepId, renewed);
  }

  /**
   * The choices that the user made among options which the script had just renewed. One that equals
   * the stored choice would otherwise count as left over, and be emptied by {@code dependsOn}.
   */
  private static Map<String, Object> renewed(
      Map<String, List<String>> texts, BoundWizard form, String stepId) {
    Set<String> names = new HashSet<>(texts.getOrDefault(HiddenFields.RENEWED, List.of()));
    Map<String, Object> choices = new HashMap<>();
    for (FormField field : names.isEmpty() ? List.<FormField>of() : form.step(stepId).allFields()) {
      List<String> chosen = texts.getOrDefault(field.path(), List.of());
      if (names.contains(field.path()) && !chosen.isEmpty()) {
        choices.put(field.path(), field.kind() == FieldKind.MULTI_CHOICE ? chosen : chosen.get(0));
      }
    }
    return choices;
  }
}
