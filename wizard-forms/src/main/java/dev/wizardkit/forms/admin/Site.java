package dev.wizardkit.forms.admin;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.WizardSnapshot;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.internal.tools.AdminAccess;
import dev.wizardkit.forms.drafts.internal.tools.AdminAccessProvider;
import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.drafts.store.DraftQuery;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.StoredDraft;
import java.time.Instant;

/** The drafts that a {@link WizardAdmin} works on: one wizard's, in one tenant. */
record Site<T>(WizardSessions<T> sessions, AdminAccess<T> backstage, DraftQuery scope) {
  @SuppressWarnings("unchecked") // Sessions and their backstage have one data type.
  static <T> Site<T> of(WizardSessions<T> sessions, String tenant) {
    DraftQuery scope = DraftQuery.all().inTenant(tenant).ofWizard(sessions.definition().id());
    return new Site<>(sessions, (AdminAccess<T>) AdminAccessProvider.open(sessions), scope);
  }

  WizardDefinition<T> definition() {
    return sessions.definition();
  }

  DraftStore store() {
    return backstage.store();
  }

  Instant now() {
    return sessions.clock().instant();
  }

  DraftKey key(String id) {
    return new DraftKey(requireNonNull(scope.tenant()), definition().id(), id);
  }

  /** The draft as a wizard whose hooks do not run. */
  Wizard<T> copyOf(StoredDraft draft, WizardSnapshot<T> snapshot) {
    return backstage
        .wizard(draft.key(), draft.owner(), snapshot.initialData())
        .host(new QuietHost<>(false))
        .restore(snapshot);
  }
}
