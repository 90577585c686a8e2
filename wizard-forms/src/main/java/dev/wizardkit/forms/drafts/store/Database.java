package dev.wizardkit.forms.drafts.store;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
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
  private static final int SMALL_STATEMENT_BYTES = 4 << 10;

  /**
   * A serialization failure, a deadlock and H2's concurrent update. Above READ COMMITTED they also
   * strike statements on different rows, so they do not say that a revision was stale.
   */
  private static final Set<String> ROLLED_BACK = Set.of("40001", "40P01", "90131");

  /** MariaDB's rollback under innodb_snapshot_isolation, which has no state of its own. */
  private static final int RECORD_CHANGED = 1020;

  private static final int DUPLICATE_ENTRY = 1062;

  interface RowReader<R> {
    R read(SqlRow row) throws SQLException;
  }

  private interface Work<R> {
    R run(PreparedStatement statement, SqlDialect dialect) throws SQLException;
  }

  private final DataSource dataSource;

  /** Learnt from the first connection, so that a store can be built while its database is down. */
  private volatile @Nullable SqlDialect knownDialect;

  Database(DataSource dataSource) {
    this.dataSource = dataSource;
  }

  int update(String sql, @Nullable Object... arguments) throws SQLException {
    return run(sql, arguments, (statement, dialect) -> statement.executeUpdate());
  }

  <R> List<R> query(String sql, RowReader<R> reader, @Nullable Object... arguments)
      throws SQLException {
    return run(
        sql,
        arguments,
        (statement, dialect) -> {
          List<R> rows = new ArrayList<>();
          try (ResultSet result = statement.executeQuery()) {
            SqlRow row = new SqlRow(result, dialect);
            while (result.next()) {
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

  SqlDialect dialect() throws SQLException {
    try (Connection connection = dataSource.getConnection()) {
      return dialectOf(connection);
    }
  }

  static boolean isDuplicateKey(SQLException e) {
    return "23505".equals(e.getSQLState())
        || ("23000".equals(e.getSQLState()) && e.getErrorCode() == DUPLICATE_ENTRY);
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
        if (attempt == MAX_ATTEMPTS || !wasRolledBack(e)) {
          throw withPacketLimit(e, arguments);
        }
      }
      LockSupport.parkNanos(ThreadLocalRandom.current().nextLong(500_000L << attempt));
    }
  }

  private static boolean wasRolledBack(SQLException e) {
    return ROLLED_BACK.contains(String.valueOf(e.getSQLState()))
        || ("HY000".equals(e.getSQLState()) && e.getErrorCode() == RECORD_CHANGED);
  }

  /** MariaDB and MySQL may answer a statement that is too long just by closing the connection. */
  private SQLException withPacketLimit(SQLException e, @Nullable Object[] arguments) {
    if (knownDialect != SqlDialect.MYSQL || isDuplicateKey(e)) {
      return e;
    }
    // A driver sends a byte as two at worst.
    long needed = 0;
    for (Object argument : arguments) {
      needed +=
          SqlDialect.MYSQL.parameter(argument) instanceof byte[] bytes ? 2L * bytes.length : 0;
    }
    if (needed < SMALL_STATEMENT_BYTES) {
      return e;
    }
    needed += SMALL_STATEMENT_BYTES;
    try {
      long limit = query("select @@max_allowed_packet", row -> row.result().getLong(1)).get(0);
      return limit >= needed
          ? e
          : new SQLException(
              "it may need a max_allowed_packet of %d bytes, and the server's is %d (%s)"
                  .formatted(needed, limit, e.getMessage()),
              e.getSQLState(),
              e);
    } catch (SQLException alsoFailed) {
      e.addSuppressed(alsoFailed);
      return e;
    }
  }

  private SqlDialect dialectOf(Connection connection) throws SQLException {
    SqlDialect dialect = knownDialect;
    if (dialect == null) {
      dialect = SqlDialect.of(connection);
      knownDialect = dialect;
    }
    return dialect;
  }

  private <R> R transact(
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

  private <R> R execute(
      Connection connection, String sql, @Nullable Object[] arguments, Work<R> work)
      throws SQLException {
    SqlDialect dialect = dialectOf(connection);
    try (PreparedStatement statement = connection.prepareStatement(sql);
        TimeLimit limit = new TimeLimit(statement, statement.getQueryTimeout())) {
      limit.set(TIMEOUT_SECONDS);
      for (int i = 0; i < arguments.length; i++) {
        statement.setObject(i + 1, dialect.parameter(arguments[i]));
      }
      return work.run(statement, dialect);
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
