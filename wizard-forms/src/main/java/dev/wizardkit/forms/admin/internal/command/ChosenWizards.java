package dev.wizardkit.forms.admin.internal.command;

import dev.wizardkit.forms.admin.StoreAdmin;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.internal.tools.AdminAccess;
import dev.wizardkit.forms.drafts.internal.tools.AdminAccessProvider;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.FileStore;
import java.util.List;

/** The sessions that one command works on, while their stores are open. */
record ChosenWizards(List<WizardSessions<?>> sessions, StoreOpener opener)
    implements AutoCloseable {

  /** The tools for the store that they share. */
  StoreAdmin storeAdmin() {
    List<FileStore> files =
        sessions.stream().flatMap(each -> access(each).files().stream()).distinct().toList();
    if (files.size() > 1
        || sessions.stream().anyMatch(each -> !access(each).store().equals(store()))) {
      throw new IllegalArgumentException(
          "The wizards do not share one store, so choose one of them with --wizard");
    }
    StoreAdmin admin =
        files.isEmpty() ? StoreAdmin.of(store()) : StoreAdmin.of(store(), files.get(0));
    return admin.withClock(sessions.get(0).clock());
  }

  DraftStore store() {
    return access(sessions.get(0)).store();
  }

  @Override
  public void close() {
    opener.close();
  }

  private static AdminAccess<?> access(WizardSessions<?> sessions) {
    return AdminAccessProvider.open(sessions);
  }
}
