package dev.wizardkit.forms.drafts.store;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** Runs one statement at a time, each on a borrowed connection and in its own transaction. */
final class Database {
  private static final int TIMEOUT_SECONDS = 30;
  private static final int MAX_ATTEMPTS = 12;

  /**
   * A serialization failure, a deadlock and H2's concurrent update. Above READ COMMITTED they also
   * strike statements on different rows, so they do not say that a revision was stale.
   */
  private static final Set<String> ROLLED_BACK = Set.of("40001", "40P01", "90131");

  interface RowReader<R> {
    R read(ResultSet row) throws SQLException;
  }

  private interface Work<R> {
    R run(PreparedStatement statement) throws SQLException;
  }

  private final DataSource dataSource;

  Database(DataSource dataSource) {
    this.dataSource = dataSource;
  }

  int update(String sql, @Nullable Object... arguments) throws SQLException {
    return run(sql, arguments, PreparedStatement::executeUpdate);
  }

  <R> List<R> query(String sql, RowReader<R> reader, @Nullable Object... arguments)
      throws SQLException {
    return run(
        sql,
        arguments,
        statement -> {
          List<R> rows = new ArrayList<>();
          try (ResultSet row = statement.executeQuery()) {
            while (row.next()) {
              rows.add(reader.read(row));
            }
          }
          return rows;
        });
  }

  /** Whether the connection's schema has the table, and on it the index if one is named. */
  boolean has(String table, @Nullable String index) throws SQLException {
    try (Connection connection = dataSource.getConnection()) {
      DatabaseMetaData catalog = connection.getMetaData();
      String name = catalog.storesUpperCaseIdentifiers() ? table.toUpperCase(Locale.ROOT) : table;
      // Every table has at least the index of its primary key.
      try (ResultSet indexes =
          catalog.getIndexInfo(
              connection.getCatalog(), connection.getSchema(), name, false, true)) {
        while (indexes.next()) {
          if (index == null || index.equalsIgnoreCase(indexes.getString("INDEX_NAME"))) {
            return true;
          }
        }
        return false;
      } finally {
        if (!connection.getAutoCommit()) {
          connection.rollback();
        }
      }
    }
  }

  static Instant time(ResultSet row, String column) throws SQLException {
    return row.getObject(column, OffsetDateTime.class).toInstant();
  }

  static boolean isDuplicateKey(SQLException e) {
    return "23505".equals(e.getSQLState());
  }

  static StoreException failure(String what, SQLException e) {
    String state = String.valueOf(e.getSQLState());
    boolean noTable = state.equals("42P01") || state.startsWith("42S0");
    String reason = noTable ? "the tables are missing; see JdbcSchema" : e.getMessage();
    return new StoreException(what + ": " + reason, e);
  }

  private <R> R run(String sql, @Nullable Object[] arguments, Work<R> work) throws SQLException {
    for (int attempt = 1; ; attempt++) {
      try (Connection connection = dataSource.getConnection()) {
        return transact(connection, sql, arguments, work);
      } catch (SQLException e) {
        if (attempt == MAX_ATTEMPTS || !ROLLED_BACK.contains(String.valueOf(e.getSQLState()))) {
          throw e;
        }
      }
      LockSupport.parkNanos(ThreadLocalRandom.current().nextLong(500_000L << attempt));
    }
  }

  private static <R> R transact(
      Connection connection, String sql, @Nullable Object[] arguments, Work<R> work)
      throws SQLException {
    if (connection.getAutoCommit()) {
      return execute(connection, sql, arguments, work);
    }
    try {
      R result = execute(connection, sql, arguments, work);
      connection.commit();
      return result;
    } catch (SQLException | RuntimeException e) {
      try {
        connection.rollback();
      } catch (SQLException alsoFailed) {
        e.addSuppressed(alsoFailed);
      }
      throw e;
    }
  }

  private static <R> R execute(
      Connection connection, String sql, @Nullable Object[] arguments, Work<R> work)
      throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(sql);
        TimeLimit limit = new TimeLimit(statement, statement.getQueryTimeout())) {
      limit.set(TIMEOUT_SECONDS);
      for (int i = 0; i < arguments.length; i++) {
        Object value = arguments[i];
        statement.setObject(
            i + 1, value instanceof Instant time ? time.atOffset(ZoneOffset.UTC) : value);
      }
      return work.run(statement);
    }
  }

  /** H2 sets a statement's limit on its connection, which goes back to the application's pool. */
  private record TimeLimit(PreparedStatement statement, int before) implements AutoCloseable {
    void set(int seconds) throws SQLException {
      statement.setQueryTimeout(seconds);
    }

    @Override
    public void close() throws SQLException {
      set(before);
    }
  }
}
