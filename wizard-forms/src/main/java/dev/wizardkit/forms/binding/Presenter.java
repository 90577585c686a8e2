package dev.wizardkit.forms.binding;

import dev.wizardkit.core.RejectedInput;
import dev.wizardkit.core.internal.data.FieldPath;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Fills a step's slots with what was typed and what is wrong. */
final class Presenter {
  /** What the validation provider says for {@code @NotNull}: a programmer's words. */
  private static final Set<String> NOT_NULL =
      Set.of(
          "must not be null", "darf nicht null sein", "ne doit pas être nul", "no debe ser nulo");

  private final Moment<?> now;
  private final Texts texts;
  private final List<Slot> slots;
  private final Map<String, List<String>> errorsByField = new LinkedHashMap<>();
  private final List<String> otherErrors = new ArrayList<>();

  Presenter(Moment<?> now, Texts texts, List<Slot> slots, Map<String, List<String>> errors) {
    this.now = now;
    this.texts = texts;
    this.slots = slots;
    if (!errors.isEmpty()) {
      Set<String> shown = new HashSet<>();
      slots.forEach(slot -> collectPaths(Part.of(slot), shown));
      errors.forEach((path, messages) -> place(path, plainly(messages), shown));
    }
  }

  List<FormField> fields() {
    return slots.stream().map(slot -> field(Part.of(slot))).toList();
  }

  List<String> otherErrors() {
    return otherErrors;
  }

  private void collectPaths(Part part, Set<String> paths) {
    paths.add(part.path());
    part.children(now, texts).forEach(child -> collectPaths(child, paths));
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
    String label = texts.find(List.of(path), ".label", Texts.humanize(FieldPath.last(path)));
    for (String message : messages) {
      // "is required" says nothing on its own.
      boolean needsSubject =
          !path.isEmpty() && !message.isEmpty() && Character.isLowerCase(message.charAt(0));
      otherErrors.add(needsSubject ? label + " " + message : message);
    }
  }

  private FormField field(Part part) {
    Slot slot = part.slot();
    Object value = now.read(part.path());
    boolean withheld = slot.description().secret() || slot.hasParts();
    return new FormField(
        part.path(),
        part.label(),
        slot.description(),
        withheld ? List.of() : textsOf(part, value),
        withheld ? null : value,
        Slot.isAnswer(value),
        errorsByField.getOrDefault(part.path(), List.of()),
        part.children(now, texts).stream().map(this::field).toList());
  }

  private List<String> textsOf(Part part, @Nullable Object value) {
    Slot slot = part.slot();
    RejectedInput rejected = now.rejected().get(part.path());
    List<String> shown = new ArrayList<>();
    if (slot.values() != null && (rejected == null || slot.kind() == FieldKind.MULTI_CHOICE)) {
      slot.valuesIn(value).forEach(each -> shown.add(slot.codec().write(each)));
    }
    if (rejected != null) {
      shown.add(rejected.text());
    }
    return shown;
  }
}
