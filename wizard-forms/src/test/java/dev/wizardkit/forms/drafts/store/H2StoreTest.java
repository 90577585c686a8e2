package dev.wizardkit.forms.drafts.store;

class H2StoreTest extends JdbcStoreContract {
  H2StoreTest() {
    super(TestDatabases.h2Url());
  }
}
