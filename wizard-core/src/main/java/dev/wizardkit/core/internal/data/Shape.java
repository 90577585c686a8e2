package dev.wizardkit.core.internal.data;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The properties of a record or another class, prepared once per class. */
abstract sealed class Shape permits RecordShape, ClassShape {
  private static final ClassValue<Optional<Shape>> SHAPES = Members.perClass(Shape::of);

  final Class<?> type;
  final List<Property> properties;
  final Map<String, Property> byName = new LinkedHashMap<>();

  Shape(Class<?> type, List<Property> properties) {
    this.type = type;
    this.properties = List.copyOf(properties);
    properties.forEach(property -> byName.put(property.name(), property));
    properties.forEach(
        property -> property.names().forEach(name -> byName.putIfAbsent(name, property)));
  }

  private static Optional<Shape> of(Class<?> type) {
    return Optional.ofNullable(type.isRecord() ? RecordShape.of(type) : ClassShape.of(type));
  }

  /** Null for a class without properties, whose objects are single values. */
  static @Nullable Shape find(Class<?> type) {
    return SHAPES.get(type).orElse(null);
  }

  final Property property(Object name, FieldPath path) {
    Property property = byName.get(name);
    if (property == null) {
      throw new IllegalArgumentException(
          "Unknown field \"%s\". Fields of %s are: %s"
              .formatted(
                  path,
                  type.getSimpleName(),
                  properties.stream()
                      .map(Property::name)
                      .distinct()
                      .collect(Collectors.joining(", "))));
    }
    return property;
  }

  /** The properties that a form asks for, in the order of their declaration. */
  List<Property> asked() {
    return properties;
  }

  /** What tells two objects apart. */
  List<Property> compared() {
    return properties;
  }

  /** An instance without answers. */
  abstract Object empty();

  /**
   * A copy of the owner, or a new instance, with several properties changed in one go.
   *
   * @param values may hold {@link PathAccess#ABSENT}
   * @param holders the objects on the way to the owner, to which it may refer back
   */
  abstract Object with(
      @Nullable Object owner, Map<Property, @Nullable Object> values, List<Object> holders);

  final ValueRefusedException refused(Throwable cause) {
    if (cause instanceof Error error) {
      throw error;
    } else if (cause instanceof ValueRefusedException refusal) {
      return refusal;
    }
    return new ValueRefusedException(type, cause);
  }

  static MethodHandle handleOf(Method method, MethodType as) {
    try {
      return MethodHandles.lookup().unreflect(open(method, method.getDeclaringClass())).asType(as);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  static MethodHandle handleOf(Constructor<?> constructor) {
    try {
      MethodHandle handle =
          MethodHandles.lookup()
              .unreflectConstructor(open(constructor, constructor.getDeclaringClass()));
      return handle.asFixedArity().asType(handle.type().generic());
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  static <M extends AccessibleObject> M open(M member, Class<?> owner) {
    if (!member.trySetAccessible()) {
      throw new IllegalArgumentException(
          "WizardKit cannot reach %s. Add \"opens %s;\" to the module %s"
              .formatted(owner.getName(), owner.getPackageName(), owner.getModule().getName()));
    }
    return member;
  }
}
