package dev.wizardkit.core.internal.state;

import dev.wizardkit.core.internal.data.Containers;
import dev.wizardkit.core.internal.data.DataModel;
import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.core.internal.data.RowMatch;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where the rows of lists have gone in an edit, so that what is known about a row can follow it.
 */
final class RowMapping<T> {
  private final DataModel<T> model;
  private final T before;
  private final T after;
  private final boolean mayMove;

  /** For each list by its old name, the new place of each old row. */
  private final Map<String, int[]> places = new HashMap<>();

  /**
   * If rows {@code mayMove}, they are recognised by their content, and otherwise by their place.
   */
  RowMapping(DataModel<T> model, T before, T after, boolean mayMove) {
    this.model = model;
    this.before = before;
    this.after = after;
    this.mayMove = mayMove;
  }

  /** Says which row was removed, which content cannot tell where rows are alike. */
  RowMapping<T> removed(String list, int index) {
    places.put(
        list,
        IntStream.range(0, rows(before, list).size())
            .map(row -> row == index ? RowMatch.GONE : row > index ? row - 1 : row)
            .toArray());
    return this;
  }

  /** The field's new name; null if its row or its parent is gone. */
  @Nullable String follow(String field) {
    String parent = FieldPath.parentOf(field);
    if (parent == null) {
      return field;
    }
    String newParent = follow(parent);
    // An optional object that became null as its last part was emptied keeps the text of others.
    if (newParent == null
        || (mayMove && read(before, parent) != null && read(after, newParent) == null)) {
      return null;
    }
    String part = field.substring(parent.length());
    if (!part.matches("\\[\\d{1,9}]")) {
      return newParent + part;
    }
    int row = Integer.parseInt(part, 1, part.length() - 1, 10);
    int[] known =
        places.computeIfAbsent(
            parent, list -> RowMatch.places(rows(before, list), rows(after, newParent), mayMove));
    // Text may be kept for a row that the data has refused to make.
    int place =
        row < known.length
            ? known[row]
            : row + Math.min(0, rows(after, newParent).size() - known.length);
    return place == RowMatch.GONE ? null : newParent + "[" + place + "]";
  }

  private List<?> rows(T data, String list) {
    return Objects.requireNonNullElse(
        Containers.rowsOf(Containers.unwrap(read(data, list))), List.of());
  }

  /** A validator may report an error under any name. */
  private @Nullable Object read(T data, String field) {
    try {
      return model.field(field).get(data);
    } catch (IllegalArgumentException e) {
      return null;
    }
  }
}
