package dev.wizardkit.core.internal.data;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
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
        && !field.getType().getName().endsWith("ChangeSupport")
        && !isLazy(field);
  }

  /** Whether the field is behind Kotlin's {@code by lazy}. */
  static boolean isLazy(Field field) {
    return field.getType().getName().equals("kotlin.Lazy");
  }

  /** The fields that a draft keeps and that can be read. */
  public static List<Field> state(Class<?> type) {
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

  /** The value of a field that is accessible. */
  public static @Nullable Object read(Field field, Object owner) {
    try {
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("Cannot read " + field, e);
    }
  }

  static void write(Field field, Object owner, @Nullable Object value) {
    try {
      field.set(owner, value);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("Cannot write " + field, e);
    }
  }

  /** Goes by the simple name, since the engine depends on no library. */
  static boolean isAnnotated(AnnotatedElement element, String annotation) {
    return Stream.of(element.getAnnotations())
        .anyMatch(each -> each.annotationType().getSimpleName().equals(annotation));
  }

  /** A member of the annotation with this simple name; null if there is none. */
  static @Nullable Object annotationValue(
      AnnotatedElement element, String annotation, String member) {
    for (Annotation each : element.getAnnotations()) {
      if (each.annotationType().getSimpleName().equals(annotation)) {
        try {
          return each.annotationType().getMethod(member).invoke(each);
        } catch (ReflectiveOperationException e) {
          return null;
        }
      }
    }
    return null;
  }

  /** Whether the class has this method of Object's in a version of its own. */
  public static boolean overrides(Class<?> type, String method, Class<?>... parameters) {
    return methods(type).containsKey(signature(method, parameters));
  }

  static boolean isKotlin(Class<?> type) {
    return Stream.of(type.getAnnotations())
        .anyMatch(each -> each.annotationType().getName().equals("kotlin.Metadata"));
  }

  /** Whether the class is the JDK's, and so has no parts that we look at. */
  public static boolean isJdk(Class<?> type) {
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

  /**
   * The wanted static methods that give an instance of the class, in the same order on every JVM.
   */
  public static Stream<Executable> factories(Class<?> type, Predicate<Method> wanted) {
    return Stream.of(type.getDeclaredMethods())
        .filter(
            method -> Modifier.isStatic(method.getModifiers()) && method.getReturnType() == type)
        .filter(wanted)
        .sorted(Comparator.comparing(Method::toString))
        .map(Executable.class::cast);
  }
}
