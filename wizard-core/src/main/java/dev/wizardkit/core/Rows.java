package dev.wizardkit.core;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Field names of a list's rows. */
final class Rows {
  private Rows() {}

  /** The entries as they are named once the row is removed, without the row's own. */
  static <V> Map<String, V> shift(Map<String, V> byField, String list, int removed) {
    Map<String, V> shifted = new LinkedHashMap<>();
    Pattern rowName = Pattern.compile(Pattern.quote(list) + "\\[(\\d{1,9})]");
    byField.forEach(
        (field, value) -> {
          Matcher row = rowName.matcher(field);
          int index = row.lookingAt() ? Integer.parseInt(row.group(1)) : -1;
          if (index < removed) {
            shifted.put(field, value);
          } else if (index > removed) {
            shifted.put(list + "[" + (index - 1) + "]" + field.substring(row.end()), value);
          }
        });
    return shifted;
  }
}
