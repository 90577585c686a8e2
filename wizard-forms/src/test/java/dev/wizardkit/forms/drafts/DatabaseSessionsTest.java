package dev.wizardkit.forms.drafts;

import static dev.wizardkit.forms.drafts.Orders.ADA;
import static dev.wizardkit.forms.drafts.Orders.next;
import static dev.wizardkit.forms.drafts.Orders.onCard;
import static dev.wizardkit.forms.drafts.Orders.onReview;
import static dev.wizardkit.forms.drafts.Orders.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.drafts.Orders.Order;
import dev.wizardkit.forms.drafts.store.ChildJvm;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.JdbcSchema;
import dev.wizardkit.forms.drafts.store.MariaDbServer;
import dev.wizardkit.forms.drafts.store.StoreException;
import dev.wizardkit.forms.drafts.store.TestDatabases;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mariadb.jdbc.MariaDbDataSource;

@Timeout(180)
class DatabaseSessionsTest {
  private static final int RUNS = 200;

  @ParameterizedTest
  @ValueSource(strings = {"postgres", "mariadb"})
  void twoJvmsRacingToFinishCompleteEachRunOnce(String kind) throws IOException, SQLException {
    String url =
        kind.equals("postgres") ? TestDatabases.postgresUrl() : TestDatabases.mariaDbUrl(kind);
    try (HikariDataSource pool = TestDatabases.open(url)) {
      TestDatabases.execute(pool, "create table completions (completion_key text, node text)");
      WizardSessions<Order> sessions =
          WizardSessions.of(Orders.wizard().build(), DraftStore.jdbc(pool));
      IntStream.range(0, RUNS).forEach(run -> onReview(sessions));

      try (ChildJvm one = new ChildJvm(Node.class, url, "one");
          ChildJvm other = new ChildJvm(Node.class, url, "other")) {
        for (int run = 0; run <= RUNS; run++) {
          assertThat(List.of(one.readLine(), other.readLine()))
              .containsOnly(run == 0 ? "ready" : "FINISHED");
          if (run < RUNS) {
            (run % 2 == 0 ? one : other).signal();
            (run % 2 == 0 ? other : one).signal();
          }
        }
      }

      try (Connection connection = pool.getConnection();
          ResultSet counts =
              connection
                  .createStatement()
                  .executeQuery(
                      "select count(*), count(distinct completion_key), count(distinct node) from completions")) {
        counts.next();
        assertThat(List.of(counts.getInt(1), counts.getInt(2), counts.getInt(3)))
            .containsExactly(RUNS, RUNS, 2);
      }
    }
  }

  @Test
  void anOutageOfPostgresLosesNothingThatWasAcknowledged(@TempDir Path data) throws Exception {
    EmbeddedPostgres.Builder server =
        TestDatabases.postgresBuilder()
            .setDataDirectory(data)
            .setCleanDataDirectory(false)
            .setRegisterShutdownHook(false);
    EmbeddedPostgres postgres = server.start();
    assertNothingIsLost(
        postgres.getPostgresDatabase(), postgres, () -> server.setPort(postgres.getPort()).start());
  }

  @Test
  void killingMariaDbLosesNothingThatWasAcknowledged() throws Exception {
    try (MariaDbServer server = new MariaDbServer()) {
      assertNothingIsLost(
          new MariaDbDataSource(server.newUrl("mariadb")),
          server::kill,
          () -> {
            server.start();
            return server::kill;
          });
    }
  }

  private static void assertNothingIsLost(
      DataSource database, AutoCloseable server, Callable<AutoCloseable> restart) throws Exception {
    JdbcSchema.create(database);
    WizardSessions<Order> sessions =
        WizardSessions.of(Orders.wizard().build(), DraftStore.jdbc(database));
    DraftResult<Order> acknowledged = onCard(sessions);

    // The server stops between the command's load and its save.
    Function<Wizard<Order>, Outcome> interrupted =
        wizard -> {
          try {
            server.close();
          } catch (Exception e) {
            throw new IllegalStateException(e);
          }
          return next("card", "4111").apply(wizard);
        };
    assertThatThrownBy(() -> run(sessions, acknowledged, interrupted))
        .isInstanceOf(StoreException.class)
        .hasMessageContaining("was not saved");
    assertThatThrownBy(() -> sessions.find(ADA, acknowledged.id()))
        .isInstanceOf(StoreException.class);

    try (AutoCloseable restarted = restart.call()) {
      assertThat(sessions.find(ADA, acknowledged.id()).wizard().snapshot())
          .isEqualTo(acknowledged.wizard().snapshot());
      DraftResult<Order> retried = run(sessions, acknowledged, next("card", "4111"));
      assertThat(run(sessions, retried, Orders::next).outcome()).contains(new Outcome.Completed());
    }
  }

  /** Finishes one run for each line of input, in the same order as every other node. */
  static final class Node {
    public static void main(String[] arguments) throws IOException {
      try (HikariDataSource pool = TestDatabases.open(arguments[0])) {
        WizardDefinition<Order> definition =
            Orders.wizard()
                .onComplete(
                    (d, ctx) ->
                        TestDatabases.execute(
                            pool,
                            "insert into completions values ('%s', '%s')"
                                .formatted(ctx.completionKey(), arguments[1])))
                .build();
        WizardSessions<Order> sessions = WizardSessions.of(definition, DraftStore.jdbc(pool));
        List<DraftResult<Order>> drafts = sessions.list(ADA);
        System.out.println("ready");
        for (int i = 0; i < drafts.size() && System.in.read() >= 0; i++) {
          System.out.println(run(sessions, drafts.get(i), Orders::next).kind());
        }
      }
    }
  }
}
