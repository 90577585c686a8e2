package dev.wizardkit.forms.admin;

class PostgresAuditTest extends AuditContract {
  @Override
  boolean usesPostgres() {
    return true;
  }
}
