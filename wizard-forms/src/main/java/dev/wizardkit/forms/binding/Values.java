package dev.wizardkit.forms.binding;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lets one value, many and none be treated alike. */
final class Values {
  private Values() {}

  /** A collection's elements, a single value as a list of one, or nothing for null. */
  static List<?> elements(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return list;
    }
    if (value instanceof Collection<?> collection) {
      return new ArrayList<>(collection);
    }
    return value == null ? List.of() : List.of(value);
  }

  static List<Upload> uploads(@Nullable Object value) {
    return elements(value).stream()
        .filter(Upload.class::isInstance)
        .map(Upload.class::cast)
        .toList();
  }

  static boolean isPresent(@Nullable Object value) {
    return !elements(value).isEmpty() && !"".equals(value);
  }
}
