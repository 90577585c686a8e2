package dev.wizardkit.forms.binding;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.internal.data.Types;
import dev.wizardkit.core.internal.data.Values;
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
record Slot(
    FieldDescription description,
    Class<?> type,
    @Nullable Codec values,
    List<Slot> children,
    @Nullable Function<String, Slot> rows) {

  String name() {
    return description.name();
  }

  FieldKind kind() {
    return description.kind();
  }

  Codec codec() {
    return requireNonNull(values);
  }

  boolean hasParts() {
    return kind() == FieldKind.GROUP || kind() == FieldKind.ROWS;
  }

  @Nullable Slot child(String name) {
    return children.stream().filter(child -> child.name().equals(name)).findAny().orElse(null);
  }

  /** A row of this list without the rules that the step has for single rows. */
  Slot anyRow() {
    return children.get(0);
  }

  /** One row of this list, whether or not it exists yet. */
  Slot row(String rowPath) {
    return requireNonNull(rows).apply(rowPath);
  }

  /** A row with nothing to show is an empty group, so that those after it keep their numbers. */
  boolean isHiddenRow() {
    return name().isEmpty() && kind() == FieldKind.GROUP && children.isEmpty();
  }

  /** The selections or files in a value, or else the value itself; none for null. */
  List<?> valuesIn(@Nullable Object value) {
    if (kind() == FieldKind.MULTI_CHOICE || kind() == FieldKind.FILES) {
      return Values.elements(value).stream().filter(Objects::nonNull).toList();
    }
    return value == null ? List.of() : List.of(value);
  }

  /** What the field holds without an answer. */
  @Nullable Object blank() {
    return Collection.class.isAssignableFrom(type) ? collect(List.of()) : Types.zero(type);
  }

  /** The elements in a collection of the field's type. */
  Collection<?> collect(List<?> elements) {
    return Types.collectionOf(type, values == null ? Object.class : values.type(), elements);
  }

  static boolean isAnswer(@Nullable Object value) {
    return !Values.elements(value).isEmpty() && !"".equals(value);
  }
}
