package dev.wizardkit.core.internal.data;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts the arguments of a generic type in place of its variables. */
final class Generics {
  private Generics() {}

  /** The type of a member of {@code owner}, which may have inherited it. */
  static Type resolve(Type member, Type owner) {
    if (member instanceof Class) {
      return member;
    }
    Map<Type, Type> arguments = new HashMap<>();
    collect(owner, arguments);
    return substitute(member, arguments);
  }

  private static void collect(Type type, Map<Type, Type> arguments) {
    Class<?> raw = Types.erase(type);
    List<Type> given = Types.argumentsOf(type);
    List<Type> known = given.stream().map(argument -> substitute(argument, arguments)).toList();
    for (int i = 0; i < known.size(); i++) {
      arguments.putIfAbsent(raw.getTypeParameters()[i], known.get(i));
    }
    Stream.concat(
            Stream.ofNullable(raw.getGenericSuperclass()), Stream.of(raw.getGenericInterfaces()))
        .forEach(above -> collect(above, arguments));
  }

  private static Type substitute(Type type, Map<Type, Type> arguments) {
    if (type instanceof ParameterizedType generic) {
      List<Type> given = Types.argumentsOf(generic);
      List<Type> known = given.stream().map(argument -> substitute(argument, arguments)).toList();
      return known.equals(given) ? type : new Resolved(generic, known);
    } else if (type instanceof WildcardType wildcard) {
      Type bound = substitute(wildcard.getUpperBounds()[0], arguments);
      return bound.equals(wildcard.getUpperBounds()[0]) ? type : bound;
    } else if (type instanceof GenericArrayType array
        && substitute(array.getGenericComponentType(), arguments) instanceof Class<?> element) {
      return element.arrayType();
    }
    Type argument = arguments.getOrDefault(type, type);
    return argument instanceof WildcardType wildcard ? wildcard.getUpperBounds()[0] : argument;
  }

  private record Resolved(ParameterizedType declared, List<Type> arguments)
      implements ParameterizedType {
    @Override
    public Type[] getActualTypeArguments() {
      return arguments.toArray(Type[]::new);
    }

    @Override
    public Type getRawType() {
      return declared.getRawType();
    }

    @Override
    public @Nullable Type getOwnerType() {
      return declared.getOwnerType();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof ParameterizedType generic
          && getRawType().equals(generic.getRawType())
          && arguments.equals(Types.argumentsOf(generic));
    }

    /** As the JDK's own. */
    @Override
    public int hashCode() {
      return arguments.hashCode() ^ Objects.hashCode(getOwnerType()) ^ getRawType().hashCode();
    }

    @Override
    public String toString() {
      return arguments.stream()
          .map(Type::getTypeName)
          .collect(Collectors.joining(", ", getRawType().getTypeName() + "<", ">"));
    }
  }
}
