package dev.wizardkit.forms.admin;

import dev.wizardkit.forms.drafts.store.TestDatabases;

class MariaDbAuditTest extends AuditContract {
  @Override
  String databaseUrl() {
    return TestDatabases.mariaDbUrl("mariadb");
  }
}
