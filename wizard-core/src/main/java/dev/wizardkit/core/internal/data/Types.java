package dev.wizardkit.core.internal.data;

import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a declared type says about its values. */
final class Types {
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

  static Class<?> box(Class<?> type) {
    return type.isPrimitive() ? MethodType.methodType(type).wrap().returnType() : type;
  }

  /** The elements of a collection or an optional, or the values of a map. */
  static Type contentOf(Type type) {
    if (type instanceof ParameterizedType generic) {
      Type[] arguments = generic.getActualTypeArguments();
      return arguments[arguments.length - 1];
    }
    return Object.class;
  }

  /** What a field of this type holds when it has no answer. */
  static @Nullable Object emptyValue(Type type) {
    Class<?> raw = erase(type);
    if (raw.isPrimitive()) {
      return Array.get(Array.newInstance(raw, 1), 0);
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

  private static Collection<?> contents(Object container) {
    if (container instanceof Map<?, ?> map) {
      return map.values();
    } else if (container instanceof Optional<?> optional) {
      return optional.stream().toList();
    }
    return container instanceof Collection<?> collection ? collection : List.of();
  }
}
