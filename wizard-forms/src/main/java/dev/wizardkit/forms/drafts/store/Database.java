package dev.wizardkit.forms.drafts.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** Runs one statement at a time, each on a borrowed connection and in its own transaction. */
final class Database {
  private static final int TIMEOUT_SECONDS = 30;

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

  static Instant time(ResultSet row, String column) throws SQLException {
    return row.getObject(column, OffsetDateTime.class).toInstant();
  }

  /** Whether the statement failed only because another one reached the same row first. */
  static boolean lostRace(SQLException e) {
    return "23505".equals(e.getSQLState()) || "40001".equals(e.getSQLState());
  }

  static StoreException failure(String what, SQLException e) {
    String state = String.valueOf(e.getSQLState());
    boolean noTable = state.equals("42P01") || state.startsWith("42S0");
    String reason = noTable ? "the tables are missing; see JdbcSchema" : e.getMessage();
    return new StoreException(what + ": " + reason, e);
  }

  private <R> R run(String sql, @Nullable Object[] arguments, Work<R> work) throws SQLException {
    try (Connection connection = dataSource.getConnection();
        PreparedStatement statement = connection.prepareStatement(sql)) {
      statement.setQueryTimeout(TIMEOUT_SECONDS);
      for (int i = 0; i < arguments.length; i++) {
        Object value = arguments[i];
        statement.setObject(
            i + 1, value instanceof Instant time ? time.atOffset(ZoneOffset.UTC) : value);
      }
      if (connection.getAutoCommit()) {
        return work.run(statement);
      }
      try {
        R result = work.run(statement);
        connection.commit();
        return result;
      } catch (SQLException e) {
        try {
          connection.rollback();
        } catch (SQLException alsoFailed) {
          e.addSuppressed(alsoFailed);
        }
        throw e;
      }
    }
  }
}
