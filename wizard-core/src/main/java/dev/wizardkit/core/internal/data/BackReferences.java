package dev.wizardkit.core.internal.data;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Field;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Keeps a row pointing at the object that holds it, as in JPA, although each edit copies both. */
final class BackReferences {
  private BackReferences() {}

  /**
   * A copy of the value for a property of {@code holder}, which is taking the place of {@code old}.
   */
  static @Nullable Object copyInto(
      Object holder,
      @Nullable Object old,
      Property property,
      @Nullable Field field,
      @Nullable Object value,
      List<Object> above) {
    if (value == null || Values.isShared(value)) {
      return value;
    }
    Copier copier = new Copier(above);
    if (old != null) {
      copier.replace(old, holder);
    }
    List<?> rows = Instances.reachesItself(holder.getClass()) ? Containers.rowsOf(value) : null;
    if (rows == null) {
      return copier.copy(value, Object.class);
    }
    // Rows that come from the application point at its own copy of the holder.
    for (Object row : rows) {
      for (Field reference : referencesTo(holder, row)) {
        Object other = Members.read(reference, requireNonNull(row));
        if (other != null
            && other.getClass() == holder.getClass()
            && holds(property.get(other), row)) {
          copier.replace(other, holder);
        }
      }
    }
    Object copy = copier.copy(value, Object.class);
    for (Object row : Values.elements(copy)) {
      for (Field reference : referencesTo(holder, row)) {
        if (Members.read(reference, requireNonNull(row)) == null
            && isMeantForHolder(reference, field)) {
          Members.write(reference, row, holder);
        }
      }
    }
    return copy;
  }

  private static List<Field> referencesTo(Object holder, @Nullable Object row) {
    return row != null && Shape.find(row.getClass()) instanceof ClassShape shape && shape.copied
        ? Members.state(shape.type).stream()
            .filter(field -> !Members.isJdk(field.getType()) && field.getType().isInstance(holder))
            .toList()
        : List.of();
  }

  @SuppressWarnings("ReferenceEquality") // It must be this very row.
  private static boolean holds(@Nullable Object rows, Object row) {
    return Values.elements(rows).stream().anyMatch(each -> each == row);
  }

  /**
   * A task's {@code reviewer} is not the employee who holds it; a line's {@code order} is its
   * order.
   */
  private static boolean isMeantForHolder(Field reference, @Nullable Field rows) {
    String name = reference.getName();
    return name.equals("parent")
        || reference
            .getType()
            .getSimpleName()
            .toLowerCase(Locale.ROOT)
            .contains(name.toLowerCase(Locale.ROOT))
        || Members.isAnnotated(reference, "JsonBackReference")
        || (rows != null && name.equals(Members.annotationValue(rows, "OneToMany", "mappedBy")));
  }
}
