package dev.wizardkit.core.internal.graph;

import dev.wizardkit.core.ValidationResult;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Filters and renames the errors of a result by their fields. */
public final class FieldErrors {
  private FieldErrors() {}

  public static ValidationResult without(ValidationResult result, Predicate<String> dropsField) {
    return renamed(result, field -> dropsField.test(field) ? null : field);
  }

  /** Moves errors to other fields; a field renamed to null is dropped. */
  public static ValidationResult renamed(
      ValidationResult result, Function<String, @Nullable String> rename) {
    if (result.isValid()) {
      return result;
    }
    Map<String, List<String>> renamed = new LinkedHashMap<>();
    result
        .errors()
        .forEach(
            (field, messages) -> {
              String name = rename.apply(field);
              if (name != null) {
                renamed.put(name, messages);
              }
            });
    return ValidationResult.of(renamed);
  }
}
