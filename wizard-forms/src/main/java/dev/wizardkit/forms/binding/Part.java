package dev.wizardkit.forms.binding;

import dev.wizardkit.forms.internal.Paths;
import java.util.List;
import java.util.stream.IntStream;

/** One occurrence of a slot: all rows share a slot, and each has its own path and label. */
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
                  new Part(child, Paths.child(path, child.name()), child.description().label()))
          .toList();
    }
    Slot row = slot.row();
    return IntStream.range(0, Values.elements(now.read(path)).size())
        .mapToObj(i -> new Part(row, Paths.row(path, i), texts.row(row.description().label(), i)))
        .toList();
  }
}
