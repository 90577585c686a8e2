package dev.wizardkit.forms.model;

import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.GroupSequence;
import jakarta.validation.Payload;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import jakarta.validation.groups.ConvertGroup;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;

/**
 * The data of every generated wizard and of its sections. {@link #OK} satisfies every constraint,
 * whatever the other fields hold. No step owns {@code app}.
 */
@Form.Consistent
record Form(
    String a,
    @NotNull String b,
    @Pattern(regexp = NOT_BAD, groups = Billing.class) @Pattern(regexp = NOT_BAD) String c,
    String d,
    @NotNull(groups = First.class) String e,
    @NotNull(groups = Second.class) @Pattern(regexp = NOT_BAD, groups = Second.class) String f,
    @NotNull(groups = Billing.class) String g,
    String app,
    @Size(max = 2) List<@Valid Row> rows,
    @Valid Form left,
    @Valid @ConvertGroup(to = Billing.class) Form right) {
  static final String OK = "ok";
  static final String BAD = "bad";
  static final String NOT_BAD = "(?!bad).*";
  static final int MOST_ROWS = 3;
  static final Form EMPTY = of(Map.of(), "");

  /** The paths that hold one value. That of a list holds its size. */
  static final List<String> LEAVES =
      List.of(
          ("a b c d e f g app rows rows[0].kind rows[0].note rows[1].kind rows[1].note"
                  + " rows[2].kind rows[2].note")
              .split(" "));

  interface First {}

  interface Second {}

  @GroupSequence({First.class, Second.class})
  interface InOrder {}

  interface Billing {}

  interface Later {}

  @GroupSequence({Row.class, Later.class})
  record Row(@NotNull String kind, @Pattern(regexp = NOT_BAD, groups = Later.class) String note) {}

  @Retention(RetentionPolicy.RUNTIME)
  @Constraint(validatedBy = Consistency.class)
  @interface Consistent {
    String message() default "is inconsistent";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
  }

  /**
   * One rule across fields that reports on a field, and one that reports on none. The application
   * can waive both, since barriers may have closed all other fields by the finish.
   */
  public static final class Consistency implements ConstraintValidator<Consistent, Form> {
    @Override
    public boolean isValid(Form form, ConstraintValidatorContext context) {
      if (form.app == null && form.d != null && !form.d.equals(OK) && form.d.equals(form.c)) {
        context.disableDefaultConstraintViolation();
        context
            .buildConstraintViolationWithTemplate("must differ from c")
            .addPropertyNode("d")
            .addConstraintViolation();
        return false;
      }
      return !BAD.equals(form.app);
    }
  }

  /** Whether the path is the field or a part of it. */
  static boolean covers(String field, String path) {
    return path.startsWith(field)
        && (path.length() == field.length() || ".[".indexOf(path.charAt(field.length())) >= 0);
  }

  /** The form with these values, of which only sections that hold one exist. */
  static Form of(Map<String, String> values, String prefix) {
    String size = values.get(prefix + "rows");
    List<Row> rows =
        size == null
            ? null
            : IntStream.range(0, Integer.parseInt(size))
                .mapToObj(i -> new Row(null, null))
                .toList();
    Form left = section(values, prefix + "left.");
    Form right = section(values, prefix + "right.");
    return new Form(null, null, null, null, null, null, null, null, rows, left, right)
        .map(prefix, (path, none) -> values.get(path));
  }

  private static Form section(Map<String, String> values, String prefix) {
    return values.keySet().stream().anyMatch(path -> path.startsWith(prefix))
        ? of(values, prefix)
        : null;
  }

  /** The values that are not null, by leaf. An empty list is as good as none. */
  Map<String, String> values() {
    Map<String, String> values = new TreeMap<>();
    map(
        "",
        (path, value) -> {
          if (value != null && !value.equals("0")) {
            values.put(path, value);
          }
          return value;
        });
    return values;
  }

  /** Replaces each text by a function of its path and itself. Lists keep their sizes. */
  Form map(String prefix, BinaryOperator<String> change) {
    List<Row> changed = null;
    if (rows != null) {
      String list = prefix + "rows";
      String unused = change.apply(list, String.valueOf(rows.size()));
      changed =
          IntStream.range(0, rows.size())
              .mapToObj(
                  i ->
                      new Row(
                          change.apply(list + "[" + i + "].kind", rows.get(i).kind),
                          change.apply(list + "[" + i + "].note", rows.get(i).note)))
              .toList();
    }
    return new Form(
        change.apply(prefix + "a", a),
        change.apply(prefix + "b", b),
        change.apply(prefix + "c", c),
        change.apply(prefix + "d", d),
        change.apply(prefix + "e", e),
        change.apply(prefix + "f", f),
        change.apply(prefix + "g", g),
        change.apply(prefix + "app", app),
        changed,
        left == null ? null : left.map(prefix + "left.", change),
        right == null ? null : right.map(prefix + "right.", change));
  }
}
