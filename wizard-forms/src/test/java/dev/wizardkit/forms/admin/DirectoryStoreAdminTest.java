package dev.wizardkit.forms.admin;

class DirectoryStoreAdminTest extends StoreAdminContract {
  @Override
  boolean usesPostgres() {
    return false;
  }
}
