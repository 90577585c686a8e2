package dev.wizardkit.forms.drafts.store;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A real MariaDB on a loopback port, in a temporary directory. Its defaults are the awkward ones:
 * Latin-1 without regard to case, no strict mode, MyISAM, and a time zone that is not the JVM's.
 */
public final class MariaDbServer implements AutoCloseable {
  private static final String MISSING = "mariadbd is not installed (Debian: mariadb-server-core)";

  private final Path program = program();
  private final Path directory;
  private final int port;
  private Process process;
  private int databases;

  /** Starts one. Without the program it skips the test, or fails it under CI. */
  public MariaDbServer() {
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      directory = Files.createTempDirectory("mariadb");
      port = free.getLocalPort();
      // InnoDB recovers from a kill only once its first files have been closed in good order.
      Process install =
          server("--bootstrap").redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
      install.getOutputStream().close();
      install.onExit().join();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    start();
  }

  /** The URL of a new database, for the driver {@code mariadb} or {@code mysql}. */
  public String newUrl(String driver) {
    String name = "test" + ++databases;
    try (Connection connection = DriverManager.getConnection(url("mariadb", ""));
        Statement statement = connection.createStatement()) {
      statement.execute("create database " + name);
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
    return url(driver, name);
  }

  /** Starts it on the same port and data, and waits until it listens. */
  public void start() {
    try {
      process = server("--default-time-zone=+05:45").start();
      BufferedReader log = process.inputReader();
      StringBuilder lines = new StringBuilder();
      while (lines.indexOf("ready for connections") < 0) {
        String line = log.readLine();
        if (line == null) {
          throw new IllegalStateException("MariaDB did not start:" + lines);
        }
        lines.append('\n').append(line);
      }
      // A full pipe would stall the server.
      Thread drain = new Thread(() -> log.lines().forEach(line -> {}));
      drain.setDaemon(true);
      drain.start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Ends it without warning. */
  public void kill() {
    process.toHandle().destroyForcibly();
    process.onExit().join();
  }

  @Override
  public void close() {
    kill();
    try (Stream<Path> files = Files.walk(directory)) {
      files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private ProcessBuilder server(String option) {
    return new ProcessBuilder(
            program.toString(),
            "--no-defaults",
            "--user=" + System.getProperty("user.name"),
            "--datadir=" + directory,
            "--socket=" + directory.resolve("socket"),
            "--bind-address=127.0.0.1",
            "--port=" + port,
            "--skip-grant-tables",
            "--innodb=FORCE",
            "--innodb-log-file-size=32M",
            "--character-set-server=latin1",
            "--sql-mode=",
            "--default-storage-engine=MyISAM",
            option)
        .redirectErrorStream(true);
  }

  private String url(String driver, String database) {
    return "jdbc:%s://127.0.0.1:%d/%s?user=root".formatted(driver, port, database);
  }

  private static Path program() {
    Optional<Path> found =
        Stream.concat(
                Stream.of(System.getenv("PATH").split(File.pathSeparator)), Stream.of("/usr/sbin"))
            .map(folder -> Path.of(folder, "mariadbd"))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(found.isPresent() || "true".equals(System.getenv("CI")), MISSING);
    return found.orElseThrow(() -> new IllegalStateException(MISSING));
  }
}
