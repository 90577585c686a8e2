package dev.wizardkit.core.internal.data;

import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One field of a data type, resolved and ready to read and write. Immutable. */
public final class DataField<T> {
  private final DataModel<T> model;
  private final FieldPath path;
  private final Type type;

  /** Set for a component of the root record, the common case, which needs no walk. */
  private final @Nullable Direct direct;

  private record Direct(RecordShape shape, Property property) {}

  DataField(DataModel<T> model, Class<?> root, String name) {
    this.model = model;
    this.path = FieldPath.parse(name);
    this.type = PathAccess.typeAt(root, path);
    this.direct =
        path.segments().size() == 1 && Shape.find(root) instanceof RecordShape shape
            ? new Direct(shape, shape.property(name, path))
            : null;
  }

  /** The field's path. */
  public String name() {
    return path.toString();
  }

  /** The declared type. */
  public Type type() {
    return type;
  }

  /** The value, not copied; the type's empty value where a parent is missing. */
  public @Nullable Object get(T data) {
    return direct != null
        ? direct.property.get(data)
        : PathAccess.orEmpty(PathAccess.read(data, path), type);
  }

  /** Whether both hold the same value here. */
  public boolean sameIn(T a, T b) {
    return Values.same(get(a), get(b));
  }

  /** Whether both hold the same answer here, however a number is written. */
  public boolean equivalentIn(T a, T b) {
    return Values.equivalent(get(a), get(b));
  }

  /** Checks a caller's value against the type, and copies it. */
  public @Nullable Object accept(@Nullable Object value) {
    if (value != null && value.getClass() == type) {
      return Values.copy(value);
    } else if (value instanceof Integer number && (type == long.class || type == Long.class)) {
      return number.longValue();
    }
    Class<?> raw = Types.erase(type);
    Object held = Types.isOptional(raw) ? Containers.wrap(raw, value) : value;
    requireFit(path, type, held);
    return Values.copy(held);
  }

  static void requireFit(FieldPath path, Type type, @Nullable Object value) {
    String misfit = Types.misfit(type, value);
    if (misfit != null) {
      throw new IllegalArgumentException(
          "Field \"%s\" takes %s, not %s".formatted(path, type.getTypeName(), misfit));
    }
  }

  /** The data with an accepted value here; the same instance if it holds that value already. */
  @SuppressWarnings("unchecked") // A write keeps the root's type.
  public T set(T data, @Nullable Object value) {
    T changed;
    if (holds(data, value)) {
      changed = data;
    } else if (direct != null) {
      changed = (T) direct.shape.with(data, direct.property, fitted(value));
    } else {
      changed = model.write(data, List.of(write(value)));
    }
    return model.hasOptionalObjects() ? model.afterEdit(data, changed, List.of(name())) : changed;
  }

  private @Nullable Object fitted(@Nullable Object value) {
    return Containers.fit(type, PathAccess.orEmpty(value, type));
  }

  /** What {@link #set} must be given to make this field as it is in {@code source}. */
  public @Nullable Object valueToRestore(T source) {
    return direct != null ? get(source) : PathAccess.read(source, path);
  }

  /** What {@link #set} must be given to leave this field without an answer. */
  public static Object noAnswer() {
    return PathAccess.ABSENT;
  }

  /** Whether this is a record, bean or map none of whose fields has an answer. */
  public boolean isHollowIn(T data) {
    Object value = Containers.unwrap(get(data));
    Shape shape = value == null ? null : Shape.find(value.getClass());
    if (value == null || shape == null) {
      return value instanceof Map<?, ?> map && map.isEmpty();
    }
    return shape.properties.stream()
        .allMatch(
            p ->
                Values.same(p.get(value), Types.emptyValue(p.type()))
                    || ("".equals(p.get(value)) && Members.isKotlin(shape.type)));
  }

  /** A row without answers for this list field. */
  public @Nullable Object emptyRow() {
    Shape shape = Shape.find(Types.erase(Types.contentOf(Types.unwrap(type))));
    try {
      return shape == null ? null : shape.empty();
    } catch (ValueRefusedException e) {
      if (shape instanceof ClassShape plain && !plain.isJavaBean) {
        // A value class has no blank instance.
        return null;
      }
      throw e;
    }
  }

  /** A copy of this list field's rows. */
  public List<@Nullable Object> rows(T data) {
    Object value = Containers.unwrap(get(data));
    Class<?> declared = Types.erase(Types.unwrap(type));
    if (Types.hasRows(declared)
        || value instanceof List
        || (value == null && declared.isAssignableFrom(ArrayList.class))) {
      return new ArrayList<>(Values.elements(value));
    }
    throw new IllegalArgumentException(
        "Field \"%s\" is %s, not a list".formatted(path, type.getTypeName()));
  }

  /** Whether a value of the given class can stand here. */
  public boolean takes(Class<?> valueType) {
    return Types.erase(type).isAssignableFrom(valueType);
  }

  /** Whether {@link #get} gives this value. */
  public boolean readsAs(T data, @Nullable Object value) {
    return Values.same(get(data), fitted(value));
  }

  /** Writing even null creates a missing parent, so that the rules of its other fields apply. */
  boolean holds(T data, @Nullable Object value) {
    return readsAs(data, value)
        && (direct != null
            || value == PathAccess.ABSENT
            || valueToRestore(data) != PathAccess.ABSENT);
  }

  PathAccess.Write write(@Nullable Object value) {
    return new PathAccess.Write(path, value);
  }
}
