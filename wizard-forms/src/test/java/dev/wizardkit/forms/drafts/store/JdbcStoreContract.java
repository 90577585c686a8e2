package dev.wizardkit.forms.drafts.store;

import static dev.wizardkit.forms.drafts.store.DraftStore.ABSENT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What the JDBC store must do beyond the contract, in each database. */
abstract class JdbcStoreContract extends DraftStoreContract {
  private final String url;
  private final HikariDataSource pool;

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
}
