package dev.wizardkit.core.internal.data;

import java.lang.reflect.Array;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Opens and makes the values that hold others: collections, arrays, maps and optionals. */
public final class Containers {
  private Containers() {}

  /** What an optional holds, or null; any other value as it is. */
  public static @Nullable Object unwrap(@Nullable Object value) {
    if (value instanceof Optional<?> optional) {
      return optional.orElse(null);
    } else if (value instanceof OptionalInt number) {
      return number.isPresent() ? number.getAsInt() : null;
    } else if (value instanceof OptionalLong number) {
      return number.isPresent() ? number.getAsLong() : null;
    } else if (value instanceof OptionalDouble number) {
      return number.isPresent() ? number.getAsDouble() : null;
    }
    return value;
  }

  /**
   * The value in an optional of the given class; as it is if that is none, or would not take it.
   */
  static @Nullable Object wrap(Class<?> type, @Nullable Object value) {
    if (type == Optional.class) {
      return value instanceof Optional ? value : Optional.ofNullable(value);
    } else if (type == OptionalInt.class) {
      return value instanceof Integer n
          ? OptionalInt.of(n)
          : value == null ? OptionalInt.empty() : value;
    } else if (type == OptionalLong.class) {
      return value instanceof Long n
          ? OptionalLong.of(n)
          : value == null ? OptionalLong.empty() : value;
    } else if (type == OptionalDouble.class) {
      return value instanceof Double n
          ? OptionalDouble.of(n)
          : value == null ? OptionalDouble.empty() : value;
    }
    return value;
  }

  /** The rows of a collection or an array, not always copied; null for any other value. */
  public static @Nullable List<?> rowsOf(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return list;
    } else if (value instanceof Collection<?> collection) {
      return value instanceof RowSet<?> set ? set.rows : new ArrayList<>(collection);
    } else if (value instanceof Object[] array) {
      return Arrays.asList(array);
    }
    return value != null && Types.isCollection(value.getClass())
        ? IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)).toList()
        : null;
  }

  /** Whether a set of this class has rows that its iterator leaves out. */
  public static boolean keepsEqualRows(Class<?> type) {
    return type == RowSet.class;
  }

  /** The elements in a collection or an array of the given class. */
  public static Object collect(Class<?> type, Class<?> element, List<?> elements) {
    if (type.isArray()) {
      Object array = Array.newInstance(type.getComponentType(), elements.size());
      for (int i = 0; i < elements.size(); i++) {
        if (elements.get(i) != null) {
          Array.set(array, i, elements.get(i));
        }
      }
      return array;
    } else if (type == EnumSet.class) {
      return enumSet(element, elements);
    } else if (SortedSet.class.isAssignableFrom(type)) {
      return new TreeSet<Object>(elements);
    }
    Collection<?> usual =
        Set.class.isAssignableFrom(type) ? RowSet.of(elements) : new ArrayList<>(elements);
    return type.isInstance(usual) ? usual : particular(type, usual);
  }

  @SuppressWarnings("unchecked") // The class is a collection of such elements.
  private static Object particular(Class<?> type, Collection<?> usual) {
    try {
      Class<?> made = type.isAssignableFrom(LinkedHashSet.class) ? LinkedHashSet.class : type;
      var collection =
          (Collection<@Nullable Object>) Shape.open(made.getConstructor(), made).newInstance();
      collection.addAll(usual);
      return collection;
    } catch (ReflectiveOperationException e) {
      // Where the field does not take this, the write says so.
      return usual;
    }
  }

  @SuppressWarnings("unchecked") // The type is the element type of an EnumSet.
  private static <E extends Enum<E>> EnumSet<E> enumSet(Class<?> type, List<?> elements) {
    EnumSet<E> set = EnumSet.noneOf((Class<E>) type);
    set.addAll((List<E>) elements);
    return set;
  }

  /** Rows, entries or a bare value in the container that the type declares. Null stays. */
  static @Nullable Object fit(Type type, @Nullable Object value) {
    Class<?> raw = Types.erase(type);
    if (value == null || raw.isPrimitive() || raw.isInstance(value)) {
      return value;
    } else if (Types.isOptional(raw)) {
      return wrap(raw, fit(Types.unwrap(type), value));
    } else if (value instanceof List<?> rows && Types.isCollection(raw)) {
      return collect(raw, Types.erase(Types.contentOf(type)), rows);
    } else if (value instanceof Map<?, ?> entries && SortedMap.class.isAssignableFrom(raw)) {
      return new TreeMap<Object, @Nullable Object>(entries);
    } else if (value instanceof Map<?, ?> entries && raw == EnumMap.class) {
      return enumMap(Types.keyOf(type), entries);
    }
    return value;
  }

  @SuppressWarnings("unchecked") // The type is the key type of an EnumMap.
  private static <E extends Enum<E>> Object enumMap(Class<?> key, Map<?, ?> entries) {
    Map<E, @Nullable Object> map = new EnumMap<>((Class<E>) key);
    map.putAll((Map<E, ?>) entries);
    return map;
  }

  /** What is handed out uncopied must not hold a collection of ours that can be changed. */
  static @Nullable Object unchangeable(Type type, @Nullable Object value) {
    // Asked first since testing for an interface is slow when it fails.
    if (type instanceof Class<?> || !(type instanceof ParameterizedType generic)) {
      return value;
    }
    Type declared = generic.getRawType();
    if (declared == List.class && value instanceof List<?> list) {
      return Collections.unmodifiableList(list);
    } else if (declared == Set.class && value instanceof Set<?> set) {
      return set instanceof RowSet<?> equal
          ? new RowSet<>(Collections.unmodifiableList(equal.rows))
          : Collections.unmodifiableSet(set);
    } else if (declared == Map.class && value instanceof Map<?, ?> map) {
      return Collections.unmodifiableMap(map);
    }
    return value;
  }

  /** How a path spells a map's key. */
  public static String nameOf(Object key) {
    return key instanceof Enum<?> constant ? constant.name() : key.toString();
  }

  /** The key that a path's segment names, among those of the map or else of its key type. */
  static Object keyNamed(Object segment, Map<?, ?> map, Class<?> keyType) {
    boolean byText =
        keyType == String.class
            || (!map.isEmpty() && map.keySet().iterator().next() instanceof String);
    if (byText) {
      return segment;
    }
    for (Object key : keyType.isEnum() ? List.of(keyType.getEnumConstants()) : map.keySet()) {
      if (key != null && nameOf(key).equals(segment)) {
        return key;
      }
    }
    if (keyType == Integer.class) {
      return Integer.valueOf(segment.toString());
    }
    return keyType == Long.class ? Long.valueOf(segment.toString()) : segment;
  }
}
