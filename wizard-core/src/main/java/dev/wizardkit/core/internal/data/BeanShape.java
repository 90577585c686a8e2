package dev.wizardkit.core.internal.data;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Updates a JavaBean by calling setters on a copy. */
final class BeanShape extends Shape {
  private static final MethodType SETTER =
      MethodType.methodType(void.class, Object.class, Object.class);

  private final MethodHandle constructor;
  private final List<MethodHandle> setters;

  /** Copies go field by field, so that state without a setter, such as an id, is not lost. */
  final List<java.lang.reflect.Field> fields;

  private BeanShape(
      Class<?> type,
      List<Property> properties,
      Constructor<?> constructor,
      List<MethodHandle> setters) {
    super(type, properties);
    this.constructor = handleOf(constructor);
    this.setters = setters;
    this.fields = Members.fields(type);
    fields.forEach(field -> open(field, field.getDeclaringClass()));
  }

  static @Nullable BeanShape of(Class<?> type) {
    if (Modifier.isAbstract(type.getModifiers())
        || Members.lineage(type).stream().anyMatch(Members::isJdk)) {
      return null;
    }
    Optional<Constructor<?>> constructor =
        Arrays.stream(type.getDeclaredConstructors())
            .filter(c -> c.getParameterCount() == 0)
            .findAny();
    if (constructor.isEmpty()) {
      return null;
    }
    Map<String, Method> methods = Members.methods(type);
    List<Property> properties = new ArrayList<>();
    List<MethodHandle> setters = new ArrayList<>();
    for (Method getter : methods.values()) {
      String suffix = AccessorNames.getterSuffix(getter.getName());
      Method setter = methods.get(Members.signature("set" + suffix, getter.getReturnType()));
      if (suffix != null && getter.getParameterCount() == 0 && setter != null) {
        properties.add(
            new Property(
                properties.size(),
                AccessorNames.decapitalize(suffix),
                getter.getGenericReturnType(),
                handleOf(getter, MethodType.genericMethodType(1))));
        setters.add(handleOf(setter, SETTER));
      }
    }
    return properties.isEmpty()
        ? null
        : new BeanShape(type, properties, constructor.get(), setters);
  }

  /** Goes by fields, since reflection gives methods in no particular order. */
  @Override
  List<Property> asked() {
    return fields.stream()
        .map(field -> byName.get(AccessorNames.decapitalize(Members.accessorSuffix(field))))
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  @Override
  Object empty() {
    try {
      return (Object) constructor.invokeExact();
    } catch (Throwable e) {
      throw refused(e);
    }
  }

  @Override
  Object with(Object owner, Property property, @Nullable Object value) {
    return with(owner, Collections.singletonMap(property, value));
  }

  @Override
  Object with(@Nullable Object owner, Map<Property, @Nullable Object> values) {
    Object bean = owner == null ? empty() : Copier.copyOf(owner);
    values.forEach((property, value) -> set(bean, property, value));
    return bean;
  }

  private void set(Object bean, Property property, @Nullable Object value) {
    try {
      // A setter may change what it is given, and that value may be part of an earlier state.
      setters.get(property.index()).invokeExact(bean, Values.copy(value));
    } catch (Throwable e) {
      throw refused(e);
    }
  }
}
