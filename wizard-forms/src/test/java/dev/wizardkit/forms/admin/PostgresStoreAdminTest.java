package dev.wizardkit.forms.admin;

class PostgresStoreAdminTest extends StoreAdminContract {
  @Override
  boolean usesPostgres() {
    return true;
  }
}
