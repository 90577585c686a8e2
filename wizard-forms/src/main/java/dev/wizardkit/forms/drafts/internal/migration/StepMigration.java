package dev.wizardkit.forms.drafts.internal.migration;

import java.util.List;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Renames and removes a step in a document. */
public final class StepMigration {
  private StepMigration() {}

  public static void rename(ObjectNode document, String from, String to) {
    ArrayNode path = document.withArrayProperty("path");
    for (int i = 0; i < path.size(); i++) {
      if (is(path.get(i), from)) {
        path.set(i, to);
      }
    }
    for (ObjectNode byStep : keyedByStep(document)) {
      JsonNode value = byStep.remove(from);
      if (value != null) {
        byStep.set(to, value);
      }
    }
    naming(document.path("marks"), "choice", from).forEach(mark -> mark.put("choice", to));
    naming(document.path("visits"), "step", from).forEach(visit -> visit.put("step", to));
  }

  public static void remove(ObjectNode document, String id, String successor) {
    keyedByStep(document).forEach(byStep -> byStep.remove(id));
    naming(document.path("marks"), "choice", id).forEach(mark -> mark.remove("choice"));
    ArrayNode path = document.withArrayProperty("path");
    ArrayNode visits = document.withArrayProperty("visits");
    int closed = document.path("closedSteps").asInt(0);
    int index = path.valueStream().map(JsonNode::asString).toList().indexOf(id);
    if (index >= 0) {
      path.remove(index);
      if (index < closed) {
        document.put("closedSteps", closed - 1);
      }
    }
    if (index == path.size()) {
      if (path.size() <= closed) {
        path.add(successor);
      }
      // The stay goes on, on another step, without what belonged to this one.
      if (visits.path(visits.size() - 1) instanceof ObjectNode stay) {
        stay.set("step", path.get(path.size() - 1));
      }
      document.remove("timer");
      if (document.get("answers") instanceof ObjectNode answers) {
        answers.remove("errors");
      }
    }
    visits.removeIf(visit -> is(visit.path("step"), id));
  }

  private static List<ObjectNode> keyedByStep(ObjectNode document) {
    JsonNode answers = document.path("answers");
    return FieldMigration.objects(
        Stream.of(document.path("marks"), answers.path("submitted"), answers.path("verified")));
  }

  private static List<ObjectNode> naming(JsonNode container, String member, String id) {
    return FieldMigration.objects(
        container.valueStream().filter(value -> is(value.path(member), id)));
  }

  private static boolean is(JsonNode value, String id) {
    return value.isString() && value.stringValue().equals(id);
  }
}
