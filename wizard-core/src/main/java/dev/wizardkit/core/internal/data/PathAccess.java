package dev.wizardkit.core.internal.data;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes along a path through objects, optionals, maps and rows. Nothing is changed in
 * place.
 */
final class PathAccess {
  /** Stands for "no such key" where a map is written. */
  static final Object ABSENT = new Object();

  record Write(FieldPath path, @Nullable Object value) {}

  private PathAccess() {}

  /** Gives {@link #ABSENT} where the path runs into null, a missing key or a missing row. */
  static @Nullable Object read(Object data, FieldPath path) {
    Object value = data;
    for (Object segment : path.segments()) {
      value = Containers.unwrap(value);
      if (value == null || value == ABSENT) {
        return ABSENT;
      } else if (value instanceof Map<?, ?> map) {
        value = entry(map, Containers.keyNamed(segment, map, Object.class));
      } else if (segment instanceof Integer index && Types.isCollection(value.getClass())) {
        List<?> rows = Values.elements(value);
        value = index < rows.size() ? rows.get(index) : ABSENT;
      } else {
        Shape shape = Shape.find(value.getClass());
        Property property = shape == null ? null : shape.byName.get(segment);
        if (property == null && isOneOfSeveral(value.getClass())) {
          return ABSENT;
        }
        value =
            (property != null ? property : shapeOf(value.getClass(), path).property(segment, path))
                .get(value);
      }
    }
    return value;
  }

  private static @Nullable Object entry(Map<?, ?> map, Object key) {
    try {
      return map.containsKey(key) ? map.get(key) : ABSENT;
    } catch (ClassCastException e) {
      // A sorted map cannot compare the name of a key that it lacks with its own.
      return ABSENT;
    }
  }

  /**
   * Whether the path may be meant for another class that can stand here, as a dog's is for a cat.
   */
  private static boolean isOneOfSeveral(Class<?> type) {
    return Types.abstractSupertypes(type, above -> false).findAny().isPresent();
  }

  /** The declared type at the end of the path; Object where only the data can tell. */
  static Type typeAt(Class<?> root, FieldPath path) {
    Type type = root;
    for (Object segment : path.segments()) {
      type = Types.unwrap(type);
      Class<?> raw = Types.erase(type);
      if (raw == Object.class) {
        return Object.class;
      } else if (segment instanceof Integer
          ? Types.hasRows(raw)
          : Map.class.isAssignableFrom(raw)) {
        requireKey(type, segment, path);
        type = Types.contentOf(type);
      } else if (Types.isAbstract(raw)) {
        type = typeInSubclasses(raw, segment, path);
      } else {
        type = Generics.resolve(shapeOf(raw, path).property(segment, path).type(), type);
      }
    }
    return type;
  }

  private static void requireKey(Type container, Object segment, FieldPath path) {
    Class<?> key = segment instanceof Integer ? Object.class : Types.keyOf(container);
    if (key.isEnum() && !key.isInstance(Containers.keyNamed(segment, Map.of(), key))) {
      throw noSuchPart(key, path);
    }
  }

  private static Type typeInSubclasses(Class<?> type, Object name, FieldPath path) {
    List<Type> types =
        shapesWith(type, Set.of(name)).stream()
            .map(shape -> shape.property(name, path).type())
            .distinct()
            .toList();
    if (types.isEmpty() && type.isSealed()) {
      throw noSuchPart(type, path);
    }
    return types.size() == 1 ? types.get(0) : Object.class;
  }

  private static List<Shape> shapesWith(Class<?> sealed, Set<Object> names) {
    return Types.permitted(sealed).stream()
        .flatMap(each -> Stream.ofNullable(Shape.find(each)))
        .filter(shape -> shape.byName.keySet().containsAll(names))
        .toList();
  }

  /** Applies all writes, building each record once, so that its constructor sees them together. */
  static Object write(Object data, Class<?> root, List<Write> writes) {
    return requireNonNull(write(data, root, writes, 0, List.of()));
  }

  private static @Nullable Object write(
      @Nullable Object value, Type declared, List<Write> writes, int depth, List<Object> holders) {
    Map<Object, List<Write>> bySegment = new LinkedHashMap<>();
    FieldPath path = writes.get(0).path();
    for (Write write : writes) {
      List<Object> segments = write.path().segments();
      if (segments.size() == depth) {
        value = write.value();
      } else {
        path = write.path();
        bySegment.computeIfAbsent(segments.get(depth), segment -> new ArrayList<>()).add(write);
      }
    }
    if (bySegment.isEmpty()) {
      return value == ABSENT ? value : Containers.fit(declared, value);
    }
    Object owner = value == ABSENT ? null : Containers.unwrap(value);
    Type type = Types.unwrap(declared);
    Class<?> raw = owner == null ? Types.erase(type) : owner.getClass();
    boolean indexed = path.segments().get(depth) instanceof Integer;
    Object written;
    if (indexed && (raw == Object.class || Types.isCollection(raw))) {
      List<?> rows = writeRows(owner, Types.contentOf(type), bySegment, depth, holders);
      written =
          owner instanceof Set && Types.erase(type).isAssignableFrom(Set.class)
              ? RowSet.of(rows)
              : rows;
    } else if (raw == Object.class || Map.class.isAssignableFrom(raw)) {
      written = writeEntries((Map<?, ?>) owner, type, bySegment, depth, holders);
    } else if (Types.isAbstract(Types.erase(type))) {
      written = writeOneOfSeveral(owner, type, bySegment, depth, holders);
    } else {
      written = writeProperties(owner, shapeOf(raw, path), type, bySegment, depth, holders);
    }
    return Containers.fit(declared, written);
  }

  /** Without a value, the names of the parts must tell which class is meant. */
  private static @Nullable Object writeOneOfSeveral(
      @Nullable Object owner,
      Type type,
      Map<Object, List<Write>> bySegment,
      int depth,
      List<Object> holders) {
    List<Shape> shapes =
        owner == null
            ? shapesWith(Types.erase(type), bySegment.keySet())
            : Stream.ofNullable(Shape.find(owner.getClass())).toList();
    Shape shape = shapes.size() == 1 ? shapes.get(0) : null;
    Map<Object, List<Write>> own = new LinkedHashMap<>();
    bySegment.forEach(
        (name, writes) -> {
          if (shape != null && shape.byName.containsKey(name)) {
            own.put(name, writes);
          } else if (!writes.stream()
              .allMatch(
                  write -> write.value() == ABSENT || OptionalObjects.isBlank(write.value()))) {
            throw new ValueRefusedException(
                Types.erase(type),
                new IllegalStateException("It has no " + name + " as it is now"));
          }
        });
    return shape == null ? owner : writeProperties(owner, shape, shape.type, own, depth, holders);
  }

  private static List<?> writeRows(
      @Nullable Object list,
      Type rowType,
      Map<Object, List<Write>> bySegment,
      int depth,
      List<Object> holders) {
    List<@Nullable Object> rows = new ArrayList<>(Values.elements(list));
    Map<Integer, List<Write>> byIndex = new TreeMap<>();
    bySegment.forEach(
        (segment, writes) -> byIndex.put(segment instanceof Integer i ? i : -1, writes));
    byIndex.forEach(
        (index, writes) -> {
          if (index < 0 || index > rows.size()) {
            throw new MissingRowException(writes.get(0).path(), rows.size());
          } else if (index == rows.size()) {
            rows.add(null);
          }
          rows.set(
              index, orEmpty(write(rows.get(index), rowType, writes, depth + 1, holders), rowType));
        });
    return rows;
  }

  private static Object writeEntries(
      @Nullable Map<?, ?> map,
      Type type,
      Map<Object, List<Write>> bySegment,
      int depth,
      List<Object> holders) {
    Map<Object, @Nullable Object> entries =
        map == null ? new LinkedHashMap<>() : new LinkedHashMap<>(map);
    bySegment.forEach(
        (name, writes) -> {
          Object key = Containers.keyNamed(name, entries, Types.keyOf(type));
          Object value = write(entries.get(key), Types.contentOf(type), writes, depth + 1, holders);
          if (value == ABSENT) {
            entries.remove(key);
          } else {
            entries.put(key, value);
          }
        });
    return entries;
  }

  private static Object writeProperties(
      @Nullable Object owner,
      Shape shape,
      Type type,
      Map<Object, List<Write>> bySegment,
      int depth,
      List<Object> holders) {
    List<Object> deeper =
        owner == null || owner instanceof Record ? holders : append(holders, owner);
    Map<Property, @Nullable Object> values = new LinkedHashMap<>();
    bySegment.forEach(
        (name, writes) -> {
          Property property = shape.property(name, writes.get(0).path());
          Object old = owner == null ? null : property.get(owner);
          Type declared =
              type instanceof Class ? property.type() : Generics.resolve(property.type(), type);
          Object value = write(old, declared, writes, depth + 1, deeper);
          // Inside map data, the type is only known once the value is at hand.
          DataField.requireFit(writes.get(0).path(), declared, orEmpty(value, declared));
          values.put(property, value);
        });
    return shape.with(owner, values, holders);
  }

  static List<Object> append(List<Object> holders, Object holder) {
    List<Object> longer = new ArrayList<>(holders);
    longer.add(holder);
    return longer;
  }

  static @Nullable Object orEmpty(@Nullable Object value, Type type) {
    return value == ABSENT ? Types.emptyValue(type) : value;
  }

  private static Shape shapeOf(Class<?> type, FieldPath path) {
    Shape shape = Shape.find(type);
    if (shape == null) {
      throw noSuchPart(type, path);
    }
    return shape;
  }

  private static IllegalArgumentException noSuchPart(Class<?> type, FieldPath path) {
    return new IllegalArgumentException(
        "Unknown field \"%s\": %s has no such part".formatted(path, type.getSimpleName()));
  }
}
