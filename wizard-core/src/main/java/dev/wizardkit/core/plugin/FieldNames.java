package dev.wizardkit.core.plugin;

import dev.wizardkit.core.Outcome;
import java.util.List;
import java.util.regex.Pattern;

/** Names of fields that are safe to pass on. */
final class FieldNames {
  private static final Pattern ROW = Pattern.compile("\\[\\d+]");

  private FieldNames() {}

  /** The fields with errors. Rows count as one, and a map's key, which users may type, is cut. */
  static List<String> of(Outcome.Invalid invalid) {
    return invalid.errors().keySet().stream().map(FieldNames::general).distinct().toList();
  }

  private static String general(String field) {
    String rowless = ROW.matcher(field).replaceAll("[]");
    for (int at = rowless.indexOf('['); at >= 0; at = rowless.indexOf('[', at + 1)) {
      if (!rowless.startsWith("[]", at)) {
        return rowless.substring(0, at) + "[]";
      }
    }
    return rowless;
  }
}
