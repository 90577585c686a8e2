package dev.wizardkit.core.internal.data;

import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a declared type says about its values. */
public final class Types {
  private Types() {}

  static Class<?> erase(Type type) {
    if (type instanceof Class<?> plain) {
      return plain;
    } else if (type instanceof ParameterizedType generic) {
      return erase(generic.getRawType());
    } else if (type instanceof WildcardType wildcard) {
      return erase(wildcard.getUpperBounds()[0]);
    } else if (type instanceof GenericArrayType array) {
      return erase(array.getGenericComponentType()).arrayType();
    }
    return erase(((TypeVariable<?>) type).getBounds()[0]);
  }

  /** The class that the declaration promises; Object where only a value can tell. */
  public static Class<?> declaredClass(Type type) {
    return type instanceof TypeVariable ? Object.class : erase(type);
  }

  /** The parts of a record or bean that a form asks for, in order; none for any other type. */
  public static List<Property> propertiesOf(Type type) {
    Shape shape = Shape.find(erase(type));
    return shape == null ? List.of() : shape.asked();
  }

  /** Whether paths such as {@code items[1]} reach into a value of this class. */
  public static boolean hasRows(Class<?> type) {
    return List.class.isAssignableFrom(type);
  }

  /** The elements in a collection of the given class. */
  public static Collection<?> collectionOf(Class<?> type, Class<?> element, List<?> elements) {
    if (type == EnumSet.class) {
      return enumSet(element, elements);
    } else if (SortedSet.class.isAssignableFrom(type)) {
      return new TreeSet<Object>(elements);
    }
    return Set.class.isAssignableFrom(type)
        ? new LinkedHashSet<>(elements)
        : new ArrayList<>(elements);
  }

  @SuppressWarnings("unchecked") // The type is the element type of an EnumSet.
  private static <E extends Enum<E>> EnumSet<E> enumSet(Class<?> type, List<?> elements) {
    EnumSet<E> set = EnumSet.noneOf((Class<E>) type);
    set.addAll((List<E>) elements);
    return set;
  }

  /** Zero or false for a primitive type, otherwise null. */
  public static @Nullable Object zero(Class<?> type) {
    return type.isPrimitive() ? Array.get(Array.newInstance(type, 1), 0) : null;
  }

  /** The wrapper of a primitive type; any other type as it is. */
  public static Class<?> box(Class<?> type) {
    return type.isPrimitive() ? MethodType.methodType(type).wrap().returnType() : type;
  }

  /** A generic type's arguments; none for any other type. */
  public static List<Type> argumentsOf(Type type) {
    return type instanceof ParameterizedType generic
        ? List.of(generic.getActualTypeArguments())
        : List.of();
  }

  /**
   * The application's abstract classes and interfaces above a class, up to any that is left out.
   */
  public static Stream<Class<?>> abstractSupertypes(Class<?> type, Predicate<Class<?>> leftOut) {
    return Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
        .filter(above -> !above.getName().startsWith("java.") && !leftOut.test(above))
        .flatMap(above -> Stream.concat(Stream.of(above), abstractSupertypes(above, leftOut)))
        .filter(above -> Modifier.isAbstract(above.getModifiers()));
  }

  /** The elements of a collection or an optional, or the values of a map. */
  public static Type contentOf(Type type) {
    List<Type> arguments = argumentsOf(type);
    return arguments.isEmpty() ? Object.class : arguments.get(arguments.size() - 1);
  }

  /** What a field of this type holds when it has no answer. */
  static @Nullable Object emptyValue(Type type) {
    Class<?> raw = erase(type);
    if (raw.isPrimitive()) {
      return zero(raw);
    } else if (raw == List.class || raw == Collection.class) {
      return List.of();
    } else if (raw == Set.class) {
      return Set.of();
    } else if (raw == Map.class) {
      return Map.of();
    }
    return raw == Optional.class ? Optional.empty() : null;
  }

  /** Names what does not fit the type, or gives null. Never quotes the value: it may be secret. */
  static @Nullable String misfit(Type type, @Nullable Object value) {
    Class<?> raw = erase(type);
    if (value == null) {
      return raw.isPrimitive() ? "null" : null;
    } else if (!box(raw).isInstance(value)) {
      return value.getClass().getName();
    } else if (type instanceof ParameterizedType && raw.getName().startsWith("java.util.")) {
      for (Object element : contents(value)) {
        String misfit = misfit(contentOf(type), element);
        if (misfit != null) {
          return "one that holds " + misfit;
        }
      }
    }
    return null;
  }

  /** What a map, an optional, an array or a collection holds; nothing for any other value. */
  static Collection<?> contents(Object container) {
    if (container instanceof Map<?, ?> map) {
      return map.values();
    } else if (container instanceof Optional<?> optional) {
      return optional.stream().toList();
    } else if (container instanceof Object[] array) {
      return Arrays.asList(array);
    }
    return container instanceof Collection<?> collection ? collection : List.of();
  }
}
