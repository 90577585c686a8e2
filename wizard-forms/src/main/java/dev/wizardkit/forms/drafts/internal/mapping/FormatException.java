package dev.wizardkit.forms.drafts.internal.mapping;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.core.JacksonException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.databind.exc.InvalidDefinitionException;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.UnrecognizedPropertyException;
import tools.jackson.databind.exc.ValueInstantiationException;

/** Why a document cannot be read or written, in words that quote no answer. */
public final class FormatException extends RuntimeException {
  private static final int MAX_CONSTANTS_SHOWN = 8;

  public FormatException(String reason) {
    super(reason, null, false, false);
  }

  /** Jackson's own messages quote values, so only their kind and place are passed on. */
  public static String reason(RuntimeException failure) {
    if (failure instanceof FormatException) {
      return String.valueOf(failure.getMessage());
    }
    if (!(failure instanceof JacksonException e)) {
      return "it caused a " + failure.getClass().getName();
    }
    if (e instanceof StreamConstraintsException) {
      return "it is nested deeper than " + Mappers.MAX_DEPTH + " levels";
    }
    String place = place(field(e));
    if (e.getCause() instanceof FormatException refusal) {
      return "at " + place + ", " + refusal.getMessage();
    }
    if (e instanceof UnrecognizedPropertyException) {
      return "it holds "
          + place
          + ", which the data type lacks; a migration can rename or remove it";
    }
    if (e instanceof MismatchedInputException mismatch && mismatch.getTargetType() != null) {
      Class<?> expected = mismatch.getTargetType();
      return place + " is not a valid " + expected.getSimpleName() + constantsOf(expected);
    }
    if (e instanceof ValueInstantiationException refused) {
      return "the constructor of %s refuses %s"
          .formatted(refused.getType().getRawClass().getSimpleName(), place);
    }
    if (e instanceof InvalidDefinitionException invalid && invalid.getType() != null) {
      return invalid.getType().getRawClass().getName()
          + (invalid.getType().isAbstract()
              ? " needs names for its classes; see DraftFormat.Builder.type or DraftFormat.Builder.mapper"
              : " needs a mapper that knows it, or a transient field; see DraftFormat.Builder.mapper");
    }
    return e instanceof StreamReadException && e.getPath().isEmpty()
        ? "it is not valid JSON"
        : place + " does not fit the data type";
  }

  private static String constantsOf(Class<?> type) {
    return type.isEnum() && type.getEnumConstants().length <= MAX_CONSTANTS_SHOWN
        ? Stream.of(type.getEnumConstants())
            .map(constant -> ((Enum<?>) constant).name())
            .collect(Collectors.joining(", ", " (", ")"))
        : "";
  }

  /** A name from a document, made fit for one line of a log. */
  public static String quote(String name) {
    String shown = name.length() > 100 ? name.substring(0, 100) + "..." : name;
    return '"' + shown.replaceAll("\\p{Cc}", "?") + '"';
  }

  /** The path of the field at which the mapper stopped; empty for the data as a whole. */
  public static String field(JacksonException e) {
    String path =
        e.getPath().stream()
            .map(
                p ->
                    p.getPropertyName() == null
                        ? "[" + p.getIndex() + "]"
                        : "." + p.getPropertyName())
            .collect(Collectors.joining());
    return path.isEmpty() ? path : path.substring(1);
  }

  public static String place(String field) {
    return field.isEmpty() ? "the data" : "field " + quote(field);
  }
}
