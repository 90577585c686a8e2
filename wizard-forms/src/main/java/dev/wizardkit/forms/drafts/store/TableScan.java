package dev.wizardkit.forms.drafts.store;

import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Pages through a table in the order of its primary key, holding no connection between pages.
 *
 * <p>After the row (a, b, c) it asks for (a, b, &gt;c), then (a, &gt;b), then (&gt;a). Each is one
 * range of the index in any database, which a comparison of whole rows is not.
 */
final class TableScan<R> extends Spliterators.AbstractSpliterator<R> {
  private static final int PAGE_ROWS = 100;

  private record Row<R>(List<String> key, R value) {}

  private final Database database;
  private final String select;
  private final List<String> keyColumns;
  private final Database.RowReader<R> reader;
  private final Map<String, Object> conditions = new LinkedHashMap<>();
  private final Deque<Row<R>> page = new ArrayDeque<>();
  private List<String> lastKey = List.of();

  /** The key column to go past in the next query, or -1 at the end. */
  private int level;

  TableScan(
      Database database, String select, List<String> keyColumns, Database.RowReader<R> reader) {
    super(Long.MAX_VALUE, ORDERED | NONNULL);
    this.database = database;
    this.select = select;
    this.keyColumns = keyColumns;
    this.reader = reader;
  }

  /** Adds a condition with one parameter, unless its value is null. */
  TableScan<R> where(String condition, @Nullable Object value) {
    if (value != null) {
      conditions.put(condition, value);
    }
    return this;
  }

  Stream<R> stream() {
    return StreamSupport.stream(this, false);
  }

  @Override
  public boolean tryAdvance(Consumer<? super R> action) {
    while (page.isEmpty() && level >= 0) {
      if (lastKey.isEmpty() || !conditions.containsKey(keyColumns.get(level) + " = ?")) {
        page.addAll(fetch());
      }
      if (page.size() == PAGE_ROWS) {
        lastKey = page.getLast().key();
        level = keyColumns.size() - 1;
      } else {
        level--;
      }
    }
    if (page.isEmpty()) {
      return false;
    }
    action.accept(page.pop().value());
    return true;
  }

  private List<Row<R>> fetch() {
    Map<String, Object> where = new LinkedHashMap<>(conditions);
    for (int i = 0; i <= level && !lastKey.isEmpty(); i++) {
      where.put(keyColumns.get(i) + (i < level ? " = ?" : " > ?"), lastKey.get(i));
    }
    String sql =
        select
            + (where.isEmpty() ? "" : " where " + String.join(" and ", where.keySet()))
            + " order by "
            + String.join(", ", keyColumns)
            + " limit "
            + PAGE_ROWS;
    try {
      return database.query(
          sql,
          row -> {
            List<String> key = new ArrayList<>();
            for (String column : keyColumns) {
              key.add(row.text(column));
            }
            return new Row<>(key, reader.read(row));
          },
          where.values().toArray());
    } catch (SQLException e) {
      throw Database.failure("Could not scan the store", e);
    }
  }
}
