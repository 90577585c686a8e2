package dev.wizardkit.forms.binding;

import dev.wizardkit.core.RejectedInput;
import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.forms.binding.Review.Answer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes out answers without their secrets: as text for a reader, or as values for a client. */
final class Reviewer {
  /** Of fixed length, since a secret's length is part of the secret. */
  private static final String MASK = "••••••••";

  private final Moment<?> now;
  private final Texts texts;

  Reviewer(Moment<?> now, Texts texts) {
    this.now = now;
    this.texts = texts;
  }

  Answer answer(Part part) {
    Slot slot = part.slot();
    Object value = now.read(part.path());
    if (slot.description().secret() && !slot.hasParts()) {
      return new Answer(
          part.path(),
          part.label(),
          Slot.isAnswer(value) ? MASK : notAnswered(),
          List.of(),
          List.of());
    }
    List<Answer> children =
        part.children(now, texts).stream()
            .filter(child -> !child.slot().isHiddenRow())
            .map(this::answer)
            .toList();
    List<Upload> uploads = FormField.uploadsIn(value);
    return new Answer(
        part.path(), part.label(), children.isEmpty() ? text(part, value) : "", uploads, children);
  }

  private String text(Part part, @Nullable Object value) {
    RejectedInput rejected = now.rejected().get(part.path());
    String text =
        rejected != null
            ? rejected.text()
            : part.slot().valuesIn(part.slot().hasParts() ? null : value).stream()
                .map(each -> display(part.slot(), each))
                .collect(Collectors.joining(", "));
    return text.isEmpty() ? notAnswered() : text;
  }

  private String display(Slot slot, Object value) {
    if (value instanceof Upload upload) {
      return upload.fileName();
    }
    if (value instanceof Boolean yes && slot.kind() == FieldKind.CHECKBOX) {
      return texts.yesOrNo(yes);
    }
    return slot.codec().display(value);
  }

  private String notAnswered() {
    return texts.message("wizardkit.notAnswered");
  }

  /** Puts a step's field into nested maps, unless it is a secret. */
  void put(Part part, Map<String, @Nullable Object> root) {
    if (!part.slot().description().secret()) {
      holderOf(part.path(), root).put(FieldPath.last(part.path()), plain(part));
    }
  }

  @SuppressWarnings("unchecked") // All maps under the root are made here.
  private static Map<String, @Nullable Object> holderOf(
      String path, Map<String, @Nullable Object> root) {
    int dot = path.lastIndexOf('.');
    if (dot < 0) {
      return root;
    }
    String parent = path.substring(0, dot);
    return (Map<String, @Nullable Object>)
        holderOf(parent, root)
            .computeIfAbsent(FieldPath.last(parent), name -> new LinkedHashMap<>());
  }

  private @Nullable Object plain(Part part) {
    Object value = now.read(part.path());
    Slot slot = part.slot();
    if (value == null || slot.description().secret()) {
      return null;
    }
    return switch (slot.kind()) {
      case FILE, FILES -> value;
      case MULTI_CHOICE -> slot.valuesIn(value).stream().map(slot.codec()::plain).toList();
      case ROWS -> {
        List<@Nullable Object> rows = new ArrayList<>();
        part.children(now, texts).forEach(row -> rows.add(plain(row)));
        yield rows;
      }
      case GROUP -> {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        part.children(now, texts).stream()
            .filter(child -> !child.slot().description().secret())
            .forEach(child -> fields.put(child.slot().name(), plain(child)));
        yield fields;
      }
      default -> slot.codec().plain(value);
    };
  }
}
