package dev.wizardkit.forms.drafts.internal.migration;

import dev.wizardkit.forms.drafts.internal.mapping.FormatException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Renames a field in a document, or removes it. */
public final class FieldMigration {
  private static final String EACH_ROW = "[].";
  private static final Pattern PATH = Pattern.compile("([^.\\[\\]]+(\\[])?\\.)*[^.\\[\\]]+");

  /** The part up to the last {@code [].}, which both names share. */
  private final String rows;

  private final String from;
  private final @Nullable String to;
  private final Pattern namesAtOrBelow;

  public FieldMigration(String fromPath, @Nullable String toPath) {
    this.rows = rowsOf(fromPath);
    if (toPath != null && !rowsOf(toPath).equals(rows)) {
      throw new IllegalArgumentException(
          "\"%s\" and \"%s\" are not in the same list; rename the list by itself"
              .formatted(fromPath, toPath));
    }
    this.from = fromPath.substring(rows.length());
    this.to = toPath == null ? null : toPath.substring(rows.length());
    String anyRow = Pattern.quote(rows).replace("[]", "\\E\\[\\d+]\\Q");
    this.namesAtOrBelow = Pattern.compile("(" + anyRow + ")" + Pattern.quote(from) + "([.\\[].*|)");
  }

  public void apply(ObjectNode document) {
    for (ObjectNode data : copiesOfData(document)) {
      objects(rowsIn(data)).forEach(this::move);
    }
    JsonNode answers = document.path("answers");
    objects(Stream.of(answers.path("errors"), answers.path("rejectedInputs")))
        .forEach(this::renameKeys);
    for (JsonNode mark : document.path("marks")) {
      if (mark.get("hiddenFields") instanceof ArrayNode hidden) {
        List<String> names =
            hidden.valueStream().flatMap(name -> renamed(name.asString())).toList();
        hidden.removeAll();
        names.forEach(hidden::add);
      }
    }
  }

  public static List<ObjectNode> copiesOfData(ObjectNode document) {
    JsonNode answers = document.path("answers");
    return objects(
        Stream.concat(
            Stream.of(answers.path("data"), answers.path("initialData")),
            Stream.of("submitted", "verified").flatMap(name -> answers.path(name).valueStream())));
  }

  static List<ObjectNode> objects(Stream<JsonNode> values) {
    return values.filter(JsonNode::isObject).map(ObjectNode.class::cast).toList();
  }

  private Stream<JsonNode> rowsIn(ObjectNode data) {
    Stream<JsonNode> found = Stream.of(data);
    for (String name : rows.split("\\.", -1)) {
      if (name.endsWith("[]")) {
        found = found.flatMap(value -> value.path(name.replace("[]", "")).valueStream());
      } else if (!name.isEmpty()) {
        found = found.map(value -> value.path(name));
      }
    }
    return found;
  }

  private void move(ObjectNode row) {
    JsonNode holder = row;
    for (String name : parentsOf(from)) {
      holder = holder.path(name);
    }
    JsonNode value = holder instanceof ObjectNode object ? object.remove(lastOf(from)) : null;
    if (value == null || value.isNull() || to == null) {
      return;
    }
    ObjectNode target = row;
    for (String name : parentsOf(to)) {
      target = target.withObjectProperty(name);
    }
    if (target.hasNonNull(lastOf(to))) {
      throw new FormatException(
          "it has values for both \"" + rows + from + "\" and \"" + rows + to + "\"");
    }
    target.set(lastOf(to), value);
  }

  private void renameKeys(ObjectNode byField) {
    Map<String, JsonNode> renamed = new LinkedHashMap<>();
    byField.forEachEntry(
        (field, value) -> renamed(field).forEach(name -> renamed.put(name, value)));
    byField.removeAll().setAll(renamed);
  }

  private Stream<String> renamed(String field) {
    Matcher match = namesAtOrBelow.matcher(field);
    if (!match.matches()) {
      return Stream.of(field);
    }
    return to == null ? Stream.empty() : Stream.of(match.group(1) + to + match.group(2));
  }

  private static String rowsOf(String path) {
    if (!PATH.matcher(path).matches()) {
      throw new IllegalArgumentException(
          "\"" + path + "\" is not a path such as name, address.city or items[].qty");
    }
    int last = path.lastIndexOf(EACH_ROW);
    return last < 0 ? "" : path.substring(0, last + EACH_ROW.length());
  }

  private static List<String> parentsOf(String path) {
    List<String> names = List.of(path.split("\\.", -1));
    return names.subList(0, names.size() - 1);
  }

  private static String lastOf(String path) {
    return path.substring(path.lastIndexOf('.') + 1);
  }
}
