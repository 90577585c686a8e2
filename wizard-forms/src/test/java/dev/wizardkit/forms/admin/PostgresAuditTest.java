package dev.wizardkit.forms.admin;

import dev.wizardkit.forms.drafts.store.TestDatabases;

class PostgresAuditTest extends AuditContract {
  @Override
  String databaseUrl() {
    return TestDatabases.postgresUrl();
  }
}
