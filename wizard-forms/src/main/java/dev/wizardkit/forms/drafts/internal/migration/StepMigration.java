package dev.wizardkit.forms.drafts.internal.migration;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Renames or removes a step in a document. In its id, {@code []} stands for every entry, and a hub
 * takes its entries' steps with it.
 */
public final class StepMigration {
  private static final String EACH_ENTRY = "[]";

  private final Pattern ids;

  public StepMigration(String id) {
    this.ids =
        Pattern.compile(
            Pattern.quote(id).replace(EACH_ENTRY, "\\E(\\[\\d+])\\Q") + "(\\[\\d+]\\..*|)");
  }

  public void rename(ObjectNode document, String to) {
    ArrayNode path = document.withArrayProperty("path");
    for (int i = 0; i < path.size(); i++) {
      if (isNamed(path.get(i))) {
        path.set(i, renamed(path.get(i).stringValue(), to));
      }
    }
    for (ObjectNode byStep : keyedByStep(document)) {
      keysIn(byStep).forEach(id -> byStep.set(renamed(id, to), byStep.remove(id)));
    }
    naming(document.path("marks"), "choice")
        .forEach(mark -> mark.put("choice", renamed(mark.path("choice").stringValue(), to)));
    JsonNode access = document.path("access");
    // The second holds the return token of a user who is away on a detour.
    Stream.of(document.path("visits"), access, access.path("attempts"))
        .flatMap(container -> naming(container, "step").stream())
        .forEach(each -> each.put("step", renamed(each.path("step").stringValue(), to)));
  }

  private String renamed(String id, String to) {
    Matcher match = ids.matcher(id);
    if (!match.matches()) {
      return id;
    }
    String name = to;
    for (int group = 1; group < match.groupCount(); group++) {
      name = name.replaceFirst(Pattern.quote(EACH_ENTRY), match.group(group));
    }
    return name + match.group(match.groupCount());
  }

  public void remove(ObjectNode document, String successor) {
    keyedByStep(document).forEach(byStep -> byStep.remove(keysIn(byStep)));
    naming(document.path("marks"), "choice").forEach(mark -> mark.remove("choice"));
    ArrayNode path = document.withArrayProperty("path");
    ArrayNode visits = document.withArrayProperty("visits");
    int closedBefore = document.path("closedSteps").asInt(0);
    int closed =
        closedBefore
            - (int)
                path.valueStream().limit(Math.max(0, closedBefore)).filter(this::isNamed).count();
    boolean isCurrent = isNamed(path.path(path.size() - 1));
    path.removeIf(this::isNamed);
    if (closed != closedBefore) {
      document.put("closedSteps", closed);
    }
    if (isCurrent) {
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
    visits.removeIf(visit -> isNamed(visit.path("step")));
  }

  private static List<ObjectNode> keyedByStep(ObjectNode document) {
    JsonNode answers = document.path("answers");
    return FieldMigration.objects(
        Stream.of(document.path("marks"), answers.path("submitted"), answers.path("verified")));
  }

  private List<String> keysIn(ObjectNode byStep) {
    return byStep.propertyNames().stream().filter(ids.asMatchPredicate()).toList();
  }

  private List<ObjectNode> naming(JsonNode container, String member) {
    return FieldMigration.objects(
        container.valueStream().filter(value -> isNamed(value.path(member))));
  }

  private boolean isNamed(JsonNode value) {
    return value.isString() && ids.matcher(value.stringValue()).matches();
  }
}
