package dev.wizardkit.forms.validation;

import dev.wizardkit.core.internal.data.FieldPath;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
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

  /** What was found in the value at the path {@code at}. */
  static Violation of(String at, ConstraintViolation<?> violation) {
    Annotation rule = violation.getConstraintDescriptor().getAnnotation();
    return new Violation(
        fieldOf(at, violation.getPropertyPath()),
        rule instanceof NotNull || rule instanceof NotBlank || rule instanceof NotEmpty,
        violation.getMessage());
  }

  /** Spells the path as a wizard does, without nodes such as {@code <list element>}. */
  static String fieldOf(String at, Path path) {
    String field = at;
    for (Path.Node node : path) {
      if (node.isInIterable() && node.getIndex() == null && node.getKey() == null) {
        // The elements of a set have no address.
        return field;
      }
      field = holderOf(field, node);
      if (node.getKind() == ElementKind.PROPERTY && node.getName() != null) {
        field = FieldPath.child(field, node.getName());
      }
    }
    return field;
  }

  /** A row's index, or an entry's key, is on the node that follows the container's. */
  static String holderOf(String before, Path.Node node) {
    if (!node.isInIterable()) {
      return before;
    } else if (node.getIndex() != null) {
      return FieldPath.row(before, node.getIndex());
    }
    return node.getKey() == null ? before : FieldPath.child(before, node.getKey().toString());
  }

  /** Pads indexes, so that row 10 comes after row 9. */
  private String sortKey() {
    return field.indexOf('[') < 0
        ? field
        : INDEX.matcher(field).replaceAll(i -> "0".repeat(9 - i.group(1).length()) + i.group(1));
  }
}
