package dev.wizardkit.forms.binding.internal.describe;

import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.core.internal.data.Values;
import dev.wizardkit.forms.binding.FieldKind;
import dev.wizardkit.forms.binding.internal.wording.FormWording;
import java.util.List;
import java.util.stream.IntStream;

/** One occurrence of a binding: rows may share a binding, and each has its own path and label. */
public record FieldOccurrence(FieldBinding binding, String path, String label) {

  /** One of a step's own fields. */
  public static FieldOccurrence of(FieldBinding binding) {
    return new FieldOccurrence(binding, binding.name(), binding.description().label());
  }

  /** A group's fields, or the rows that a list has now. */
  public List<FieldOccurrence> children(FormState<?> now, FormWording texts) {
    if (!binding.hasParts()) {
      return List.of();
    } else if (binding.kind() != FieldKind.ROWS) {
      return binding.children().stream()
          .map(
              child ->
                  new FieldOccurrence(
                      child, FieldPath.child(path, child.name()), child.description().label()))
          .toList();
    }
    String rowLabel = binding.anyRow().description().label();
    return IntStream.range(0, Values.elements(now.read(path)).size())
        .mapToObj(i -> FieldPath.row(path, i))
        .map(
            row ->
                new FieldOccurrence(
                    binding.row(row), row, texts.row(rowLabel, FieldPath.index(row))))
        .toList();
  }
}
