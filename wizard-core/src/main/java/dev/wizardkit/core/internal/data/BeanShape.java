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
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Updates a JavaBean by calling setters on a copy. */
final class BeanShape extends Shape {
  private static final MethodType SETTER =
      MethodType.methodType(void.class, Object.class, Object.class);

  private final MethodHandle constructor;
  private final List<MethodHandle> setters;

  /** Copies go field by field, so that state without a setter, such as an id, is not lost. */
  final List<java.lang.reflect.Field> fields = new ArrayList<>();

  private BeanShape(
      Class<?> type,
      List<Property> properties,
      Constructor<?> constructor,
      List<MethodHandle> setters) {
    super(type, properties);
    this.constructor = handleOf(constructor);
    this.setters = setters;
    for (Class<?> level : lineage(type)) {
      for (java.lang.reflect.Field field : level.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          fields.add(open(field, level));
        }
      }
    }
  }

  static @Nullable BeanShape of(Class<?> type) {
    if (Modifier.isAbstract(type.getModifiers())
        || lineage(type).stream().anyMatch(BeanShape::isJdk)) {
      return null;
    }
    Optional<Constructor<?>> constructor =
        Arrays.stream(type.getDeclaredConstructors())
            .filter(c -> c.getParameterCount() == 0)
            .findAny();
    if (constructor.isEmpty()) {
      return null;
    }
    Map<String, Method> methods = methodsBySignature(type);
    List<Property> properties = new ArrayList<>();
    List<MethodHandle> setters = new ArrayList<>();
    for (Method getter : methods.values()) {
      String suffix = AccessorNames.getterSuffix(getter.getName());
      Method setter = methods.get(signature("set" + suffix, getter.getReturnType()));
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

  private static boolean isJdk(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader == null || loader == ClassLoader.getPlatformClassLoader();
  }

  private static List<Class<?>> lineage(Class<?> type) {
    List<Class<?>> lineage = new ArrayList<>();
    for (Class<?> at = type; at != null && at != Object.class; at = at.getSuperclass()) {
      lineage.add(at);
    }
    return lineage;
  }

  private static Map<String, Method> methodsBySignature(Class<?> type) {
    Map<String, Method> methods = new TreeMap<>();
    for (Class<?> level : lineage(type)) {
      for (Method method : level.getDeclaredMethods()) {
        if ((method.getModifiers() & (Modifier.STATIC | Modifier.PRIVATE)) == 0
            && !method.isBridge()) {
          methods.putIfAbsent(signature(method.getName(), method.getParameterTypes()), method);
        }
      }
    }
    return methods;
  }

  private static String signature(String name, Class<?>... parameters) {
    return name + Arrays.toString(parameters);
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
