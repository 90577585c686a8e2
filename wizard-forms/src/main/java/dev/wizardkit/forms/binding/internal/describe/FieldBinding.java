package dev.wizardkit.forms.binding.internal.describe;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.internal.data.Containers;
import dev.wizardkit.core.internal.data.Types;
import dev.wizardkit.core.internal.data.Values;
import dev.wizardkit.forms.binding.FieldDescription;
import dev.wizardkit.forms.binding.FieldKind;
import dev.wizardkit.forms.binding.internal.text.FieldCodec;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A field's description together with what it takes to bind it.
 *
 * @param values null for groups, rows and files
 * @param rows gives a list's row by its path; null for other kinds
 */
public record FieldBinding(
    FieldDeclaration declaration,
    FieldDescription description,
    Class<?> type,
    @Nullable FieldCodec values,
    List<FieldBinding> children,
    @Nullable Function<String, FieldBinding> rows) {

  public String name() {
    return description.name();
  }

  public FieldKind kind() {
    return description.kind();
  }

  public FieldCodec codec() {
    return requireNonNull(values);
  }

  public boolean hasParts() {
    return kind() == FieldKind.GROUP || kind() == FieldKind.ROWS;
  }

  public @Nullable FieldBinding child(String name) {
    return children.stream().filter(child -> child.name().equals(name)).findAny().orElse(null);
  }

  public boolean allowsMoreThan(int rowCount) {
    Integer most = description.limits().maxSize();
    return most == null || rowCount < most;
  }

  /** A row of this list without the rules that the step has for single rows. */
  public FieldBinding anyRow() {
    return children.get(0);
  }

  /** One row of this list, whether or not it exists yet. */
  public FieldBinding row(String rowPath) {
    return requireNonNull(rows).apply(rowPath);
  }

  /** A row with nothing to show is an empty group, so that those after it keep their numbers. */
  public boolean isHiddenRow() {
    return name().isEmpty() && kind() == FieldKind.GROUP && children.isEmpty();
  }

  /** What the data holds here, out of its optional unless that is the field's own type. */
  public @Nullable Object valueAt(String path, FormState<?> now) {
    Object value = now.read(path);
    return Types.isOptional(type) ? value : Containers.unwrap(value);
  }

  /** The selections or files in a value, or else the value itself; none for null. */
  public List<?> valuesIn(@Nullable Object value) {
    if (kind() == FieldKind.MULTI_CHOICE || kind() == FieldKind.FILES) {
      return Values.elements(value).stream().filter(Objects::nonNull).toList();
    }
    return value == null ? List.of() : List.of(value);
  }

  /** What the field holds without an answer. */
  public @Nullable Object blank() {
    return Collection.class.isAssignableFrom(type)
            || (type.isArray() && (values == null || kind() == FieldKind.MULTI_CHOICE))
        ? collect(List.of())
        : Types.zero(type);
  }

  /** The elements in a collection or array of the field's type. */
  public Object collect(List<?> elements) {
    return Containers.collect(type, values == null ? Object.class : values.type(), elements);
  }

  public static boolean isAnswer(@Nullable Object value) {
    return !Values.elements(value).isEmpty() && !"".equals(value);
  }
}
