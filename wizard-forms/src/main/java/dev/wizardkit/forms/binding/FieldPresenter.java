package dev.wizardkit.forms.binding;

import dev.wizardkit.core.RejectedInput;
import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.forms.binding.internal.describe.FieldBinding;
import dev.wizardkit.forms.binding.internal.describe.FieldOccurrence;
import dev.wizardkit.forms.binding.internal.describe.FormState;
import dev.wizardkit.forms.binding.internal.wording.FormWording;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Fills a step's bindings with what was typed and what is wrong. */
final class FieldPresenter {
  /** What the validation provider says for {@code @NotNull}: a programmer's words. */
  private static final Set<String> NOT_NULL =
      Set.of(
          "must not be null", "darf nicht null sein", "ne doit pas être nul", "no debe ser nulo");

  private final FormState<?> now;
  private final FormWording texts;
  private final List<FieldBinding> bindings;
  private final Map<String, List<String>> errorsByField = new LinkedHashMap<>();
  private final List<String> otherErrors = new ArrayList<>();

  FieldPresenter(
      FormState<?> now,
      FormWording texts,
      List<FieldBinding> bindings,
      Map<String, List<String>> errors) {
    this.now = now;
    this.texts = texts;
    this.bindings = bindings;
    if (!errors.isEmpty()) {
      Set<String> shown = new HashSet<>();
      bindings.forEach(binding -> collectPaths(FieldOccurrence.of(binding), shown));
      errors.forEach((path, messages) -> place(path, plainly(messages), shown));
    }
  }

  List<FormField> fields() {
    return bindings.stream().map(binding -> field(FieldOccurrence.of(binding))).toList();
  }

  List<String> otherErrors() {
    return otherErrors;
  }

  private void collectPaths(FieldOccurrence occurrence, Set<String> paths) {
    paths.add(occurrence.path());
    occurrence.children(now, texts).forEach(child -> collectPaths(child, paths));
  }

  private List<String> plainly(List<String> messages) {
    return messages.stream()
        .map(each -> NOT_NULL.contains(each) ? texts.message("wizardkit.error.required") : each)
        .toList();
  }

  /** No error is lost: one without a control of its own goes to the nearest that holds it. */
  private void place(String path, List<String> messages, Set<String> shown) {
    String field = FieldPath.owner(shown, path);
    if (field != null) {
      errorsByField.computeIfAbsent(field, key -> new ArrayList<>()).addAll(messages);
      return;
    }
    String key = FieldPath.withoutIndexes(path);
    String label =
        texts.find(List.of(path, key), ".label", FormWording.humanize(FieldPath.last(key)));
    for (String message : messages) {
      // "is required" says nothing on its own.
      boolean needsSubject =
          !path.isEmpty() && !message.isEmpty() && Character.isLowerCase(message.charAt(0));
      otherErrors.add(needsSubject ? label + " " + message : message);
    }
  }

  private FormField field(FieldOccurrence occurrence) {
    FieldBinding binding = occurrence.binding();
    Object value = binding.valueAt(occurrence.path(), now);
    boolean withheld = binding.description().secret() || binding.hasParts();
    return new FormField(
        occurrence.path(),
        occurrence.label(),
        binding.description(),
        withheld ? List.of() : textsOf(occurrence, value),
        withheld ? null : value,
        FieldBinding.isAnswer(value),
        errorsByField.getOrDefault(occurrence.path(), List.of()),
        occurrence.children(now, texts).stream().map(this::field).toList());
  }

  private List<String> textsOf(FieldOccurrence occurrence, @Nullable Object value) {
    FieldBinding binding = occurrence.binding();
    RejectedInput rejected = now.rejected().get(occurrence.path());
    List<String> shown = new ArrayList<>();
    if (binding.values() != null
        && (rejected == null || binding.kind() == FieldKind.MULTI_CHOICE)) {
      binding.valuesIn(value).forEach(each -> shown.add(binding.codec().write(each)));
    }
    if (rejected != null) {
      shown.add(rejected.text());
    }
    return shown;
  }
}
