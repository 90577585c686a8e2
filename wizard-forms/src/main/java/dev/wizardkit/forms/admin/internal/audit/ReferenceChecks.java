package dev.wizardkit.forms.admin.internal.audit;

import dev.wizardkit.core.Step;
import dev.wizardkit.core.WizardSnapshot;
import dev.wizardkit.core.WizardStatus;
import dev.wizardkit.forms.admin.Finding.Severity;
import dev.wizardkit.forms.admin.internal.scope.AdminTarget;
import dev.wizardkit.forms.admin.internal.scope.StoredFiles;
import dev.wizardkit.forms.admin.internal.text.PlainJson;
import dev.wizardkit.forms.internal.DeclaredSteps;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tools.jackson.databind.JsonNode;

/** Whether the steps, fields and files that a draft names exist. */
final class ReferenceChecks<T> {
  private final AdminTarget<T> target;
  private final DeclaredSteps steps;

  ReferenceChecks(AdminTarget<T> target) {
    this.target = target;
    this.steps = new DeclaredSteps(target.definition());
  }

  /** A step that is gone may have been renamed, so only a migration can say what becomes of it. */
  void checkNames(DraftAudit draft) {
    Set<String> seen = new HashSet<>();
    for (String step : PlainJson.texts(draft.tree.path("path"))) {
      if (!steps.contains(step) && seen.add(step)) {
        draft.blockedBy("/path", gone(step));
      }
    }
    for (String step : draft.tree.path("marks").propertyNames()) {
      if (!steps.contains(step) && seen.add(step)) {
        draft.blockedBy("/marks", gone(step));
      }
    }
    for (Map.Entry<String, JsonNode> mark : draft.tree.path("marks").properties()) {
      // A hub keeps the keys of its entries there.
      Step<?> step = steps.all().get(steps.idOf(mark.getKey()));
      if (step == null || !step.isHub()) {
        noteGone(draft, "marks", mark.getValue().path("choice"), seen);
      }
    }
    draft.tree.path("visits").forEach(visit -> noteGone(draft, "visits", visit.path("step"), seen));
    for (String field : draft.tree.path("answers").path("rejectedInputs").propertyNames()) {
      try {
        var unused = target.definition().fieldType(field);
      } catch (IllegalArgumentException e) {
        draft.blockedBy(
            PlainJson.pointer("/answers/rejectedInputs", field),
            "it holds typed text for a field that is gone; a migration can rename or remove it");
      }
    }
  }

  private void noteGone(DraftAudit draft, String container, JsonNode step, Set<String> seen) {
    if (step.isString() && !steps.contains(step.stringValue()) && seen.add(step.stringValue())) {
      draft.found(Severity.WARNING, "/" + container, gone(step.stringValue()));
    }
  }

  private String gone(String step) {
    return "step \"%s\" is gone; a migration can rename or remove it. Steps are: %s"
        .formatted(step, steps);
  }

  void checkUploads(DraftAudit draft, WizardSnapshot<T> snapshot) {
    if (snapshot.status() != WizardStatus.ACTIVE) {
      return;
    }
    List<String> listed = PlainJson.texts(draft.tree.path("uploads"));
    for (String id : target.access().uploadsIn(snapshot)) {
      if (target
          .access()
          .files()
          .filter(files -> StoredFiles.exists(files, draft.key(), id))
          .isEmpty()) {
        draft.found(
            Severity.ERROR, "file " + id, "the data refers to it, but it is not in the file store");
      }
      if (!listed.contains(id)) {
        draft.tree.withArrayProperty("uploads").add(id);
        draft.mended(
            Severity.WARNING,
            "/uploads",
            "it lacks " + id + ", which the data refers to",
            "add " + id);
      }
    }
  }
}
