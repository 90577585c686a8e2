package dev.wizardkit.benchmarks;

import dev.wizardkit.benchmarks.ServedJourney.Kind;
import dev.wizardkit.benchmarks.ServedJourney.Request;
import dev.wizardkit.forms.drafts.store.JdbcSchema;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import javax.sql.DataSource;

/**
 * Whole journeys through the JSON API on loopback, against one and two nodes on a PostgreSQL of its
 * own that syncs each commit. Prints a row for each set-up, and stops at the first error.
 */
public final class ServedLoad {
  private static final int CLIENTS = 8;
  private static final int WARM_UP_JOURNEYS_A_NODE = 8_000;
  private static final int JOURNEYS = 2_000;
  private static final int ROUNDS = 3;

  private ServedLoad() {}

  public static void main(String[] args) throws Exception {
    System.setProperty("http.maxConnections", Integer.toString(CLIENTS));
    try (EmbeddedPostgres postgres =
        EmbeddedPostgres.builder()
            .setServerConfig("fsync", "on")
            .setServerConfig("synchronous_commit", "on")
            .start()) {
      JdbcSchema.create(postgres.getPostgresDatabase());
      for (int nodes = 1; nodes <= 2; nodes++) {
        measure(postgres, nodes);
      }
    }
  }

  private static void measure(EmbeddedPostgres postgres, int nodes) throws Exception {
    try (ServedCluster cluster = new ServedCluster()) {
      for (int i = 0; i < nodes; i++) {
        cluster.addNode(postgres.getJdbcUrl("postgres", "postgres"));
      }
      int journeys = WARM_UP_JOURNEYS_A_NODE * nodes;
      run(cluster, journeys);
      for (int round = 0; round < ROUNDS; round++) {
        for (int drafts : List.of(10_000, 100_000)) {
          fill(postgres.getPostgresDatabase(), cluster, drafts);
          long start = System.nanoTime();
          List<Request> requests = run(cluster, JOURNEYS);
          print(nodes, drafts, requests, System.nanoTime() - start);
          journeys += JOURNEYS;
        }
      }
      Contender.require(cluster.stop() == journeys, "onComplete did not run once a journey");
    }
  }

  /** Leaves this many copies of a real draft, each with an id and an owner of its own. */
  private static void fill(DataSource database, ServedCluster cluster, int drafts)
      throws SQLException, IOException {
    try (Connection connection = database.getConnection();
        Statement sql = connection.createStatement()) {
      sql.execute("truncate wizard_drafts");
      ServedJourney.toThirdStep(cluster.urls);
      sql.execute(
          "insert into wizard_drafts select tenant, wizard, md5('id' || n), revision, md5('owner' || n), state, updated_at, expires_at, due_at, document from wizard_drafts, generate_series(2, "
              + drafts
              + ") n");
      sql.execute("vacuum analyze wizard_drafts");
      sql.execute("checkpoint");
    }
  }

  private static List<Request> run(ServedCluster cluster, int journeys) throws Exception {
    ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
    try {
      Callable<List<Request>> journey = () -> ServedJourney.run(cluster.urls);
      List<Request> requests = new ArrayList<>();
      for (Future<List<Request>> done : clients.invokeAll(Collections.nCopies(journeys, journey))) {
        requests.addAll(done.get());
      }
      return requests;
    } finally {
      clients.shutdown();
    }
  }

  private static void print(int nodes, int drafts, List<Request> requests, long nanos) {
    long[] times = requests.stream().mapToLong(Request::nanos).sorted().toArray();
    Map<Kind, Integer> statements = new EnumMap<>(Kind.class);
    requests.forEach(request -> statements.merge(request.kind(), request.statements(), Math::max));
    System.out.printf(
        Locale.ROOT,
        "nodes %d  drafts %,7d  %,5.0f requests/s  p50 %.1f ms  p99 %.1f ms  most statements %s%n",
        nodes,
        drafts,
        times.length * 1e9 / nanos,
        times[times.length / 2] / 1e6,
        times[times.length * 99 / 100] / 1e6,
        statements);
  }
}
