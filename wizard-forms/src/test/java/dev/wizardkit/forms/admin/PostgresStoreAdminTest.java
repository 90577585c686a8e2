package dev.wizardkit.forms.admin;

import dev.wizardkit.forms.drafts.store.TestDatabases;

class PostgresStoreAdminTest extends StoreAdminContract {
  @Override
  String databaseUrl() {
    return TestDatabases.postgresUrl();
  }
}
