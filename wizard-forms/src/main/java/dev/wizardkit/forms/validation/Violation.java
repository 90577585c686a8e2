package dev.wizardkit.forms.validation;

import jakarta.validation.ConstraintViolation;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import java.lang.annotation.Annotation;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * A broken constraint in the wizard's terms.
 *
 * @param missing whether it says that there is no answer, which is the first thing to tell
 */
record Violation(String field, boolean missing, String message) {
  private static final Pattern INDEX = Pattern.compile("\\[(\\d{1,9})]");

  /** Providers report in hash order, which changes from one run to the next. */
  static List<Violation> inOrder(List<Violation> found) {
    Map<String, String> keys = new HashMap<>();
    found.forEach(violation -> keys.put(violation.field(), violation.sortKey()));
    return found.stream()
        .distinct()
        .sorted(
            Comparator.comparing((Violation violation) -> keys.getOrDefault(violation.field(), ""))
                .thenComparing(violation -> !violation.missing())
                .thenComparing(Violation::message))
        .toList();
  }

  static Violation of(String field, ConstraintViolation<?> violation) {
    Annotation rule = violation.getConstraintDescriptor().getAnnotation();
    return new Violation(
        field,
        rule instanceof NotNull || rule instanceof NotBlank || rule instanceof NotEmpty,
        violation.getMessage());
  }

  /** Pads indexes, so that row 10 comes after row 9. */
  private String sortKey() {
    return field.indexOf('[') < 0
        ? field
        : INDEX.matcher(field).replaceAll(i -> "0".repeat(9 - i.group(1).length()) + i.group(1));
  }
}
