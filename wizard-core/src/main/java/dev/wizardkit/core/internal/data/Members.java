package dev.wizardkit.core.internal.data;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The fields and methods of any of the user's classes, whether or not it has a {@link Shape}. */
public final class Members {
  private static final ClassValue<List<Field>> STATE =
      perClass(
          type ->
              fields(type).stream()
                  .filter(field -> !isJdk(field.getDeclaringClass()) && isState(field))
                  .filter(Field::trySetAccessible)
                  .toList());
  private static final ClassValue<List<Function<Object, @Nullable Object>>> EXPOSED =
      perClass(Members::findExposed);

  private Members() {}

  static <V> ClassValue<V> perClass(Function<Class<?>, V> compute) {
    return new ClassValue<>() {
      @Override
      protected V computeValue(Class<?> type) {
        return compute.apply(type);
      }
    };
  }

  /** The instance fields, inherited ones first. */
  public static List<Field> fields(Class<?> type) {
    List<Field> fields = new ArrayList<>();
    lineage(type).forEach(level -> fields.addAll(0, List.of(level.getDeclaredFields())));
    fields.removeIf(field -> Modifier.isStatic(field.getModifiers()));
    return fields;
  }

  /** Whether a draft keeps the field. A desktop bean has listeners in a PropertyChangeSupport. */
  public static boolean isState(Field field) {
    return (field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0
        && !field.isSynthetic()
        && !field.getType().getName().endsWith("ChangeSupport");
  }

  /** The fields that a draft keeps and that can be read. */
  static List<Field> state(Class<?> type) {
    return STATE.get(type);
  }

  /** Reads the properties, and the state that is public or has a getter. */
  static List<Function<Object, @Nullable Object>> exposed(Class<?> type) {
    return EXPOSED.get(type);
  }

  private static List<Function<Object, @Nullable Object>> findExposed(Class<?> type) {
    List<Function<Object, @Nullable Object>> readers = new ArrayList<>();
    Shape shape = Shape.find(type);
    if (shape != null) {
      shape.properties.forEach(property -> readers.add(property::get));
    }
    Map<String, Method> methods = methods(type);
    for (Field field : state(type)) {
      if (Modifier.isPublic(field.getModifiers())
          || methods.containsKey(signature("get" + accessorSuffix(field)))) {
        readers.add(owner -> read(field, owner));
      }
    }
    return readers;
  }

  static @Nullable Object read(Field field, Object owner) {
    try {
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("Cannot read " + field, e);
    }
  }

  /** Whether the class is the JDK's, and so has no parts that we look at. */
  static boolean isJdk(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader == null || loader == ClassLoader.getPlatformClassLoader();
  }

  /** The class and those above it, without Object. */
  static List<Class<?>> lineage(Class<?> type) {
    List<Class<?>> lineage = new ArrayList<>();
    for (Class<?> at = type; at != null && at != Object.class; at = at.getSuperclass()) {
      lineage.add(at);
    }
    return lineage;
  }

  /** The methods that could be accessors, sorted by their {@link #signature}. */
  static Map<String, Method> methods(Class<?> type) {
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

  static String signature(String name, Class<?>... parameters) {
    return name + Arrays.toString(parameters);
  }

  /** What follows {@code get} or {@code set} in the names of the field's accessors. */
  static String accessorSuffix(Field field) {
    return Character.toUpperCase(field.getName().charAt(0)) + field.getName().substring(1);
  }
}
