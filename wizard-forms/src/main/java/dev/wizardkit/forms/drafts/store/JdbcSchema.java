package dev.wizardkit.forms.drafts.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Set;
import javax.sql.DataSource;

/** The tables of the JDBC stores for drafts and files. One script serves PostgreSQL and H2. */
public final class JdbcSchema {
  /** What PostgreSQL reports to the slower of two nodes that create the same object. */
  private static final Set<String> ALREADY_THERE = Set.of("23505", "42P07", "42710");

  private JdbcSchema() {}

  /** The script, for an application that manages its schema with a tool such as Flyway. */
  public static String sql() {
    try (InputStream script = JdbcSchema.class.getResourceAsStream("schema.sql")) {
      return new String(Objects.requireNonNull(script).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Creates the tables and indexes that are missing. Every node may call it at every start.
   *
   * @throws StoreException if the database refuses
   */
  public static void create(DataSource dataSource) {
    Database database = new Database(dataSource);
    for (String statement : sql().strip().split(";\\s*\n", -1)) {
      try {
        database.update(statement);
      } catch (SQLException e) {
        if (!ALREADY_THERE.contains(String.valueOf(e.getSQLState()))) {
          throw Database.failure("Could not create the tables for drafts", e);
        }
      }
    }
  }
}
