package dev.wizardkit.forms.binding;

import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.core.internal.data.Values;
import java.util.List;
import java.util.stream.IntStream;

/** One occurrence of a slot: rows may share a slot, and each has its own path and label. */
record Part(Slot slot, String path, String label) {

  /** One of a step's own fields. */
  static Part of(Slot slot) {
    return new Part(slot, slot.name(), slot.description().label());
  }

  /** A group's fields, or the rows that a list has now. */
  List<Part> children(Moment<?> now, Texts texts) {
    if (slot.kind() != FieldKind.ROWS) {
      return slot.children().stream()
          .map(
              child ->
                  new Part(child, FieldPath.child(path, child.name()), child.description().label()))
          .toList();
    }
    String rowLabel = slot.anyRow().description().label();
    return IntStream.range(0, Values.elements(now.read(path)).size())
        .mapToObj(i -> FieldPath.row(path, i))
        .map(row -> new Part(slot.row(row), row, texts.row(rowLabel, FieldPath.index(row))))
        .toList();
  }
}
