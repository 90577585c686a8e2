package dev.wizardkit.forms.drafts.store;

/** MySQL's own driver on the MariaDB server, over a connection that cannot spell most text. */
class MySqlDriverStoreTest extends JdbcStoreContract {
  MySqlDriverStoreTest() {
    super(TestDatabases.mariaDbUrl("mysql") + "&characterEncoding=latin1&useAffectedRows=true");
  }
}
