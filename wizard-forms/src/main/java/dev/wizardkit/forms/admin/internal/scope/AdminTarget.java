package dev.wizardkit.forms.admin.internal.scope;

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

/** The drafts that a {@code WizardAdmin} works on: one wizard's, in one tenant. */
public record AdminTarget<T>(WizardSessions<T> sessions, AdminAccess<T> access, DraftQuery scope) {
  public static <T> AdminTarget<T> of(WizardSessions<T> sessions, String tenant) {
    DraftQuery scope = DraftQuery.all().inTenant(tenant).ofWizard(sessions.definition().id());
    return new AdminTarget<>(sessions, AdminAccessProvider.open(sessions), scope);
  }

  public WizardDefinition<T> definition() {
    return sessions.definition();
  }

  public DraftStore store() {
    return access.store();
  }

  public Instant now() {
    return sessions.clock().instant();
  }

  public DraftKey key(String id) {
    return new DraftKey(requireNonNull(scope.tenant()), definition().id(), id);
  }

  /** The draft as a wizard whose hooks do not run. */
  public Wizard<T> copyOf(StoredDraft draft, WizardSnapshot<T> snapshot) {
    return access
        .wizard(draft.key(), draft.owner(), snapshot.initialData())
        .host(new HookSuppressingHost<>(false))
        .restore(snapshot);
  }
}
