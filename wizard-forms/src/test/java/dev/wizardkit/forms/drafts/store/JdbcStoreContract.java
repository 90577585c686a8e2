package dev.wizardkit.forms.drafts.store;

import static dev.wizardkit.forms.drafts.store.DraftStore.ABSENT;
import static dev.wizardkit.forms.drafts.store.TestDrafts.revised;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.io.ByteArrayInputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the JDBC store must do beyond the contract, in each database. */
abstract class JdbcStoreContract extends DraftStoreContract {
  final String url;
  final HikariDataSource pool;

  JdbcStoreContract(String url) {
    this.url = url;
    this.pool = TestDatabases.open(url);
  }

  @Override
  DraftStore store() {
    return DraftStore.jdbc(pool);
  }

  @AfterEach
  void closePool() {
    pool.close();
  }

  @Test
  void creatingTheSchemaAgainKeepsTheDrafts() {
    store().save(draft(KEY), ABSENT);
    JdbcSchema.create(pool);
    assertThat(store().load(KEY)).isPresent();
  }

  @Test
  void missingTablesAreNamedAsTheCause() {
    TestDatabases.execute(pool, "drop table wizard_drafts");
    assertThatThrownBy(() -> store().load(KEY)).hasMessageContaining("the tables are missing");
  }

  @Test
  void commitsOnAPoolThatDoesNot() {
    HikariConfig config = TestDatabases.poolConfig(url);
    config.setAutoCommit(false);
    try (HikariDataSource manual = new HikariDataSource(config)) {
      assertThat(DraftStore.jdbc(manual).save(draft(KEY), ABSENT)).isTrue();
      assertThat(DraftStore.jdbc(manual).save(draft(KEY), ABSENT)).isFalse();
    }
    assertThat(store().load(KEY)).isPresent();
  }

  @ParameterizedTest
  @ValueSource(strings = {"TRANSACTION_REPEATABLE_READ", "TRANSACTION_SERIALIZABLE"})
  void aStatementThatIsRolledBackIsNoStaleRevision(String isolation) throws Exception {
    StoredDraft first = draft(KEY);
    store().save(first, ABSENT);
    HikariConfig config = TestDatabases.poolConfig(url);
    config.setTransactionIsolation(isolation);
    config.setAutoCommit(false);
    try (HikariDataSource strict = new HikariDataSource(config);
        Connection other = strict.getConnection();
        Statement touch = other.createStatement()) {
      touch.execute("update wizard_drafts set due_at = updated_at");
      CompletableFuture<Boolean> saved =
          CompletableFuture.supplyAsync(
              () -> DraftStore.jdbc(strict).save(revised(first, "{}"), first.revision()));
      while (!saved.isDone() && !isAStatementBlocked()) {
        Thread.onSpinWait();
      }
      other.commit();
      assertThat(saved.get()).isTrue();
    }
  }

  private boolean isAStatementBlocked() throws SQLException {
    String blocked =
        switch (url.split(":", -1)[1]) {
          case "h2" -> "select 1 from information_schema.sessions where blocker_id is not null";
          case "postgresql" -> "select 1 from pg_locks where not granted";
          default ->
              "select 1 from information_schema.global_status"
                  + " where variable_name = 'INNODB_ROW_LOCK_CURRENT_WAITS' and variable_value > 0";
        };
    return !new Database(pool).query(blocked, row -> true).isEmpty();
  }

  @Test
  void aConnectionGoesBackToThePoolWithItsOwnTimeLimit() throws SQLException {
    HikariConfig config = TestDatabases.poolConfig(url);
    config.setMaximumPoolSize(1);
    try (HikariDataSource single = new HikariDataSource(config)) {
      DraftStore.jdbc(single).save(draft(KEY), ABSENT);
      try (Connection connection = single.getConnection();
          Statement statement = connection.createStatement()) {
        assertThat(statement.getQueryTimeout()).isZero();
      }
    }
  }

  @Test
  void aScanGoesOnPastADamagedRow() {
    store().save(draft(KEY), ABSENT);
    store().save(draft(new DraftKey("acme", "signup", "bad")), ABSENT);
    TestDatabases.execute(pool, "update wizard_drafts set state = 'odd' where id = 'bad'");

    List<String> damaged = new ArrayList<>();
    try (Stream<StoredDraft> drafts =
        store().scan(DraftQuery.all(), e -> damaged.add(e.key().id()))) {
      assertThat(drafts).containsExactly(draft(KEY));
    }
    assertThat(damaged).containsExactly("bad");
  }

  @Test
  void creatingTheSchemaAgainDoesNotWaitForANodeThatIsSaving() throws Exception {
    store().save(draft(KEY), ABSENT);
    try (Connection saving = pool.getConnection();
        Statement save = saving.createStatement()) {
      saving.setAutoCommit(false);
      save.execute("update wizard_drafts set due_at = updated_at");
      assertThat(CompletableFuture.runAsync(() -> JdbcSchema.create(pool)))
          .succeedsWithin(Duration.ofSeconds(10));
    }
  }

  @Test
  void nodesThatCreateTheSchemaAtOnceAllStart() throws Exception {
    for (int round = 0; round < 15; round++) {
      TestDatabases.execute(pool, "drop table wizard_file_pieces, wizard_files, wizard_drafts");
      CyclicBarrier start = new CyclicBarrier(3);
      List<FutureTask<Boolean>> nodes = new ArrayList<>();
      for (String id : List.of("a", "b", "c")) {
        FutureTask<Boolean> node =
            new FutureTask<>(
                () -> {
                  start.await();
                  JdbcSchema.create(pool);
                  DraftKey key = new DraftKey("acme", "signup", id);
                  FileStore.jdbc(pool).write(key, "file", new ByteArrayInputStream(new byte[1]));
                  return store().save(draft(key), ABSENT);
                });
        nodes.add(node);
        new Thread(node).start();
      }
      for (FutureTask<Boolean> node : nodes) {
        assertThat(node.get()).isTrue();
      }
    }
  }

  @Test
  void aMissingIndexIsCreated() {
    String drop =
        "drop index wizard_drafts_due" + (url.startsWith("jdbc:m") ? " on wizard_drafts" : "");
    TestDatabases.execute(pool, drop);
    JdbcSchema.create(pool);
    assertThatCode(() -> TestDatabases.execute(pool, drop)).doesNotThrowAnyException();
  }
}
