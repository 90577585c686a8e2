package dev.wizardkit.core.internal.data;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a stored draft needs to know of classes in order to bring their objects back. */
public final class Instances {
  private static final ClassValue<Set<Class<?>>> REACHABLE =
      Members.perClass(Instances::findReachable);
  private static final ClassValue<Optional<Creator>> CREATORS =
      Members.perClass(type -> Optional.ofNullable(Creator.find(type)));

  private Instances() {}

  /** The application's classes that the state of this one declares or permits, at any depth. */
  public static Set<Class<?>> reachableFrom(Class<?> type) {
    return REACHABLE.get(type);
  }

  /** Whether an object of the class can lie within another. */
  public static boolean reachesItself(Class<?> type) {
    return Members.lineage(type).stream().anyMatch(reachableFrom(type)::contains);
  }

  private static Set<Class<?>> findReachable(Class<?> root) {
    Set<Class<?>> found = new LinkedHashSet<>();
    addPartsOf(root, found);
    return Collections.unmodifiableSet(found);
  }

  private static void addPartsOf(Class<?> type, Set<Class<?>> found) {
    Types.permitted(type).forEach(each -> add(each, found));
    if (!type.isEnum()) {
      Members.state(type)
          .forEach(field -> add(Generics.resolve(field.getGenericType(), type), found));
    }
  }

  private static void add(Type type, Set<Class<?>> found) {
    Class<?> raw = Types.erase(type);
    if (raw.isArray()) {
      add(Types.contentOf(type), found);
    } else if (!Members.isJdk(raw) && found.add(raw)) {
      addPartsOf(raw, found);
    }
    Types.argumentsOf(type).forEach(argument -> add(argument, found));
  }

  /** The constructor without arguments, however private; null if there is none. */
  public static @Nullable Constructor<?> defaultConstructor(Class<?> type) {
    return Stream.of(type.getDeclaredConstructors())
        .filter(each -> each.getParameterCount() == 0)
        .findAny()
        .orElse(null);
  }

  /** Calls a record's canonical constructor. */
  public static Function<@Nullable Object[], Object> recordConstructor(Class<?> type) {
    return ((RecordShape) Objects.requireNonNull(Shape.find(type)))::construct;
  }

  /** Gives the components of a record of this class, in a new array. */
  public static Function<Object, @Nullable Object[]> recordComponents(Class<?> type) {
    return ((RecordShape) Objects.requireNonNull(Shape.find(type)))::components;
  }

  /** Whether objects of the class can only be made from the values of their fields. */
  public static boolean needsArguments(Class<?> type) {
    return !type.isRecord()
        && !Modifier.isAbstract(type.getModifiers())
        && Members.lineage(type).stream().noneMatch(Members::isJdk)
        && defaultConstructor(type) == null
        && CREATORS.get(type).isPresent();
  }

  /** An object of a class that {@link #needsArguments}, with exactly this state. */
  public static Object restore(Class<?> type, Map<Field, @Nullable Object> state) {
    Object made =
        CREATORS
            .get(type)
            .orElseThrow()
            .create(
                field -> state.containsKey(field) ? state.get(field) : Creator.emptyValue(field));
    state.forEach((field, value) -> Members.write(field, made, value));
    return made;
  }
}
