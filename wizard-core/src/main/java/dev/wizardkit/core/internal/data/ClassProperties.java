package dev.wizardkit.core.internal.data;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the properties of a class that is no record, and how each is written. */
final class ClassProperties {
  private static final MethodType GETTER = MethodType.genericMethodType(1);

  /**
   * A property, and the ways to its value.
   *
   * @param setter has the type (Object, Object)Object, and gives the object if it made a new one;
   *     null if the value goes to the creator or straight into the field
   */
  record Access(Property property, @Nullable Field field, @Nullable MethodHandle setter) {}

  final List<Access> all = new ArrayList<>();

  /** What a form shows of the whole object. */
  final List<Property> asked;

  /** State that is no property, and that a new instance must take over. */
  final List<Field> kept = new ArrayList<>();

  /** Whether the application can change an instance. */
  boolean mutable;

  final boolean isJavaBean;

  private final Class<?> type;
  private final Map<String, Method> methods;

  ClassProperties(Class<?> type, boolean hasDefaultConstructor, @Nullable Creator creator) {
    this.type = type;
    this.methods = Members.methods(type);
    methods.values().forEach(this::addIfPaired);
    int paired = all.size();
    isJavaBean = hasDefaultConstructor && paired > 0;
    for (Field field : Members.state(type)) {
      if (all.stream().noneMatch(access -> field.equals(access.field()))) {
        addIfWritable(field, creator != null && creator.seemsToTake(field));
      }
    }
    if (!isJavaBean && creator == null && all.stream().allMatch(ClassProperties::isContainer)) {
      // It has getters alone, and relies on a mapper to fill its fields.
      List<Field> filled =
          kept.stream().filter(field -> isExposed(field) && !isFinal(field)).toList();
      filled.forEach(field -> add(field, null));
      kept.removeAll(filled);
    }
    if (isJavaBean) {
      kept.removeIf(field -> creator == null || creator.seemsToTake(field));
    }
    // A JavaBean offers what has a setter. Other parts are asked for only by name.
    List<Access> offered = isJavaBean && !Members.isKotlin(type) ? all.subList(0, paired) : all;
    asked =
        Members.fields(type).stream()
            .flatMap(
                field -> offered.stream().filter(access -> field.equals(access.field())).limit(1))
            .map(Access::property)
            .toList();
  }

  private static boolean isContainer(Access access) {
    return access.setter() == null && isContainer(Types.erase(access.property().type()));
  }

  private static boolean isContainer(Class<?> type) {
    return Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type);
  }

  /** Whether the class has a getter with a setter. */
  static boolean hasPair(Class<?> type) {
    Map<String, Method> methods = Members.methods(type);
    return methods.values().stream().anyMatch(getter -> setterFor(getter, methods) != null);
  }

  private static @Nullable Method setterFor(Method getter, Map<String, Method> methods) {
    String suffix = AccessorNames.getterSuffix(getter.getName());
    return suffix == null || suffix.contains("-") || getter.getParameterCount() > 0
        ? null
        : methods.get(Members.signature("set" + suffix, getter.getReturnType()));
  }

  private void addIfPaired(Method getter) {
    Method setter = setterFor(getter, methods);
    if (setter == null) {
      return;
    }
    String suffix = setter.getName().substring("set".length());
    Field field =
        Stream.of("", "is", "m", "_")
            .flatMap(
                prefix ->
                    Members.fields(type).stream()
                        .filter(each -> each.getName().equalsIgnoreCase(prefix + suffix)))
            .min(Comparator.comparing(each -> !Members.accessorSuffix(each).equals(suffix)))
            .orElse(null);
    // The getter of a lateinit property throws until it has a value.
    boolean late =
        field != null && Modifier.isPublic(field.getModifiers()) && Members.isKotlin(type);
    List<String> names =
        Stream.concat(
                Stream.of(AccessorNames.decapitalize(suffix)),
                Stream.ofNullable(field).map(Field::getName))
            .distinct()
            .toList();
    Type declared = Generics.resolve(getter.getGenericReturnType(), type);
    MethodHandle reader = field != null && late ? readerOf(field) : Shape.handleOf(getter, GETTER);
    all.add(
        new Access(
            new Property(all.size(), names, declared, reader),
            field,
            late ? null : handleOf(setter)));
    mutable = true;
  }

  private void addIfWritable(Field field, boolean created) {
    Method setter = setterOf(field);
    boolean open =
        !isFinal(field)
            && (Modifier.isPublic(field.getModifiers())
                || Members.isAnnotated(field, "JsonProperty"));
    boolean filledInPlace = !created && isContainer(field.getType());
    if (isExposed(field) && (setter != null || created || open || filledInPlace)) {
      add(field, setter);
      mutable |=
          open
              || filledInPlace
              || (setter != null && !isFinal(field) && !setter.getName().startsWith("with"));
    } else if (isExposed(field) || isFinal(field) || created) {
      kept.add(field);
    }
  }

  /** Reads the field, since a getter may wrap or copy what the setter and the creator take. */
  private void add(Field field, @Nullable Method setter) {
    Method getter = getterOf(field);
    String suffix =
        getter == null || getter.getName().contains("-")
            ? null
            : AccessorNames.getterSuffix(getter.getName());
    List<String> names =
        suffix == null || !Character.isUpperCase(suffix.charAt(0))
            ? List.of(field.getName())
            : Stream.of(field.getName(), AccessorNames.decapitalize(suffix)).distinct().toList();
    Type declared = Generics.resolve(field.getGenericType(), type);
    all.add(
        new Access(
            new Property(all.size(), names, declared, readerOf(field)),
            field,
            setter == null ? null : handleOf(setter)));
  }

  private boolean isExposed(Field field) {
    return Modifier.isPublic(field.getModifiers())
        || Members.isAnnotated(field, "JsonProperty")
        || getterOf(field) != null;
  }

  private static boolean isFinal(Field field) {
    return Modifier.isFinal(field.getModifiers());
  }

  private @Nullable Method getterOf(Field field) {
    return accessor(field, List.of("get", "is", ""));
  }

  private @Nullable Method setterOf(Field field) {
    Method setter = accessor(field, List.of("set", "", "with"), field.getType());
    // A method on a final field is of use only if it gives the changed copy.
    return setter != null && isFinal(field) && !setter.getReturnType().isAssignableFrom(type)
        ? null
        : setter;
  }

  /** Kotlin puts a dash and a hash after the name of an accessor to a value class. */
  private @Nullable Method accessor(Field field, List<String> prefixes, Class<?>... parameters) {
    return prefixes.stream()
        .flatMap(
            prefix ->
                methods.values().stream()
                    .filter(
                        method ->
                            method
                                .getName()
                                .split("-", 2)[0]
                                .equalsIgnoreCase(prefix + field.getName())))
        .filter(method -> Arrays.equals(method.getParameterTypes(), parameters))
        .filter(method -> parameters.length > 0 || method.getReturnType() != void.class)
        .findFirst()
        .orElse(null);
  }

  private static MethodHandle handleOf(Method setter) {
    return setter.getName().startsWith("set")
        ? Shape.handleOf(setter, MethodType.methodType(void.class, Object.class, Object.class))
            .asType(MethodType.genericMethodType(2))
        : Shape.handleOf(setter, MethodType.genericMethodType(2));
  }

  static MethodHandle readerOf(Field field) {
    try {
      return MethodHandles.lookup()
          .unreflectGetter(Shape.open(field, field.getDeclaringClass()))
          .asType(GETTER);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }
}
