package dev.wizardkit.benchmarks.served;

import dev.wizardkit.forms.drafts.store.JdbcSchema;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.ToIntFunction;
import javax.sql.DataSource;

/**
 * Users who fill in the ten pages without a pause, on loopback, against two nodes and then one, on
 * a PostgreSQL of its own that syncs each commit. Stops at the first error or lost answer.
 *
 * <p>The optional arguments are the seconds to warm up, and those to measure each set-up.
 */
public final class ServedLoad {
  private static final int USERS = 200;
  private static final int DRAFTS = 100_000;
  private static final int STEPS = 10;
  private static final String START = ServedNode.MOUNT + "/";

  private ServedLoad() {}

  public static void main(String[] args) throws Exception {
    Duration warmUp = Duration.ofSeconds(args.length > 0 ? Long.parseLong(args[0]) : 40);
    Duration measured = Duration.ofSeconds(args.length > 1 ? Long.parseLong(args[1]) : 10);
    System.setProperty("http.maxConnections", Integer.toString(USERS));
    // A post that is silently sent again would hide a failure.
    System.setProperty("sun.net.http.retryPost", "false");
    try (EmbeddedPostgres postgres =
            EmbeddedPostgres.builder()
                .setServerConfig("fsync", "on")
                .setServerConfig("synchronous_commit", "on")
                .start();
        ServedCluster cluster = new ServedCluster()) {
      JdbcSchema.create(postgres.getPostgresDatabase());
      cluster.addNode(postgres.getJdbcUrl("postgres", "postgres"));
      cluster.addNode(postgres.getJdbcUrl("postgres", "postgres"));
      fill(postgres.getPostgresDatabase(), cluster);
      int completed = run(cluster.urls, warmUp).size();
      for (int nodes = 2; nodes >= 1; nodes--) {
        long start = System.nanoTime();
        List<List<Browser.Step>> runs = run(cluster.urls.subList(0, nodes), measured);
        long nanos = System.nanoTime() - start;
        completed += runs.size();
        List<ServedCluster.Report> reports = cluster.reports();
        if (reports.stream().mapToInt(ServedCluster.Report::completions).sum() != completed) {
          throw new IllegalStateException(
              "onComplete did not get each run's answers, whole and once");
        }
        print(runs, nanos, reports.subList(0, nodes));
      }
    }
  }

  /** Stores copies of a half-filled draft, each with an id and an owner of its own. */
  private static void fill(DataSource database, ServedCluster cluster)
      throws SQLException, IOException {
    Browser.begin(new HttpSite(cluster.urls), START, Wizards.next(STEPS / 2));
    try (Connection connection = database.getConnection();
        Statement sql = connection.createStatement()) {
      sql.execute(
          "insert into wizard_drafts select tenant, wizard, md5('id' || n), revision, md5('owner' || n), state, updated_at, expires_at, due_at, document from wizard_drafts, generate_series(2, "
              + DRAFTS
              + ") n");
      sql.execute("vacuum analyze wizard_drafts");
      sql.execute("checkpoint");
    }
  }

  /** Each user starts runs until the time is up, and completes the last one. */
  private static List<List<Browser.Step>> run(List<String> nodes, Duration time) throws Exception {
    long end = System.nanoTime() + time.toNanos();
    Callable<List<List<Browser.Step>>> user =
        () -> {
          Site site = new HttpSite(nodes);
          List<List<Browser.Step>> runs = new ArrayList<>();
          while (System.nanoTime() - end < 0) {
            runs.add(Browser.complete(site, START, Wizards.next(STEPS)));
          }
          return runs;
        };
    ExecutorService users = Executors.newFixedThreadPool(USERS);
    try {
      List<List<Browser.Step>> runs = new ArrayList<>();
      for (Future<List<List<Browser.Step>>> done :
          users.invokeAll(Collections.nCopies(USERS, user))) {
        runs.addAll(done.get());
      }
      return runs;
    } finally {
      users.shutdown();
    }
  }

  private static void print(
      List<List<Browser.Step>> runs, long nanos, List<ServedCluster.Report> nodes) {
    long[] times =
        runs.stream().flatMap(List::stream).mapToLong(Browser.Step::nanos).sorted().toArray();
    System.out.printf(
        Locale.ROOT,
        "nodes %d  %,d steps  %,.0f steps/s  p50 %.0f ms  p99 %.0f ms  live heap %s MB%n"
            + "  most SQL statements, by step: post %s, page %s%n",
        nodes.size(),
        times.length,
        times.length * 1e9 / nanos,
        times[times.length / 2] / 1e6,
        times[times.length * 99 / 100] / 1e6,
        nodes.stream().map(node -> node.heapBytes() / 1_000_000).toList(),
        most(runs, Browser.Step::postStatements),
        most(runs, Browser.Step::pageStatements));
  }

  private static String most(
      List<List<Browser.Step>> runs, ToIntFunction<Browser.Step> statements) {
    int[] most = new int[STEPS];
    for (List<Browser.Step> run : runs) {
      Arrays.setAll(most, step -> Math.max(most[step], statements.applyAsInt(run.get(step))));
    }
    return Arrays.toString(most);
  }
}
