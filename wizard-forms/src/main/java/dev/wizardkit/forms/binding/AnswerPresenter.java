package dev.wizardkit.forms.binding;

import dev.wizardkit.core.RejectedInput;
import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.core.internal.data.Values;
import dev.wizardkit.forms.binding.Review.Answer;
import dev.wizardkit.forms.binding.internal.describe.FieldBinding;
import dev.wizardkit.forms.binding.internal.describe.FieldOccurrence;
import dev.wizardkit.forms.binding.internal.describe.FormState;
import dev.wizardkit.forms.binding.internal.wording.FormWording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes out answers without their secrets: as text for a reader, or as values for a client. */
final class AnswerPresenter {
  /** Of fixed length, since a secret's length is part of the secret. */
  private static final String MASK = "••••••••";

  private final FormState<?> now;
  private final FormWording texts;
  private final Map<String, Map<String, @Nullable Object>> entries = new HashMap<>();

  AnswerPresenter(FormState<?> now, FormWording texts) {
    this.now = now;
    this.texts = texts;
  }

  Answer answer(FieldOccurrence occurrence) {
    FieldBinding binding = occurrence.binding();
    Object value = occurrence.binding().valueAt(occurrence.path(), now);
    if (binding.description().secret() && !binding.hasParts()) {
      return new Answer(
          occurrence.path(),
          occurrence.label(),
          FieldBinding.isAnswer(value) ? MASK : notAnswered(),
          List.of(),
          List.of());
    }
    List<Answer> children =
        occurrence.children(now, texts).stream()
            .filter(child -> !child.binding().isHiddenRow())
            .map(this::answer)
            .toList();
    List<Upload> uploads = FormField.uploadsIn(value);
    return new Answer(
        occurrence.path(),
        occurrence.label(),
        children.isEmpty() ? text(occurrence, value) : "",
        uploads,
        children);
  }

  /** The answer for the middle of a sentence: its parts in a row, and nothing for a secret. */
  String quote(FieldOccurrence occurrence) {
    if (occurrence.binding().description().secret()) {
      return "";
    }
    return occurrence.binding().hasParts()
        ? occurrence.children(now, texts).stream()
            .map(this::quote)
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(", "))
        : given(occurrence, occurrence.binding().valueAt(occurrence.path(), now));
  }

  private String text(FieldOccurrence occurrence, @Nullable Object value) {
    String text = given(occurrence, value);
    return text.isEmpty() ? notAnswered() : text;
  }

  private String given(FieldOccurrence occurrence, @Nullable Object value) {
    RejectedInput rejected = now.rejected().get(occurrence.path());
    if (rejected != null) {
      return rejected.text();
    }
    FieldBinding binding = occurrence.binding();
    StringJoiner text = new StringJoiner(", ");
    for (Object each : binding.valuesIn(binding.hasParts() ? null : value)) {
      text.add(display(binding, each));
    }
    return text.toString();
  }

  private String display(FieldBinding binding, Object value) {
    if (value instanceof Upload upload) {
      return upload.fileName();
    }
    if (value instanceof Boolean yes && binding.kind() == FieldKind.CHECKBOX) {
      return texts.yesOrNo(yes);
    }
    String text = binding.codec().display(binding.description().control.withCents(value));
    return text.isEmpty() ? text : binding.description().control.withUnit(text);
  }

  private String notAnswered() {
    return texts.message("wizardkit.notAnswered");
  }

  /** Puts a step's field into nested maps, unless it is a secret. */
  void put(FieldOccurrence occurrence, Map<String, @Nullable Object> root) {
    if (!occurrence.binding().description().secret()) {
      holderOf(occurrence.path(), root).put(FieldPath.last(occurrence.path()), plain(occurrence));
    }
  }

  /** Puts a hub's list, with a map for each entry that its steps' fields then go into. */
  @SuppressWarnings("unchecked") // All maps under the root are made here.
  void putEntries(String list, Map<String, @Nullable Object> root) {
    Map<String, @Nullable Object> holder = holderOf(list, root);
    List<?> earlier = Values.elements(holder.get(FieldPath.last(list)));
    List<Object> rows = new ArrayList<>();
    for (int i = 0, count = Values.elements(now.read(list)).size(); i < count; i++) {
      Map<String, @Nullable Object> row =
          i < earlier.size() && earlier.get(i) instanceof Map<?, ?> fields
              ? (Map<String, @Nullable Object>) fields
              : new LinkedHashMap<>();
      entries.put(FieldPath.row(list, i), row);
      rows.add(row);
    }
    holder.put(FieldPath.last(list), rows);
  }

  @SuppressWarnings("unchecked") // All maps under the root are made here.
  private Map<String, @Nullable Object> holderOf(String path, Map<String, @Nullable Object> root) {
    int dot = path.lastIndexOf('.');
    if (dot < 0) {
      return root;
    }
    String parent = path.substring(0, dot);
    Map<String, @Nullable Object> entry = entries.get(parent);
    if (entry != null) {
      return entry;
    }
    return (Map<String, @Nullable Object>)
        holderOf(parent, root)
            .computeIfAbsent(FieldPath.last(parent), name -> new LinkedHashMap<>());
  }

  private @Nullable Object plain(FieldOccurrence occurrence) {
    Object value = occurrence.binding().valueAt(occurrence.path(), now);
    FieldBinding binding = occurrence.binding();
    if (value == null || binding.description().secret()) {
      return null;
    }
    return switch (binding.kind()) {
      case FILE, FILES -> value;
      case MULTI_CHOICE -> binding.valuesIn(value).stream().map(binding.codec()::plain).toList();
      case ROWS -> {
        List<@Nullable Object> rows = new ArrayList<>();
        occurrence.children(now, texts).forEach(row -> rows.add(plain(row)));
        yield rows;
      }
      case GROUP -> {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        occurrence.children(now, texts).stream()
            .filter(child -> !child.binding().description().secret())
            .forEach(child -> fields.put(child.binding().name(), plain(child)));
        yield fields;
      }
      default -> binding.codec().plain(value);
    };
  }
}
