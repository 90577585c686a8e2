package dev.wizardkit.core.internal.data;

import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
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

  /** The parts of an object that a form asks for, in order; none for a type without properties. */
  public static List<Property> propertiesOf(Type type) {
    Shape shape = Shape.find(erase(type));
    if (shape == null) {
      return List.of();
    }
    return type instanceof Class
        ? shape.asked()
        : shape.asked().stream().map(property -> property.in(type)).toList();
  }

  /** The names of all properties, also of those that a form asks for only by name. */
  public static List<String> allNamesIn(Class<?> type) {
    Shape shape = Shape.find(type);
    return shape == null ? List.of() : shape.properties.stream().map(Property::name).toList();
  }

  /**
   * The names by which a property of the class is known, its own first. They differ where a field
   * and its getter do, as {@code eMail} and {@code getEMail()}. None if there is no such property.
   */
  public static List<String> namesOf(Class<?> owner, String name) {
    Property property = propertyOf(owner, name);
    return property == null ? List.of() : property.names();
  }

  /** The property that goes by this name, whether or not a form asks for it; otherwise null. */
  public static @Nullable Property propertyOf(Class<?> owner, String name) {
    Shape shape = Shape.find(owner);
    return shape == null ? null : shape.byName.get(name);
  }

  /** The type of a field as an owner of the given generic type has it. */
  public static Type typeOf(Field field, Type owner) {
    return Generics.resolve(field.getGenericType(), owner);
  }

  /** Whether the class is a collection, or an array other than of bytes or characters. */
  public static boolean isCollection(Class<?> type) {
    return type.isArray()
        ? type != byte[].class && type != char[].class
        : Collection.class.isAssignableFrom(type);
  }

  /** Whether rows can be added to a value of this class, and stay in their places. */
  public static boolean hasRows(Class<?> type) {
    return type.isArray()
        ? isCollection(type)
        : List.class.isAssignableFrom(type)
            || (isCollection(type) && type.isAssignableFrom(LinkedHashSet.class));
  }

  /** Whether it is Optional, or one of its kin for numbers. */
  public static boolean isOptional(Class<?> type) {
    return type == Optional.class
        || type == OptionalInt.class
        || type == OptionalLong.class
        || type == OptionalDouble.class;
  }

  /** The type of what an optional holds; any other type as it is. */
  public static Type unwrap(Type type) {
    Class<?> raw = erase(type);
    if (!isOptional(raw)) {
      return type;
    } else if (raw == Optional.class) {
      return contentOf(type);
    }
    return raw == OptionalInt.class
        ? Integer.class
        : raw == OptionalLong.class ? Long.class : Double.class;
  }

  /** Whether it is an interface or abstract class of the application, whose value has the parts. */
  public static boolean isAbstract(Class<?> type) {
    return Modifier.isAbstract(type.getModifiers())
        && !type.isArray()
        && !Members.isJdk(type)
        && !type.isEnum()
        && !isCollection(type)
        && !Map.class.isAssignableFrom(type);
  }

  /** The classes that a sealed type permits, at any depth; none for any other type. */
  public static List<Class<?>> permitted(Class<?> type) {
    return !type.isSealed() || !isAbstract(type)
        ? List.of()
        : Stream.of(type.getPermittedSubclasses())
            .flatMap(each -> isAbstract(each) ? permitted(each).stream() : Stream.of(each))
            .distinct()
            .toList();
  }

  /** Whether objects of the class are changed in place, and so can refer to what holds them. */
  public static boolean isMutable(Class<?> type) {
    return Shape.find(type) instanceof ClassShape shape && shape.mutable;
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

  /** The elements of a collection, an array or an optional, or the values of a map. */
  public static Type contentOf(Type type) {
    Class<?> raw = erase(type);
    if (raw.isArray()) {
      return type instanceof GenericArrayType array
          ? array.getGenericComponentType()
          : raw.getComponentType();
    }
    List<Type> arguments = argumentsOf(type);
    Type content = arguments.isEmpty() ? Object.class : arguments.get(arguments.size() - 1);
    if (!Members.isJdk(raw)) {
      content =
          argumentOf(
              type,
              Map.class.isAssignableFrom(raw)
                  ? Map.class.getTypeParameters()[1]
                  : Collection.class.getTypeParameters()[0]);
    }
    return content instanceof WildcardType wildcard ? wildcard.getUpperBounds()[0] : content;
  }

  /** The class of a map's keys. */
  public static Class<?> keyOf(Type map) {
    return erase(argumentOf(map, Map.class.getTypeParameters()[0]));
  }

  private static Type argumentOf(Type type, TypeVariable<?> variable) {
    Type argument = Generics.resolve(variable, type);
    return argument instanceof TypeVariable ? Object.class : argument;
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
    return Containers.wrap(raw, null);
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
