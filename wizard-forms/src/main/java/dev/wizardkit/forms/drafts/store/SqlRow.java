package dev.wizardkit.forms.drafts.store;

import static java.util.Objects.requireNonNull;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The current row of a result, read in its database's dialect. */
record SqlRow(ResultSet result, SqlDialect dialect) {
  String text(String column) throws SQLException {
    return requireNonNull(textOrNull(column), column);
  }

  @Nullable String textOrNull(String column) throws SQLException {
    return dialect.text(result, column);
  }

  Instant time(String column) throws SQLException {
    return requireNonNull(timeOrNull(column), column);
  }

  @Nullable Instant timeOrNull(String column) throws SQLException {
    return dialect.time(result, column);
  }
}
