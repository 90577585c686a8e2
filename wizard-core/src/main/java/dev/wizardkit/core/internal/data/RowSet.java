package dev.wizardkit.core.internal.data;

import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A set whose rows are equal for now, as two blank ones are. Paths reach every row, and the
 * application sees those with the same answers once. Entities that are equal only because they have
 * no id yet stay apart.
 */
final class RowSet extends AbstractSet<@Nullable Object> {
  final List<@Nullable Object> rows;

  RowSet(List<@Nullable Object> rows) {
    this.rows = rows;
  }

  /** An ordinary set, if that holds every row. */
  static Set<@Nullable Object> of(List<?> rows) {
    Set<@Nullable Object> plain = new LinkedHashSet<>(rows);
    return plain.size() == rows.size() ? plain : new RowSet(new ArrayList<>(rows));
  }

  private List<@Nullable Object> distinct() {
    List<@Nullable Object> distinct = new ArrayList<>();
    for (Object row : rows) {
      if (distinct.stream().noneMatch(other -> alike(row, other))) {
        distinct.add(row);
      }
    }
    return distinct;
  }

  private static boolean alike(@Nullable Object a, @Nullable Object b) {
    return Objects.equals(a, b) && Values.same(a, b);
  }

  @Override
  public int size() {
    return distinct().size();
  }

  @Override
  public boolean isEmpty() {
    return rows.isEmpty();
  }

  @Override
  public boolean add(@Nullable Object row) {
    return !rows.contains(row) && rows.add(row);
  }

  @Override
  public Iterator<@Nullable Object> iterator() {
    Iterator<@Nullable Object> distinct = distinct().iterator();
    return new Iterator<>() {
      private @Nullable Object last;

      @Override
      public boolean hasNext() {
        return distinct.hasNext();
      }

      @Override
      public @Nullable Object next() {
        last = distinct.next();
        return last;
      }

      @Override
      public void remove() {
        distinct.remove();
        rows.removeIf(row -> alike(row, last));
      }
    };
  }
}
