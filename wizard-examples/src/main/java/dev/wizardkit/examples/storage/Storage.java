package dev.wizardkit.examples.storage;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.FileStore;
import dev.wizardkit.forms.drafts.store.JdbcSchema;
import dev.wizardkit.forms.drafts.store.StoreException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.crypto.SecretKey;
import org.jspecify.annotations.Nullable;

/** The stores and the key that the example commands share. Closing it closes the database pool. */
public final class Storage implements AutoCloseable {
  /** Where drafts go unless {@code --store} says otherwise. */
  public static final String DEFAULT_LOCATION = "wizard-drafts";

  /** The help text of {@code --key-file}. */
  public static final String KEY_FILE_HELP =
      "The key for secret answers: 32 bytes in Base64. Without this option a key is generated on"
          + " first use, as DIR.key beside a directory or as wizard-drafts.key for a database.";

  /** Held here because a logger that nobody refers to forgets its level. */
  private static final Logger POOL_LOG = Logger.getLogger("com.zaxxer.hikari");

  /** It warns of every duplicate key, which is how a store learns that a draft is there. */
  private static final Logger MARIADB_LOG = Logger.getLogger("org.mariadb.jdbc");

  private final DraftStore drafts;
  private final FileStore files;
  private final SecretKey key;
  private final Runnable closer;

  private Storage(DraftStore drafts, FileStore files, SecretKey key, Runnable closer) {
    this.drafts = drafts;
    this.files = files;
    this.key = key;
    this.closer = closer;
  }

  /**
   * Opens a directory, or the database at a JDBC URL, whose tables are created if need be.
   *
   * @param keyFile a file that holds the key, or null for one that is generated on first use
   * @throws StoreException with a message for the person at the terminal
   */
  public static Storage open(String location, @Nullable Path keyFile) {
    return open(
        location,
        true,
        generated -> keyFile == null ? KeyFile.readOrCreate(generated) : KeyFile.read(keyFile));
  }

  /**
   * As {@link #open}, for a store that must be there. It creates no table and no key, so nothing
   * may be encrypted through it: without a key file its key is one that opens nothing.
   */
  public static Storage inspect(String location, @Nullable Path keyFile) {
    return open(
        location,
        false,
        generated ->
            keyFile == null && Files.notExists(generated)
                ? KeyFile.random()
                : KeyFile.read(keyFile == null ? generated : keyFile));
  }

  /**
   * As {@link #open}, for copying drafts as they are. They bring their need of a key, so none is
   * generated.
   */
  public static Storage openWithoutKey(String location) {
    return open(location, true, generated -> KeyFile.random());
  }

  private static Storage open(String location, boolean create, Function<Path, SecretKey> key) {
    if (location.startsWith("jdbc:")) {
      return openDatabase(location, create, key);
    }
    Path directory = Path.of(location).toAbsolutePath().normalize();
    if (location.isBlank() || (Files.exists(directory) && !Files.isDirectory(directory))) {
      throw new StoreException("\"" + location + "\" is neither a directory nor a JDBC URL", null);
    }
    if (!create && Files.notExists(directory)) {
      throw new StoreException("There is no directory " + directory, null);
    }
    return new Storage(
        DraftStore.directory(directory),
        FileStore.directory(directory),
        key.apply(Path.of(directory + ".key")),
        () -> {});
  }

  private static Storage openDatabase(String url, boolean create, Function<Path, SecretKey> keyAt) {
    POOL_LOG.setLevel(Level.WARNING);
    MARIADB_LOG.setLevel(Level.SEVERE);
    HikariConfig config = new HikariConfig();
    // By default H2 acknowledges a commit up to half a second before it writes it.
    boolean delays =
        url.startsWith("jdbc:h2:") && !url.toUpperCase(Locale.ROOT).contains("WRITE_DELAY");
    // MariaDB's driver serves MySQL too, under its own scheme.
    config.setJdbcUrl(
        delays ? url + ";WRITE_DELAY=0" : url.replaceFirst("^jdbc:mysql:", "jdbc:mariadb:"));
    config.setConnectionTimeout(5_000);
    HikariDataSource pool;
    try {
      pool = new HikariDataSource(config);
    } catch (RuntimeException e) {
      throw new StoreException("Could not connect to the database: " + e.getMessage(), e);
    }
    try {
      if (create) {
        JdbcSchema.create(pool);
      }
      SecretKey key = keyAt.apply(Path.of(DEFAULT_LOCATION + ".key").toAbsolutePath());
      return new Storage(DraftStore.jdbc(pool), FileStore.jdbc(pool), key, pool::close);
    } catch (RuntimeException e) {
      pool.close();
      throw e;
    }
  }

  /** The store for drafts. */
  public DraftStore drafts() {
    return drafts;
  }

  /** The store for uploaded files. */
  public FileStore files() {
    return files;
  }

  /** The key for wizards with secret fields. */
  public SecretKey key() {
    return key;
  }

  @Override
  public void close() {
    closer.run();
  }
}
