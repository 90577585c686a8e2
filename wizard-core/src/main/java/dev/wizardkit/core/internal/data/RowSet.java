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
final class RowSet<E extends @Nullable Object> extends AbstractSet<E> {
  final List<E> rows;

  RowSet(List<E> rows) {
    this.rows = rows;
  }

  /** An ordinary set, if that holds every row. */
  static <E extends @Nullable Object> Set<E> of(List<E> rows) {
    Set<E> plain = new LinkedHashSet<>(rows);
    return plain.size() == rows.size() ? plain : new RowSet<>(new ArrayList<>(rows));
  }

  private List<E> distinct() {
    List<E> distinct = new ArrayList<>();
    for (E row : rows) {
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
  public boolean add(E row) {
    return !rows.contains(row) && rows.add(row);
  }

  @Override
  public Iterator<E> iterator() {
    Iterator<E> distinct = distinct().iterator();
    return new Iterator<>() {
      private @Nullable Object last;

      @Override
      public boolean hasNext() {
        return distinct.hasNext();
      }

      @Override
      public E next() {
        E row = distinct.next();
        last = row;
        return row;
      }

      @Override
      public void remove() {
        distinct.remove();
        rows.removeIf(row -> alike(row, last));
      }
    };
  }
}
