package dev.wizardkit.core.internal.data;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Collection;
import java.util.Comparator;
import java.util.Date;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** One deep copy of beans, maps, collections and arrays. What is immutable is shared. */
final class Copier {
  /** Beans may refer back to their owner. */
  private final IdentityHashMap<Object, Object> copiedBeans = new IdentityHashMap<>(4);

  /** The holders are not copied where the value refers back to them. */
  Copier(List<Object> holders) {
    holders.forEach(holder -> replace(holder, holder));
  }

  static Object copyOf(Object value) {
    return requireNonNull(new Copier(List.of()).copy(value, Object.class));
  }

  /** As {@link #copyOf}, for a session's whole data, whose identity means nothing. */
  static Object copyOfData(Object data) {
    return Shape.find(data.getClass()) instanceof ClassShape shape && shape.mutable
        ? new Copier(List.of()).copyObject(data, shape)
        : copyOf(data);
  }

  /** Wherever the source is met, the copy gets the target. */
  void replace(Object source, Object target) {
    copiedBeans.put(source, target);
  }

  @SuppressWarnings("JavaUtilDate") // Beans have them.
  @Nullable Object copy(@Nullable Object value, Class<?> declared) {
    if (value == null || Values.isShared(value)) {
      return value;
    } else if (value instanceof EnumSet<?> set) {
      return set.clone();
    } else if (value instanceof RowSet<?> set) {
      List<@Nullable Object> rows = new ArrayList<>();
      set.rows.forEach(row -> rows.add(copy(row, Object.class)));
      return new RowSet<>(rows);
    } else if (value instanceof Collection<?> source) {
      Collection<@Nullable Object> target = fitting(emptyLike(source), source, declared);
      source.forEach(element -> target.add(copy(element, Object.class)));
      return target;
    } else if (value instanceof Map<?, ?> source) {
      Map<Object, @Nullable Object> target = fitting(emptyLike(source), source, declared);
      source.forEach((key, element) -> target.put(key, copy(element, Object.class)));
      return target;
    } else if (value instanceof Optional<?> optional) {
      return optional.map(element -> copy(element, Object.class));
    } else if (value instanceof Date date) {
      return date.clone();
    } else if (value instanceof Calendar calendar) {
      return calendar.clone();
    } else if (value.getClass().isArray()) {
      return copyArray(value);
    }
    Object known = copiedBeans.get(value);
    if (known != null) {
      return known;
    }
    return Shape.find(value.getClass()) instanceof ClassShape shape && shape.copied
        ? copyObject(value, shape)
        : value;
  }

  @SuppressWarnings("unchecked") // The comparator only meets elements like those it has sorted.
  private static Collection<@Nullable Object> emptyLike(Collection<?> source) {
    if (source instanceof SortedSet<?> sorted) {
      return new TreeSet<>((Comparator<Object>) sorted.comparator());
    }
    return source instanceof Set ? new LinkedHashSet<>() : new ArrayList<>(source.size());
  }

  @SuppressWarnings("unchecked") // The copy only gets keys like those of the source.
  private static Map<Object, @Nullable Object> emptyLike(Map<?, ?> source) {
    if (source instanceof SortedMap<?, ?> sorted) {
      return new TreeMap<>((Comparator<Object>) sorted.comparator());
    } else if (source instanceof EnumMap<?, ?> byEnum) {
      Map<?, ?> empty = byEnum.clone();
      empty.clear();
      return (Map<Object, @Nullable Object>) empty;
    }
    return new LinkedHashMap<>();
  }

  /** A bean's field may be declared as a particular class of collection. */
  @SuppressWarnings(
      "unchecked") // The source's class is the same kind of container as the usual one.
  private static <C> C fitting(C usual, Object source, Class<?> declared) {
    try {
      return declared.isInstance(usual)
          ? usual
          : (C) source.getClass().getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(
          "Cannot copy a "
              + source.getClass().getName()
              + ". Declare the field as List, Set or Map",
          e);
    }
  }

  private Object copyArray(Object source) {
    Class<?> elementType = source.getClass().getComponentType();
    int length = Array.getLength(source);
    Object target = Array.newInstance(elementType, length);
    System.arraycopy(source, 0, target, 0, length);
    if (target instanceof Object[] elements) {
      Arrays.setAll(elements, i -> copy(elements[i], elementType));
    }
    return target;
  }

  Object copyObject(Object source, ClassShape shape) {
    Object target = shape.instanceFor(source);
    copiedBeans.put(source, target);
    for (Field field : shape.fields) {
      Object value = Members.read(field, source);
      // A lazy value belongs to the object that it is worked out from.
      if (!Members.isLazy(field)) {
        Object copy = copy(value, field.getType());
        Members.write(
            field,
            target,
            shape.mutable || copy instanceof SortedSet
                ? copy
                : Containers.unchangeable(field.getGenericType(), copy));
      }
    }
    return target;
  }
}
