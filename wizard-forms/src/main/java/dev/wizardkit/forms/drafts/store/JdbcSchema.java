package dev.wizardkit.forms.drafts.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.sql.DataSource;

/**
 * The tables of the JDBC stores for drafts and files. One script serves PostgreSQL and H2, and
 * another MariaDB and MySQL.
 */
public final class JdbcSchema {
  private static final Pattern CREATES =
      Pattern.compile("create (?:table if not exists|index (?:if not exists )?(\\w+) on) (\\w+)");

  /** MySQL has no "create index if not exists", so its script names indexes within the table. */
  private static final Pattern INDEX_IN_TABLE = Pattern.compile("(?m)^ +index (\\w+) (\\(.*\\))");

  /** How long a refusal is put down to another node that is creating the same object. */
  private static final Duration PATIENCE = Duration.ofSeconds(3);

  private JdbcSchema() {}

  /** The script for PostgreSQL and H2, for a schema that a tool such as Flyway manages. */
  public static String sql() {
    return script(SqlDialect.STANDARD);
  }

  /** As {@link #sql()}, for MariaDB and MySQL. */
  public static String sqlForMySql() {
    return script(SqlDialect.MYSQL);
  }

  private static String script(SqlDialect dialect) {
    try (InputStream script = JdbcSchema.class.getResourceAsStream(dialect.script)) {
      return new String(Objects.requireNonNull(script).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Creates the tables and indexes that are missing. Every node may call it at every start: if all
   * is there, it only reads the catalog, and holds up no save.
   *
   * @throws StoreException if the database refuses
   */
  public static void create(DataSource dataSource) {
    Database database = new Database(dataSource);
    try {
      for (String statement : script(database.dialect()).strip().split(";\\s*\n", -1)) {
        createIfMissing(database, statement);
        for (MatchResult index : INDEX_IN_TABLE.matcher(statement).results().toList()) {
          createIfMissing(
              database,
              "create index %s on %s %s"
                  .formatted(index.group(1), createdBy(statement).group(2), index.group(2)));
        }
      }
    } catch (SQLException e) {
      throw Database.failure("Could not create the tables for drafts", e);
    }
  }

  private static MatchResult createdBy(String statement) {
    return CREATES.matcher(statement).results().findFirst().orElseThrow();
  }

  /** Even with "if not exists", PostgreSQL locks a table before it looks for the index. */
  private static void createIfMissing(Database database, String statement) throws SQLException {
    MatchResult object = createdBy(statement);
    long start = System.nanoTime();
    while (true) {
      try {
        if (!database.has(object.group(2), object.group(1))) {
          database.update(statement);
        }
        return;
      } catch (SQLException e) {
        if (System.nanoTime() - start > PATIENCE.toNanos()) {
          throw e;
        }
        LockSupport.parkNanos(ThreadLocalRandom.current().nextLong(100_000_000));
      }
    }
  }
}
