package dev.wizardkit.core.internal.data;

import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes along a path through records, beans, maps and lists. Nothing is changed in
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
      if (value == null || value == ABSENT) {
        return ABSENT;
      } else if (value instanceof Map<?, ?> map) {
        value = map.containsKey(segment) ? map.get(segment) : ABSENT;
      } else if (value instanceof List<?> list && segment instanceof Integer index) {
        value = index < list.size() ? list.get(index) : ABSENT;
      } else {
        value = shapeOf(value.getClass(), path).property(segment, path).get(value);
      }
    }
    return value;
  }

  /** The declared type at the end of the path; Object where only the data can tell. */
  static Type typeAt(Class<?> root, FieldPath path) {
    Type type = root;
    for (Object segment : path.segments()) {
      Class<?> raw = Types.erase(type);
      if (raw == Object.class) {
        return Object.class;
      }
      boolean contains =
          segment instanceof Integer ? Types.hasRows(raw) : Map.class.isAssignableFrom(raw);
      type = contains ? Types.contentOf(type) : shapeOf(raw, path).property(segment, path).type();
    }
    return type;
  }

  /** Applies all writes, building each record once, so that its constructor sees them together. */
  static @Nullable Object write(@Nullable Object value, Type type, List<Write> writes, int depth) {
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
      return value;
    }
    Object owner = value == ABSENT ? null : value;
    Class<?> raw = owner == null ? Types.erase(type) : owner.getClass();
    boolean indexed = path.segments().get(depth) instanceof Integer;
    if (indexed && (raw == Object.class || Types.hasRows(raw))) {
      return writeRows((List<?>) owner, Types.contentOf(type), bySegment, depth);
    } else if (raw == Object.class || Map.class.isAssignableFrom(raw)) {
      return writeEntries((Map<?, ?>) owner, Types.contentOf(type), bySegment, depth);
    }
    return writeProperties(owner, shapeOf(raw, path), bySegment, depth);
  }

  private static Object writeRows(
      @Nullable List<?> list, Type rowType, Map<Object, List<Write>> bySegment, int depth) {
    List<@Nullable Object> rows = list == null ? new ArrayList<>() : new ArrayList<>(list);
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
          rows.set(index, orEmpty(write(rows.get(index), rowType, writes, depth + 1), rowType));
        });
    return rows;
  }

  private static Object writeEntries(
      @Nullable Map<?, ?> map, Type valueType, Map<Object, List<Write>> bySegment, int depth) {
    Map<Object, @Nullable Object> entries =
        map == null ? new LinkedHashMap<>() : new LinkedHashMap<>(map);
    bySegment.forEach(
        (key, writes) -> {
          Object value = write(entries.get(key), valueType, writes, depth + 1);
          if (value == ABSENT) {
            entries.remove(key);
          } else {
            entries.put(key, value);
          }
        });
    return entries;
  }

  private static Object writeProperties(
      @Nullable Object owner, Shape shape, Map<Object, List<Write>> bySegment, int depth) {
    Map<Property, @Nullable Object> values = new LinkedHashMap<>();
    bySegment.forEach(
        (name, writes) -> {
          Property property = shape.property(name, writes.get(0).path());
          Object old = owner == null ? null : property.get(owner);
          Object value = orEmpty(write(old, property.type(), writes, depth + 1), property.type());
          // Inside map data, the type is only known once the value is at hand.
          DataField.requireFit(writes.get(0).path(), property.type(), value);
          values.put(property, value);
        });
    return shape.with(owner, values);
  }

  static @Nullable Object orEmpty(@Nullable Object value, Type type) {
    return value == ABSENT ? Types.emptyValue(type) : value;
  }

  private static Shape shapeOf(Class<?> type, FieldPath path) {
    Shape shape = Shape.find(type);
    if (shape == null) {
      throw new IllegalArgumentException(
          "Unknown field \"%s\": %s has no such part".formatted(path, type.getSimpleName()));
    }
    return shape;
  }
}
