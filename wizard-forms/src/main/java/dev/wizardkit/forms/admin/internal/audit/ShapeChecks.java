package dev.wizardkit.forms.admin.internal.audit;

import dev.wizardkit.core.Move;
import dev.wizardkit.core.WizardSnapshot.Standing;
import dev.wizardkit.core.WizardStatus;
import dev.wizardkit.forms.admin.Finding.Severity;
import dev.wizardkit.forms.admin.internal.scope.AdminTarget;
import dev.wizardkit.forms.admin.internal.text.PlainJson;
import dev.wizardkit.forms.admin.internal.text.StoredSpelling;
import dev.wizardkit.forms.drafts.internal.tools.AdminAccess;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Whether a document can be read: its version, its encryption, and the types of its values. */
final class ShapeChecks<T> {
  private static final int MAX_MISFITS = 100;

  private final AdminTarget<T> target;
  private final AdminAccess<T> access;

  ShapeChecks(AdminTarget<T> target) {
    this.target = target;
    this.access = target.access();
  }

  void check(DraftAudit draft) {
    ObjectNode stored = access.readTree(draft.key(), draft.stored.document());
    draft.tree = access.migrate(draft.key(), stored);
    int version = stored.path("version").intValue();
    if (version < target.definition().version()) {
      draft.updated("/version", "migrate from " + version + " to " + target.definition().version());
    }
    switch (access.protectionOf(draft.stored.document())) {
      case MISSING ->
          draft.mended(
              Severity.WARNING,
              "/answers",
              "the wizard has a secret, but the answers are not encrypted",
              "encrypt");
      case OLDER_KEY -> draft.updated("/answers", "encrypt with the current key");
      case CURRENT -> {}
    }
    checkProgress(draft);
    if (draft.tree.get("answers") instanceof ObjectNode answers) {
      checkAnswers(draft, answers);
    }
  }

  private void checkProgress(DraftAudit draft) {
    ObjectNode tree = draft.tree;
    new Member(draft, tree, "", "status").checkConstant(WizardStatus.class);
    new Member(draft, tree, "", "claimedUntil").checkIsoTime();
    new Member(draft, tree.path("timer"), "/timer", "deadline").checkIsoTime();
    for (Map.Entry<String, JsonNode> mark : tree.path("marks").properties()) {
      String place = PlainJson.pointer("/marks", mark.getKey());
      new Member(draft, mark.getValue(), place, "standing").checkConstant(Standing.class);
    }
    for (int i = 0; i < tree.path("visits").size(); i++) {
      JsonNode visit = tree.path("visits").path(i);
      String place = "/visits/" + i;
      new Member(draft, visit, place, "entered").checkMillis();
      new Member(draft, visit, place, "left").checkMillis();
      new Member(draft, visit, place, "leftBy").checkConstant(Move.Cause.class);
    }
  }

  /** A member of the progress, which is respelled if it can mean only one value. */
  private record Member(DraftAudit draft, JsonNode parent, String place, String name) {
    void checkConstant(Class<?> type) {
      Optional<String> meant = StoredSpelling.of(type, text());
      if (parent.hasNonNull(name) && !meant.equals(Optional.of(text()))) {
        replace("one of " + List.of(type.getEnumConstants()), meant);
      }
    }

    void checkIsoTime() {
      if (parent.hasNonNull(name) && !StoredSpelling.isIsoInstant(text())) {
        replace("an ISO time", StoredSpelling.instant(text()).map(Instant::toString));
      }
    }

    void checkMillis() {
      if (parent.hasNonNull(name) && !parent.path(name).isIntegralNumber()) {
        replace(
            "a time in milliseconds", StoredSpelling.instant(text()).map(Instant::toEpochMilli));
      }
    }

    private String text() {
      return parent.path(name).asString("");
    }

    private void replace(String kind, Optional<?> meant) {
      if (meant.isPresent()) {
        JsonNode value = PlainJson.MAPPER.valueToTree(meant.get());
        JsonNode old = ((ObjectNode) parent).replace(name, value);
        draft.mended(
            Severity.ERROR, place + "/" + name, "it must be " + kind, old + " becomes " + value);
      } else {
        draft.blockedBy(place + "/" + name, "it must be " + kind);
      }
    }
  }

  private void checkAnswers(DraftAudit draft, ObjectNode answers) {
    for (String name : List.of("data", "initialData")) {
      checkData(draft, "/answers/" + name, answers.path(name));
    }
    for (String name : List.of("submitted", "verified")) {
      answers
          .path(name)
          .forEachEntry(
              (step, data) -> checkData(draft, PlainJson.pointer("/answers/" + name, step), data));
    }
  }

  private void checkData(DraftAudit draft, String place, JsonNode value) {
    if (!(value instanceof ObjectNode data)) {
      return;
    }
    access
        .emptyData()
        .forEachEntry(
            (field, empty) -> {
              if (!data.has(field)) {
                data.set(field, empty.deepCopy());
                draft.mended(
                    Severity.WARNING,
                    PlainJson.pointer(place, field),
                    "the field is missing",
                    "add it as " + empty);
              }
            });
    // The mapper stops at the first misfit. Those that stay are cut from a copy, to find the next.
    ObjectNode probe = data;
    List<String> cuts = new ArrayList<>();
    for (int i = 0; i < MAX_MISFITS; i++) {
      AdminAccess.Misfit misfit = access.firstMisfit(probe).orElse(null);
      if (misfit == null) {
        return;
      }
      if (respell(draft, place, probe, misfit)) {
        continue;
      }
      String within = misfit.place() + "/";
      if (cuts.stream().anyMatch(cut -> cut.startsWith(within))) {
        // A constructor refuses what was cut, and not what is stored.
        return;
      }
      draft.blockedBy(place + misfit.place(), misfit.reason());
      cuts.add(within);
      probe = probe.deepCopy();
      if (!put(probe, misfit.place(), null)) {
        return;
      }
    }
  }

  private boolean respell(
      DraftAudit draft, String place, ObjectNode data, AdminAccess.Misfit misfit) {
    JsonPointer at = misfit.place();
    JsonNode value = data.at(at);
    if (value.isObject()
        && value.size() == 1
        && value.propertyNames().iterator().next().startsWith("$")) {
      at = at.appendProperty(value.propertyNames().iterator().next());
      value = data.at(at);
    }
    String text = value.isString() ? value.stringValue() : null;
    Class<?> type = misfit.expected();
    String meant = text == null || type == null ? null : StoredSpelling.of(type, text).orElse(null);
    if (meant == null || meant.equals(text)) {
      return false;
    }
    put(data, at, meant);
    String change =
        mayBeSecret(misfit.field())
            ? "respell the secret value"
            : value + " becomes " + data.at(at);
    draft.mended(Severity.ERROR, place + misfit.place(), misfit.reason(), change);
    return true;
  }

  /** The application's mapper may store a secret field under another name. */
  private boolean mayBeSecret(String field) {
    if (target.definition().secretFields().isEmpty()) {
      return false;
    }
    try {
      var unused = target.definition().fieldType(field);
      return target.definition().isSecret(field);
    } catch (IllegalArgumentException noSuchField) {
      return true;
    }
  }

  /** Sets a value that is there, or takes it out. */
  private static boolean put(ObjectNode data, JsonPointer at, @Nullable String text) {
    if (at.matches() || data.at(at).isMissingNode()) {
      return false;
    }
    JsonNode parent = data.at(at.head());
    if (parent instanceof ArrayNode list) {
      list.set(at.last().getMatchingIndex(), text);
    } else if (text == null) {
      ((ObjectNode) parent).remove(at.last().getMatchingProperty());
    } else {
      ((ObjectNode) parent).put(at.last().getMatchingProperty(), text);
    }
    return true;
  }
}
