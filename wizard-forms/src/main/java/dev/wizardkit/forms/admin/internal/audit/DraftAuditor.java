package dev.wizardkit.forms.admin.internal.audit;

import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardSnapshot;
import dev.wizardkit.core.WizardStatus;
import dev.wizardkit.forms.admin.Finding.Phase;
import dev.wizardkit.forms.admin.internal.scope.AdminTarget;
import dev.wizardkit.forms.drafts.DraftTooLargeException;
import dev.wizardkit.forms.drafts.store.StoreException;
import dev.wizardkit.forms.drafts.store.StoredDraft;
import dev.wizardkit.forms.drafts.store.StoredDraft.State;
import dev.wizardkit.forms.drafts.store.UnreadableDraftException;
import java.util.List;

/** Takes a draft through the three phases. */
public final class DraftAuditor<T> {
  private final AdminTarget<T> target;
  private final ShapeChecks<T> shape;
  private final ReferenceChecks<T> references;
  private final PathChecks<T> paths;
  private final StateChecks<T> states;
  private final RuleChecks<T> rules;

  public DraftAuditor(AdminTarget<T> target, List<CustomCheck<T>> checks) {
    this.target = target;
    this.shape = new ShapeChecks<>(target);
    this.references = new ReferenceChecks<>(target);
    this.paths = new PathChecks<>(target);
    this.states = new StateChecks<>(target);
    this.rules = new RuleChecks<>(checks);
  }

  public DraftAudit examine(StoredDraft stored) {
    DraftAudit draft = new DraftAudit(stored);
    // What is left of an expired draft is never opened again.
    if (stored.state() != State.EXPIRED) {
      try {
        check(draft);
        if (!draft.changes().isEmpty()) {
          draft.setMendedDocument(target.access().writeTree(draft.key(), draft.tree));
        }
      } catch (UnreadableDraftException e) {
        draft.blockedBy("", e.reason());
      } catch (DraftTooLargeException e) {
        draft.blockedBy("", "it would be past the size limit at its next save");
      } catch (StoreException e) {
        throw e;
      } catch (RuntimeException e) {
        draft.blockedBy("", "checking it caused a " + e.getClass().getName());
      }
    }
    return draft;
  }

  private void check(DraftAudit draft) {
    shape.check(draft);
    draft.enter(Phase.REFERENCES);
    references.checkNames(draft);
    if (draft.isBlocked()) {
      return;
    }
    draft.enter(Phase.CONSISTENCY);
    paths.restoreLostParts(draft);

    draft.enter(Phase.SHAPE);
    WizardSnapshot<T> snapshot = target.access().read(draft.key(), draft.tree);
    draft.enter(Phase.REFERENCES);
    references.checkUploads(draft, snapshot);

    draft.enter(Phase.CONSISTENCY);
    states.check(draft, snapshot);
    if (snapshot.status() == WizardStatus.ACTIVE && !draft.isBlocked()) {
      Wizard<T> wizard;
      try {
        wizard = target.copyOf(draft.stored, snapshot);
      } catch (IllegalArgumentException e) {
        draft.blockedBy("", String.valueOf(e.getMessage()));
        return;
      }
      paths.check(draft, snapshot, wizard.navigation());
      rules.check(draft, snapshot, wizard);
    }
  }
}
