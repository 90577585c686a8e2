package dev.wizardkit.forms.binding;

import dev.wizardkit.core.RejectedInput;
import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.forms.binding.internal.describe.FieldBinding;
import dev.wizardkit.forms.binding.internal.describe.FieldOccurrence;
import dev.wizardkit.forms.binding.internal.describe.FormState;
import dev.wizardkit.forms.binding.internal.errors.ErrorWording;
import dev.wizardkit.forms.binding.internal.errors.ErrorWording.Worded;
import dev.wizardkit.forms.binding.internal.wording.FormWording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Fills a step's bindings with what was typed and what is wrong. */
final class FieldPresenter {
  private final FormState<?> now;
  private final FormWording texts;
  private final ErrorWording wording;
  private final Function<String, @Nullable FieldBinding> anyField;
  private final List<FieldBinding> bindings;
  private final Map<List<String>, FormField.Content> guidance = new HashMap<>();
  private final Map<String, List<String>> errorsByField = new LinkedHashMap<>();
  private final List<String> otherErrors = new ArrayList<>();

  FieldPresenter(
      FormState<?> now,
      FormWording texts,
      Locale sessionLocale,
      FieldDescriber describer,
      List<FieldBinding> bindings,
      Map<String, List<String>> errors) {
    this.now = now;
    this.texts = texts;
    this.wording =
        new ErrorWording(
            texts, sessionLocale, describer::interpolator, failure -> failure.messageIn(texts));
    this.anyField = describer::binding;
    this.bindings = bindings;
    if (!errors.isEmpty()) {
      Set<String> shown = new HashSet<>();
      bindings.forEach(binding -> collectPaths(FieldOccurrence.of(binding), shown));
      errors.forEach((path, messages) -> place(path, messages, shown));
    }
  }

  List<FormField> fields(boolean asHeading) {
    List<FormField> fields = new ArrayList<>(bindings.size());
    for (FieldBinding binding : bindings) {
      fields.add(field(FieldOccurrence.of(binding), List.of(), asHeading));
    }
    return fields;
  }

  List<String> otherErrors() {
    return otherErrors;
  }

  private void collectPaths(FieldOccurrence occurrence, Set<String> paths) {
    paths.add(occurrence.path());
    occurrence.children(now, texts).forEach(child -> collectPaths(child, paths));
  }

  /** No error is lost: one without a control of its own goes to the nearest that holds it. */
  private void place(String path, List<String> messages, Set<String> shown) {
    String field = FieldPath.owner(shown, path);
    if (field != null) {
      errorsByField.computeIfAbsent(field, key -> new ArrayList<>()).addAll(messages);
      return;
    }
    String key = FieldPath.withoutIndexes(path);
    FieldBinding binding = anyField.apply(path);
    List<String> keys = new ArrayList<>(List.of(path, key));
    if (binding != null) {
      keys.addAll(binding.declaration().keys());
    }
    String label = texts.find(keys, ".label", FormWording.humanize(FieldPath.last(key)));
    for (String message : messages) {
      Worded error =
          binding == null
              ? new Worded(wording.plainly(message), false)
              : wording.word(
                  message, binding, binding.valueAt(path, now), now.rejected().get(path));
      if (isFixedList(path)
          && error.text().equals(texts.message("wizardkit.sentence.required.rows"))) {
        error = new Worded(texts.message("wizardkit.sentence.required.fixed"), true);
      }
      otherErrors.add(path.isEmpty() ? error.text() : wording.alone(error, message, label));
    }
  }

  /** Its user cannot add an entry. */
  private boolean isFixedList(String path) {
    return now.state()
        .currentStep()
        .repeat()
        .filter(list -> list.isFixed() && list.field().equals(path))
        .isPresent();
  }

  private FormField field(FieldOccurrence occurrence, List<String> holders, boolean heading) {
    FieldBinding binding = occurrence.binding();
    Object value = binding.valueAt(occurrence.path(), now);
    boolean withheld = binding.description().secret() || binding.hasParts();
    List<String> messages = new ArrayList<>();
    Set<ErrorText> errors = new LinkedHashSet<>();
    for (String message : errorsByField.getOrDefault(occurrence.path(), List.of())) {
      Worded error = wording.word(message, binding, value, now.rejected().get(occurrence.path()));
      messages.add(error.whole() ? error.text() : wording.plainly(message));
      errors.add(
          new ErrorText(error.text(), wording.inSummary(error, occurrence.label(), holders)));
    }
    FormField.Content around =
        guidance.computeIfAbsent(binding.declaration().keys(), this::guidanceFor);
    // A row's label names its list well enough.
    List<String> inner =
        binding.kind() == FieldKind.GROUP
            ? Stream.concat(holders.stream(), Stream.of(occurrence.label())).toList()
            : holders;
    List<FormField> children = new ArrayList<>();
    for (FieldOccurrence child : occurrence.children(now, texts)) {
      children.add(field(child, inner, false));
    }
    return new FormField(
        occurrence.path(),
        occurrence.label(),
        binding.description(),
        withheld ? List.of() : textsOf(occurrence, value),
        withheld ? null : value,
        FieldBinding.isAnswer(value),
        messages,
        children,
        new FormField.Content(around.before(), around.help(), heading, List.copyOf(errors)));
  }

  private FormField.Content guidanceFor(List<String> keys) {
    return new FormField.Content(
        Guidance.find(texts, keys, ".before"),
        Guidance.find(texts, keys, ".help"),
        false,
        List.of());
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
