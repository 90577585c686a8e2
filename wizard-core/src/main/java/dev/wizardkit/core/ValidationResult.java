package dev.wizardkit.core;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A validator's answer: messages by field. Immutable and compared by value. */
public final class ValidationResult {
  private static final ValidationResult VALID = new ValidationResult(Map.of());

  private final Map<String, List<String>> errors;

  private ValidationResult(Map<String, List<String>> errors) {
    this.errors = errors;
  }

  /** No errors. */
  public static ValidationResult valid() {
    return VALID;
  }

  /** One error. The field {@code ""} stands for the step as a whole. */
  public static ValidationResult error(String field, String message) {
    return new ValidationResult(Map.of(field, List.of(message)));
  }

  /** The given errors, in their order. Fields without messages are left out. */
  public static ValidationResult of(Map<String, List<String>> errors) {
    Map<String, List<String>> copy = new LinkedHashMap<>();
    errors.forEach(
        (field, messages) -> {
          if (!messages.isEmpty()) {
            copy.put(requireNonNull(field, "field"), List.copyOf(messages));
          }
        });
    return copy.isEmpty() ? VALID : new ValidationResult(Collections.unmodifiableMap(copy));
  }

  /** The errors of both. A message that both give for one field appears once. */
  public ValidationResult and(ValidationResult other) {
    if (isValid() || other.isValid()) {
      return isValid() ? requireNonNull(other, "other") : this;
    }
    Map<String, List<String>> all = new LinkedHashMap<>(errors);
    other.errors.forEach(
        (field, messages) ->
            all.merge(
                field,
                messages,
                (a, b) -> Stream.concat(a.stream(), b.stream()).distinct().toList()));
    return new ValidationResult(Collections.unmodifiableMap(all));
  }

  /** Whether there are no errors. */
  public boolean isValid() {
    return errors.isEmpty();
  }

  /** The messages by field. */
  public Map<String, List<String>> errors() {
    return errors;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ValidationResult result && errors.equals(result.errors);
  }

  @Override
  public int hashCode() {
    return errors.hashCode();
  }

  /** Names the fields alone, since a message may quote what was typed. */
  @Override
  public String toString() {
    return isValid() ? "valid" : "errors on " + errors.keySet();
  }
}
