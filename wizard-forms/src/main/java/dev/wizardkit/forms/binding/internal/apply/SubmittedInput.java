package dev.wizardkit.forms.binding.internal.apply;

import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.core.internal.data.Values;
import dev.wizardkit.forms.binding.FieldKind;
import dev.wizardkit.forms.binding.internal.describe.FieldBinding;
import dev.wizardkit.forms.binding.internal.text.DateParts;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a view hands in. It is only ever asked for the paths of real fields, so a name that a client
 * made up, or an index such as {@code items[999999999]}, is never even parsed.
 *
 * @param isForm whether it is a whole form of texts, which says nothing of an unticked box
 */
public record SubmittedInput(Map<String, ?> entries, boolean isForm) {
  /** Stands for a field that the input does not mention, since null is a value. */
  static final Object ABSENT = new Object();

  /** The entry under the whole path or, failing that, the one nested in maps and lists. */
  public @Nullable Object at(String path) {
    if (entries.containsKey(path)) {
      return entries.get(path);
    }
    String parent = FieldPath.holderOf(path);
    if (isForm || parent.isEmpty()) {
      return ABSENT;
    }
    Object holder = at(parent);
    int index = FieldPath.index(path);
    if (index >= 0) {
      return holder instanceof List<?> rows && index < rows.size() ? rows.get(index) : ABSENT;
    }
    String name = FieldPath.last(path);
    return holder instanceof Map<?, ?> map && map.containsKey(name) ? map.get(name) : ABSENT;
  }

  /** The field's entry. The parts of a date come as one text, unless the whole date is given. */
  @Nullable Object at(FieldBinding binding, String path) {
    Object whole = at(path);
    DateParts parts = binding.values() == null ? null : binding.codec().dateParts();
    if (parts == null
        || !(whole instanceof Map || lastText(whole).isEmpty())
        || parts.names().stream().allMatch(name -> at(FieldPath.child(path, name)) == ABSENT)) {
      return whole;
    }
    String joined = parts.join(name -> lastText(at(FieldPath.child(path, name))));
    return isForm ? List.of(joined) : joined;
  }

  private static String lastText(@Nullable Object entry) {
    List<?> texts = entry == ABSENT ? List.of() : Values.elements(entry);
    return texts.isEmpty() ? "" : Objects.toString(texts.get(texts.size() - 1), "");
  }

  /** Whether there is an entry for the field or for a part of it. */
  boolean mentions(FieldBinding binding, String path) {
    if (at(binding, path) != ABSENT) {
      return true;
    }
    return binding.kind() == FieldKind.ROWS
        ? mentions(binding.anyRow(), FieldPath.row(path, 0))
        : binding.children().stream()
            .anyMatch(child -> mentions(child, FieldPath.child(path, child.name())));
  }
}
