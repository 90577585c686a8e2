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
import org.jspecify.annotations.Nullable;

/** The properties of a record or a JavaBean, prepared once per class. */
abstract sealed class Shape permits RecordShape, BeanShape {
  private static final ClassValue<Optional<Shape>> SHAPES = Members.perClass(Shape::of);

  final Class<?> type;
  final List<Property> properties;
  final Map<String, Property> byName = new LinkedHashMap<>();

  Shape(Class<?> type, List<Property> properties) {
    this.type = type;
    this.properties = List.copyOf(properties);
    properties.forEach(property -> byName.put(property.name(), property));
  }

  private static Optional<Shape> of(Class<?> type) {
    return Optional.ofNullable(type.isRecord() ? RecordShape.of(type) : BeanShape.of(type));
  }

  /** Null for a class that is neither a record nor a JavaBean. */
  static @Nullable Shape find(Class<?> type) {
    return SHAPES.get(type).orElse(null);
  }

  final Property property(Object name, FieldPath path) {
    Property property = byName.get(name);
    if (property == null) {
      throw new IllegalArgumentException(
          "Unknown field \"%s\". Fields of %s are: %s"
              .formatted(path, type.getSimpleName(), String.join(", ", byName.keySet())));
    }
    return property;
  }

  /** The properties that a form asks for, in the order of their declaration. */
  List<Property> asked() {
    return properties;
  }

  /** An instance without answers. */
  abstract Object empty();

  /** A copy with one property changed. */
  abstract Object with(Object owner, Property property, @Nullable Object value);

  /** A copy of the owner, or a new instance, with several properties changed in one go. */
  abstract Object with(@Nullable Object owner, Map<Property, @Nullable Object> values);

  final ValueRefusedException refused(Throwable cause) {
    if (cause instanceof Error error) {
      throw error;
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
