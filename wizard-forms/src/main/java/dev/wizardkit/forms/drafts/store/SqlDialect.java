package dev.wizardkit.forms.drafts.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How a database keeps text and times. The stores' statements are the same in each. */
enum SqlDialect {
  /** PostgreSQL and H2. */
  STANDARD("schema.sql") {
    @Override
    @Nullable Object parameter(@Nullable Object value) {
      return value instanceof Instant time ? time.atOffset(ZoneOffset.UTC) : value;
    }

    @Override
    @Nullable String text(ResultSet row, String column) throws SQLException {
      return row.getString(column);
    }

    @Override
    @Nullable Instant time(ResultSet row, String column) throws SQLException {
      OffsetDateTime time = row.getObject(column, OffsetDateTime.class);
      return time == null ? null : time.toInstant();
    }
  },

  /** MariaDB and MySQL: bytes and numbers, which no setting of server or driver converts. */
  MYSQL("schema-mysql.sql") {
    @Override
    @Nullable Object parameter(@Nullable Object value) {
      if (value instanceof Instant time) {
        return time.toEpochMilli();
      }
      return value instanceof String text ? text.getBytes(UTF_8) : value;
    }

    @Override
    @Nullable String text(ResultSet row, String column) throws SQLException {
      byte[] bytes = row.getBytes(column);
      return bytes == null ? null : new String(bytes, UTF_8);
    }

    @Override
    @Nullable Instant time(ResultSet row, String column) throws SQLException {
      long millis = row.getLong(column);
      return row.wasNull() ? null : Instant.ofEpochMilli(millis);
    }
  };

  /** MariaDB's driver gives the server's name, and MySQL's says MySQL of both. */
  private static final Set<String> MYSQL_PRODUCTS = Set.of("MariaDB", "MySQL");

  /** The resource that creates the tables. */
  final String script;

  SqlDialect(String script) {
    this.script = script;
  }

  static SqlDialect of(Connection connection) throws SQLException {
    String product = String.valueOf(connection.getMetaData().getDatabaseProductName());
    return MYSQL_PRODUCTS.contains(product) ? MYSQL : STANDARD;
  }

  abstract @Nullable Object parameter(@Nullable Object value);

  abstract @Nullable String text(ResultSet row, String column) throws SQLException;

  abstract @Nullable Instant time(ResultSet row, String column) throws SQLException;
}
