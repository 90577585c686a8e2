package dev.wizardkit.forms.drafts.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.sql.DataSource;

/** Empty databases for tests. One real PostgreSQL and one MariaDB are started for the whole run. */
public final class TestDatabases {
  private static final Logger ZONKY = Logger.getLogger("io.zonky");
  private static final Logger HIKARI = Logger.getLogger("com.zaxxer.hikari");
  private static final Logger MARIADB = Logger.getLogger("org.mariadb.jdbc");
  private static final AtomicInteger COUNT = new AtomicInteger();
  private static EmbeddedPostgres shared;
  private static MariaDbServer sharedMariaDb;

  static {
    ZONKY.setLevel(Level.WARNING);
    MARIADB.setLevel(Level.SEVERE);
    HIKARI.setLevel(Level.SEVERE);
  }

  private TestDatabases() {}

  /** The URL of a new schema in the shared PostgreSQL. */
  public static synchronized String postgresUrl() {
    try {
      if (shared == null) {
        shared = postgresBuilder().start();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String schema = "test" + COUNT.incrementAndGet();
    execute(shared.getPostgresDatabase(), "create schema " + schema);
    return shared.getJdbcUrl("postgres", "postgres") + "&currentSchema=" + schema;
  }

  /** The URL of a new database in the shared MariaDB, for the driver mariadb or mysql. */
  public static synchronized String mariaDbUrl(String driver) {
    if (sharedMariaDb == null) {
      sharedMariaDb = new MariaDbServer();
      Runtime.getRuntime().addShutdownHook(new Thread(sharedMariaDb::close));
    }
    return sharedMariaDb.newUrl(driver);
  }

  /** For a test that needs a server of its own. */
  public static EmbeddedPostgres.Builder postgresBuilder() {
    return EmbeddedPostgres.builder().setErrorRedirector(ProcessBuilder.Redirect.DISCARD);
  }

  /** The URL of a new H2 database, which lasts while a connection is open. */
  public static String h2Url() {
    return "jdbc:h2:mem:test" + COUNT.incrementAndGet();
  }

  /** A small pool on the database, with the stores' tables created. */
  public static HikariDataSource open(String url) {
    HikariDataSource pool = new HikariDataSource(poolConfig(url));
    JdbcSchema.create(pool);
    return pool;
  }

  public static HikariConfig poolConfig(String url) {
    HikariConfig config = new HikariConfig();
    config.setJdbcUrl(url);
    config.setMinimumIdle(1);
    config.setMaximumPoolSize(4);
    return config;
  }

  public static void execute(DataSource database, String sql) {
    try (Connection connection = database.getConnection();
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }
}
