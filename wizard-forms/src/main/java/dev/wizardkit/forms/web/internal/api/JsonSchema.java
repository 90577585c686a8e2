package dev.wizardkit.forms.web.internal.api;

import dev.wizardkit.forms.binding.FieldDescription;
import dev.wizardkit.forms.binding.FieldKind;
import dev.wizardkit.forms.binding.FormField;
import dev.wizardkit.forms.binding.Limits;
import dev.wizardkit.forms.binding.StepForm;
import dev.wizardkit.forms.web.internal.text.NamedValues;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A step's constraints as JSON Schema 2020-12, for values in the shape of a view's data. */
final class JsonSchema {
  /** What JavaScript's regular expressions lack, or read in another way. */
  private static final Pattern JAVA_ONLY =
      Pattern.compile(
          "\\(\\?[^:=!]|\\\\[^dDsSwWbBtnr\\\\.^$*+?()\\[\\]{}|/]|[*+?}]\\+|&&|\\[[^]]*\\[");

  private static final Pattern LITERAL = Pattern.compile("-?(0|[1-9]\\d{0,30})(\\.\\d{1,30})?");

  private JsonSchema() {}

  static NamedValues of(StepForm step) {
    Holder root = new Holder();
    for (FormField field : step.fields()) {
      FieldDescription about = field.description();
      boolean saved = about.secret() && field.answered();
      root.add(List.of(field.path().split("\\.", -1)), schema(about), isNeeded(about) && !saved);
    }
    return root.schema()
        .with("$schema", "https://json-schema.org/draft/2020-12/schema")
        .with("title", step.title());
  }

  /** Files are never part of a request's values. */
  private static boolean isNeeded(FieldDescription field) {
    return field.required() && field.kind() != FieldKind.FILE && field.kind() != FieldKind.FILES;
  }

  private static NamedValues schema(FieldDescription field) {
    Limits limits = field.limits();
    NamedValues schema =
        switch (field.kind()) {
          case INTEGER -> number("integer", limits);
          case DECIMAL -> number("number", limits);
          case CHECKBOX -> typed("boolean").with("const", field.required() ? true : null);
          case CHOICE -> options(field, !field.required());
          case MULTI_CHOICE -> array(options(field, false), limits).with("uniqueItems", true);
          case ROWS -> array(schema(field.children().get(0)), limits);
          case FILE -> file(limits).with("readOnly", true);
          case FILES -> array(file(limits), limits).with("readOnly", true);
          case GROUP -> group(field);
          case DATE -> typed("string").with("format", "date");
          case EMAIL -> text(field).with("format", "email");
          case URL -> text(field).with("format", "uri-reference");
          // The formats "time" and "date-time" need an offset, which these kinds do not have.
          case TIME, DATE_TIME, MONTH -> typed("string");
          default -> text(field);
        };
    Object type = schema.get("type");
    if (type != null && !field.required()) {
      schema.put("type", List.of(type, "null"));
    }
    schema
        .with("title", field.label())
        .with("description", field.hint())
        .with("writeOnly", field.secret() ? true : null);
    return withoutNulls(schema);
  }

  private static NamedValues typed(String type) {
    return new NamedValues().with("type", type);
  }

  private static NamedValues text(FieldDescription field) {
    Limits limits = field.limits();
    String pattern = limits.pattern();
    int minLength =
        Math.max(Objects.requireNonNullElse(limits.minSize(), 0), field.required() ? 1 : 0);
    return typed("string")
        .with("minLength", minLength == 0 ? null : minLength)
        .with("maxLength", limits.maxSize())
        .with(
            "pattern",
            pattern == null || JAVA_ONLY.matcher(pattern).find() ? null : "^(?:" + pattern + ")$");
  }

  private static NamedValues number(String type, Limits limits) {
    NamedValues schema = typed(type);
    Limits.Bound min = limits.min();
    Limits.Bound max = limits.max();
    if (min != null) {
      schema.put(min.inclusive() ? "minimum" : "exclusiveMinimum", min.value());
    }
    if (max != null) {
      schema.put(max.inclusive() ? "maximum" : "exclusiveMaximum", max.value());
    }
    Integer digits = limits.fractionDigits();
    return schema.with("multipleOf", digits == null ? null : BigDecimal.ONE.movePointLeft(digits));
  }

  /** An option that reads as a number or a boolean may be given as one, as the data gives it. */
  private static NamedValues options(FieldDescription field, boolean orNull) {
    List<@Nullable Object> values = new ArrayList<>();
    for (FieldDescription.Option option : field.options()) {
      String value = option.value();
      values.add(value);
      if (value.equals("true") || value.equals("false")) {
        values.add(Boolean.valueOf(value));
      } else if (LITERAL.matcher(value).matches()) {
        values.add(new BigDecimal(value));
      }
    }
    if (orNull) {
      values.add(null);
    }
    return new NamedValues().with("enum", values);
  }

  private static NamedValues array(NamedValues items, Limits limits) {
    return typed("array")
        .with("items", withoutNulls(items))
        .with("minItems", limits.minSize())
        .with("maxItems", limits.maxSize());
  }

  private static NamedValues file(Limits limits) {
    NamedValues size = withoutNulls(typed("integer").with("maximum", limits.maxBytes()));
    NamedValues type = typed("string");
    if (!limits.contentTypes().isEmpty()) {
      type.put("examples", limits.contentTypes());
    }
    return typed("object")
        .with("properties", new NamedValues().with("size", size).with("contentType", type));
  }

  private static NamedValues group(FieldDescription field) {
    Holder holder = new Holder();
    // A secret within a group or a row may be saved already, which its description cannot tell.
    field
        .children()
        .forEach(
            child ->
                holder.add(
                    List.of(child.name()), schema(child), isNeeded(child) && !child.secret()));
    return holder.schema();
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
      if (needed) {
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
      return typed("object").with("properties", properties).with("required", List.copyOf(required));
    }
  }
}
