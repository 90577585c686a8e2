package dev.wizardkit.forms.admin;

import dev.wizardkit.forms.drafts.store.TestDatabases;

class MariaDbStoreAdminTest extends StoreAdminContract {
  @Override
  String databaseUrl() {
    return TestDatabases.mariaDbUrl("mariadb");
  }
}
