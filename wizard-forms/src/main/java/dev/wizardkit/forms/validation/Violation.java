package dev.wizardkit.forms.validation;

import dev.wizardkit.forms.internal.Paths;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import java.lang.annotation.Annotation;
import java.util.Collection;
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

  /** Adds what was found in the value at the path {@code at}. */
  static void addAll(
      List<Violation> all, String at, Collection<? extends ConstraintViolation<?>> found) {
    if (found.isEmpty()) {
      return;
    }
    for (ConstraintViolation<?> violation : found) {
      Annotation rule = violation.getConstraintDescriptor().getAnnotation();
      all.add(
          new Violation(
              fieldOf(at, violation.getPropertyPath()),
              rule instanceof NotNull || rule instanceof NotBlank || rule instanceof NotEmpty,
              violation.getMessage()));
    }
  }

  /** Spells the path as a wizard does, without nodes such as {@code <list element>}. */
  static String fieldOf(String at, Path path) {
    String field = at;
    for (Path.Node node : path) {
      if (node.isInIterable()) {
        if (node.getIndex() != null) {
          field = Paths.row(field, node.getIndex());
        } else if (node.getKey() != null) {
          field = Paths.child(field, node.getKey().toString());
        } else {
          // The elements of a set have no address.
          return field;
        }
      }
      if (node.getKind() == ElementKind.PROPERTY && node.getName() != null) {
        field = Paths.child(field, node.getName());
      }
    }
    return field;
  }

  /** Pads indexes, so that row 10 comes after row 9. */
  private String sortKey() {
    return field.indexOf('[') < 0
        ? field
        : INDEX.matcher(field).replaceAll(i -> "0".repeat(9 - i.group(1).length()) + i.group(1));
  }
}
