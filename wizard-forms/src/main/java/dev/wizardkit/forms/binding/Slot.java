package dev.wizardkit.forms.binding;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.forms.internal.Types;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A field's description together with what it takes to bind it.
 *
 * @param values null for groups, rows and files
 */
record Slot(
    FieldDescription description, Class<?> type, @Nullable Codec values, List<Slot> children) {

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

  /** How many fields it shows, itself included. */
  int size() {
    return 1 + children.stream().mapToInt(Slot::size).sum();
  }

  /** The slot that all rows of this list share. */
  Slot row() {
    return children.get(0);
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
    return Collection.class.isAssignableFrom(type) ? collect(List.of()) : Types.unset(type);
  }

  /** The elements in a collection of the field's type. */
  Collection<?> collect(List<?> elements) {
    if (type == EnumSet.class) {
      return enumSet(codec().type(), elements);
    }
    if (SortedSet.class.isAssignableFrom(type)) {
      return new TreeSet<Object>(elements);
    }
    if (Set.class.isAssignableFrom(type)) {
      return new LinkedHashSet<>(elements);
    }
    return new ArrayList<>(elements);
  }

  @SuppressWarnings("unchecked") // The type is the element type of an EnumSet.
  private static <E extends Enum<E>> EnumSet<E> enumSet(Class<?> type, List<?> elements) {
    EnumSet<E> set = EnumSet.noneOf((Class<E>) type);
    set.addAll((List<E>) elements);
    return set;
  }
}
