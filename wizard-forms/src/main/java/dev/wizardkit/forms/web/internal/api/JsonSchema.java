package dev.wizardkit.forms.web.internal.api;

import dev.wizardkit.core.Step;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.forms.binding.FieldDescription;
import dev.wizardkit.forms.binding.FieldKind;
import dev.wizardkit.forms.binding.FieldStyle;
import dev.wizardkit.forms.binding.FormField;
import dev.wizardkit.forms.binding.Limits;
import dev.wizardkit.forms.binding.StepForm;
import dev.wizardkit.forms.web.internal.text.NamedValues;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A step's constraints as JSON Schema 2020-12, for a view's data and a request's values. It says
 * only what is sure to be refused.
 */
final class JsonSchema {
  private static final Pattern LITERAL = Pattern.compile("-?(0|[1-9]\\d{0,30})(\\.\\d{1,30})?");

  /** Text that the server may tidy before it checks it, or count and match in another way. */
  private static final String UNSURE = "^ | $|[^ -~]";

  /** Text that the server may shorten before it counts: by its ends, or by a line's return. */
  private static final Map<String, String> PADDED = Map.of("pattern", "^[^!-~]|[^!-~]$|\\r");

  /** The keywords that come from annotations, which only a validator enforces. */
  private static final Set<String> FROM_ANNOTATIONS =
      Set.of(
          "minimum",
          "maximum",
          "exclusiveMinimum",
          "exclusiveMaximum",
          "minItems",
          "maxItems",
          "pattern",
          "anyOf",
          "if",
          "else");

  private final Wizard<?> wizard;
  private final StepForm step;
  private final Set<String> changeable;
  private final Step<?> rules;

  /** The fields that hold something, which stays when a request leaves them out. */
  private final Set<String> answered = new HashSet<>();

  private JsonSchema(Wizard<?> wizard, StepForm step, Set<String> changeable) {
    this.wizard = wizard;
    this.step = step;
    this.rules = wizard.state().currentStep();
    this.changeable = changeable.stream().map(JsonSchema::inAnyRow).collect(Collectors.toSet());
    for (FormField field : step.allFields()) {
      if (field.answered()) {
        answered.add(inAnyRow(field.path()));
      }
    }
  }

  static NamedValues of(Wizard<?> wizard, StepForm step, Set<String> changeable) {
    JsonSchema schemas = new JsonSchema(wizard, step, changeable);
    Holder root = new Holder();
    for (FormField field : step.fields()) {
      schemas.add(root, "", field.description(), true);
    }
    return root.schema()
        .with("type", "object")
        .with("$schema", "https://json-schema.org/draft/2020-12/schema")
        .with("title", step.title());
  }

  /** Takes whether what holds the field is sure to be checked, as a group left blank is not. */
  private void add(Holder holder, String parent, FieldDescription field, boolean checked) {
    String path = FieldPath.child(parent, field.name());
    boolean required = checked && isRequired(field, path);
    boolean needed = required && isNeeded(field, path) && !mayChange(path);
    holder.add(List.of(field.name().split("\\.", -1)), schema(field, path, required), needed);
  }

  private boolean isRequired(FieldDescription field, String path) {
    return field.required()
        && (!rules.validators().isEmpty() || rules.requiredFields().contains(path));
  }

  /** Files are no values, and parts may come under names of their own. */
  private boolean isNeeded(FieldDescription field, String path) {
    return !answered.contains(inAnyRow(path))
        && field.children().isEmpty()
        && field.style() != FieldStyle.PARTS
        && field.kind() != FieldKind.FILE
        && field.kind() != FieldKind.FILES
        && !(wizard.definition().fieldType(path) instanceof Class<?> type && type.isPrimitive());
  }

  private boolean mayChange(String path) {
    return FieldPath.owner(changeable, inAnyRow(path)) != null;
  }

  private NamedValues schema(FieldDescription field, String path, boolean required) {
    // A blank secret keeps the saved one.
    boolean mayBeBlank = !required || (field.secret() && answered.contains(inAnyRow(path)));
    NamedValues schema = withoutNulls(constraints(field, path, mayBeBlank));
    if (rules.validators().isEmpty() && field.kind() != FieldKind.FILES) {
      schema.keySet().removeAll(FROM_ANNOTATIONS);
    }
    if (mayChange(path)) {
      // What holds at present is still told, but not insisted on.
      schema = new NamedValues().with("anyOf", List.of(schema, Map.of()));
    }
    return withoutNulls(
        schema
            .with("title", field.label())
            .with("description", field.hint())
            .with("writeOnly", field.secret() ? true : null));
  }

  private NamedValues constraints(FieldDescription field, String path, boolean mayBeBlank) {
    Limits limits = field.limits();
    return switch (field.kind()) {
      case INTEGER -> bounded(typed(mayBeBlank, "integer", "string"), limits);
      case DECIMAL -> bounded(typed(mayBeBlank, "number", "string"), limits);
      case CHECKBOX ->
          typed(mayBeBlank, "boolean", "string", "number")
              .with("not", mayBeBlank ? null : Map.of("const", false));
      case CHOICE -> options(field, mayBeBlank);
      case MULTI_CHOICE ->
          sized(typed(mayBeBlank, "array", "string", "number", "boolean"), limits)
              .with("items", options(field, true))
              .with("not", exclusiveWithAnother(field));
      case ROWS ->
          sized(typed(mayBeBlank, "array"), limits)
              .with("prefixItems", distinctRows(field, path))
              .with("items", row(field.children().get(0), FieldPath.row(path, 0)));
      case FILE -> file(limits).with("readOnly", true);
      case FILES ->
          typed(true, "array")
              .with("items", file(limits))
              .with("maxItems", limits.maxSize())
              .with("readOnly", true);
      case GROUP -> group(field, path, !mayBeBlank);
      case DATE -> dateOrParts(field, mayBeBlank).with("format", "date");
      case MONTH -> dateOrParts(field, mayBeBlank);
      case TIME, DATE_TIME -> scalar(mayBeBlank);
      // An address may gain its scheme before it is checked.
      case URL -> shortEnough(scalar(mayBeBlank), limits);
      default -> text(limits, mayBeBlank);
    };
  }

  private NamedValues row(FieldDescription row, String path) {
    return schema(row, path, isRequired(row, path) || row.kind() == FieldKind.GROUP);
  }

  /** The rows up to the last that has rules of its own; null if all are alike. */
  private @Nullable List<NamedValues> distinctRows(FieldDescription list, String path) {
    // A search for each nested list would be quadratic.
    List<FormField> rows =
        path.contains("[")
            ? List.of()
            : step.field(path).map(FormField::children).orElse(List.of());
    int end = rows.size();
    while (end > 0 && rows.get(end - 1).description().equals(list.children().get(0))) {
      end--;
    }
    return end == 0
        ? null
        : NamedValues.each(rows.subList(0, end), row -> row(row.description(), row.path()));
  }

  private static String inAnyRow(String path) {
    return path.contains("[") ? path.replaceAll("\\[\\d+]", "[0]") : path;
  }

  private NamedValues group(FieldDescription field, String path, boolean required) {
    Holder holder = new Holder();
    field.children().forEach(child -> add(holder, path, child, required));
    return holder.schema();
  }

  private static NamedValues typed(boolean orNull, String... types) {
    return new NamedValues()
        .with(
            "type",
            Stream.concat(Stream.of(types), Stream.of("null").filter(each -> orNull)).toList());
  }

  /** A number or a boolean is read as its text. */
  private static NamedValues scalar(boolean mayBeBlank) {
    return typed(mayBeBlank, "string", "number", "boolean")
        .with("minLength", mayBeBlank ? null : 1);
  }

  private static NamedValues dateOrParts(FieldDescription field, boolean mayBeBlank) {
    return field.style() == FieldStyle.PARTS
        ? typed(mayBeBlank, "string", "number", "boolean", "object")
        : scalar(mayBeBlank);
  }

  /** Matches the selections that break "none of these"; null if the field has no such option. */
  private static @Nullable Map<String, Object> exclusiveWithAnother(FieldDescription field) {
    Map<Boolean, List<String>> values =
        field.options().stream()
            .map(FieldDescription.Option::value)
            .collect(Collectors.partitioningBy(field.exclusiveOptions()::contains));
    return values.containsValue(List.of())
        ? null
        : Map.of(
            "type",
            "array",
            "allOf",
            values.values().stream()
                .map(each -> Map.of("contains", Map.of("enum", each)))
                .toList());
  }

  private static NamedValues text(Limits limits, boolean mayBeBlank) {
    String pattern = limits.pattern();
    String unchecked = (mayBeBlank ? "^$|" : "") + UNSURE;
    NamedValues schema = shortEnough(scalar(mayBeBlank), limits);
    if (limits.minSize() != null && limits.minSize() > 1) {
      schema.put(
          "anyOf", List.of(Map.of("minLength", limits.minSize()), Map.of("pattern", unchecked)));
    }
    boolean portable = pattern != null && PortablePatterns.isPortable(pattern);
    return schema.with("pattern", portable ? "^(?:" + pattern + ")$|" + unchecked : null);
  }

  private static NamedValues shortEnough(NamedValues schema, Limits limits) {
    Integer max = limits.maxSize();
    return max == null ? schema : schema.with("if", PADDED).with("else", Map.of("maxLength", max));
  }

  /** Without {@code multipleOf}, by which validators that use binary fractions refuse 0.07. */
  private static NamedValues bounded(NamedValues schema, Limits limits) {
    Limits.Bound min = limits.min();
    Limits.Bound max = limits.max();
    if (min != null) {
      schema.put(min.inclusive() ? "minimum" : "exclusiveMinimum", min.value());
    }
    if (max != null) {
      schema.put(max.inclusive() ? "maximum" : "exclusiveMaximum", max.value());
    }
    return schema;
  }

  private static NamedValues sized(NamedValues schema, Limits limits) {
    return schema.with("minItems", limits.minSize()).with("maxItems", limits.maxSize());
  }

  /** An option that reads as a number or a boolean may be given as one, as the data gives it. */
  private static NamedValues options(FieldDescription field, boolean mayBeBlank) {
    Set<@Nullable Object> values = new LinkedHashSet<>();
    Set<BigDecimal> numbers = new TreeSet<>();
    for (FieldDescription.Option option : field.options()) {
      String value = option.value();
      values.add(value);
      if (value.equals("true") || value.equals("false")) {
        values.add(Boolean.valueOf(value));
      } else if (LITERAL.matcher(value).matches() && numbers.add(new BigDecimal(value))) {
        values.add(new BigDecimal(value));
      }
    }
    if (mayBeBlank) {
      values.add(null);
      values.add("");
    }
    return field.options().isEmpty() ? new NamedValues() : new NamedValues().with("enum", values);
  }

  private static NamedValues file(Limits limits) {
    NamedValues size = withoutNulls(typed(false, "integer").with("maximum", limits.maxBytes()));
    NamedValues type = typed(false, "string");
    if (!limits.contentTypes().isEmpty()) {
      type.put("examples", limits.contentTypes());
    }
    return typed(true, "object")
        .with("properties", new NamedValues().with("size", size).with("contentType", type));
  }

  private static NamedValues withoutNulls(NamedValues schema) {
    schema.values().removeIf(Objects::isNull);
    return schema;
  }

  /** An object's properties, among which {@code home.street} makes an object {@code home}. */
  private static final class Holder {
    private final NamedValues properties = new NamedValues();
    private final Map<String, Holder> inner = new LinkedHashMap<>();
    private final Set<String> required = new LinkedHashSet<>();

    void add(List<String> path, NamedValues schema, boolean needed) {
      String name = path.get(0);
      // The parts may also come under names of their own, such as "home.street".
      if (needed && path.size() == 1) {
        required.add(name);
      }
      properties.put(name, schema);
      if (path.size() > 1) {
        inner
            .computeIfAbsent(name, key -> new Holder())
            .add(path.subList(1, path.size()), schema, needed);
      }
    }

    NamedValues schema() {
      inner.forEach((name, holder) -> properties.put(name, holder.schema()));
      return typed(true, "object")
          .with("properties", properties)
          .with("required", List.copyOf(required));
    }
  }
}
