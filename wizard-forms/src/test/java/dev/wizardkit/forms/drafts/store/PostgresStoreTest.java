package dev.wizardkit.forms.drafts.store;

class PostgresStoreTest extends JdbcStoreContract {
  PostgresStoreTest() {
    super(TestDatabases.postgresUrl());
  }
}
