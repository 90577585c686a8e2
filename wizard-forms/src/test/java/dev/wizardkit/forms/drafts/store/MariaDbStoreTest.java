package dev.wizardkit.forms.drafts.store;

import static dev.wizardkit.forms.drafts.store.DraftStore.ABSENT;
import static dev.wizardkit.forms.drafts.store.TestDrafts.revised;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import org.junit.jupiter.api.Test;

class MariaDbStoreTest extends JdbcStoreContract {
  MariaDbStoreTest() {
    super(
        TestDatabases.mariaDbUrl("mariadb")
            // The default from MariaDB 11.6.
            + "&sessionVariables=innodb_snapshot_isolation=ON");
  }

  @Test
  void aDraftBeyondThePacketSizeNamesThatSettingAndLeavesTheLastSave() {
    StoredDraft first = draft(KEY);
    StoredDraft large = revised(first, "\"".repeat(9 << 20));
    store().save(first, ABSENT);
    assertThatThrownBy(() -> store().save(large, first.revision()))
        .isInstanceOf(StoreException.class)
        .hasMessageContaining("max_allowed_packet of 188");
    assertThat(store().load(KEY)).contains(first);
  }

  @Test
  void aDraftOfNearlyHalfThePacketSizeFitsWhateverItHolds() {
    StoredDraft large = revised(draft(KEY), "\"\\".repeat(4_000_000));
    assertThat(store().save(large, ABSENT)).isTrue();
    assertThat(large.equals(store().load(KEY).orElseThrow())).isTrue();
  }

  @Test
  void theScriptForOtherToolsMakesTablesThatWorkAndMayRunTwice() {
    String empty = TestDatabases.mariaDbUrl("mariadb") + "&allowMultiQueries=true";
    try (HikariDataSource managed = new HikariDataSource(TestDatabases.poolConfig(empty))) {
      TestDatabases.execute(managed, JdbcSchema.sqlForMySql());
      TestDatabases.execute(managed, JdbcSchema.sqlForMySql());
      assertThat(DraftStore.jdbc(managed).save(draft(KEY), ABSENT)).isTrue();
    }
  }
}
