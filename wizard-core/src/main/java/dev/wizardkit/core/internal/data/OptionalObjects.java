package dev.wizardkit.core.internal.data;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Objects that a user may leave out: {@code @Valid} but not {@code @NotNull}, with a part that
 * demands an answer. Left wholly blank, such an object is null, or nobody could ever pass it by.
 */
public final class OptionalObjects {
  private static final Set<String> NOT_NULL = Set.of("NotNull", "NonNull");
  private static final Set<String> DEMANDING =
      Set.of("NotNull", "NotBlank", "NotEmpty", "AssertTrue");
  private static final ClassValue<List<Property>> OPTIONAL =
      Members.perClass(
          type ->
              properties(type).stream().filter(property -> mayBeLeftOut(type, property)).toList());

  private OptionalObjects() {}

  /** Whether the class has such an object, at any depth. */
  static boolean occurIn(Class<?> type) {
    return Stream.concat(Stream.of(type), Instances.reachableFrom(type).stream())
        .anyMatch(each -> !OPTIONAL.get(each).isEmpty());
  }

  /** Whether this property of the class is such an object. */
  public static boolean includes(Class<?> owner, String name) {
    return OPTIONAL.get(owner).stream().anyMatch(property -> property.names().contains(name));
  }

  /** The paths of those that are wholly blank, within the value at the given path. */
  static void findBlank(
      @Nullable Object given,
      String path,
      Predicate<String> mayGo,
      List<String> found,
      List<Object> holders) {
    Object value = Containers.unwrap(given);
    if (value == null || Values.isScalar(value) || isAmong(value, holders)) {
      return;
    }
    List<Object> deeper = PathAccess.append(holders, value);
    List<?> rows = Containers.rowsOf(value);
    for (int i = 0; rows != null && i < rows.size(); i++) {
      findBlank(rows.get(i), FieldPath.row(path, i), mayGo, found, deeper);
    }
    for (Property property : properties(value.getClass())) {
      String child = FieldPath.child(path, property.name());
      Object part = Containers.unwrap(property.get(value));
      if (part != null
          && OPTIONAL.get(value.getClass()).contains(property)
          && isBlank(part, deeper)
          && mayGo.test(child)) {
        found.add(child);
      } else {
        findBlank(part, child, mayGo, found, deeper);
      }
    }
  }

  /**
   * Whether it is what an untouched form gives: nothing, an empty box, a zero that cannot be empty.
   */
  public static boolean isBlank(@Nullable Object value) {
    return isBlank(value, List.of());
  }

  private static boolean isBlank(@Nullable Object given, List<Object> holders) {
    Object value = Containers.unwrap(given);
    if (value == null || Values.isEmpty(value) || value.equals(false) || isAmong(value, holders)) {
      return true;
    }
    List<Property> parts = Types.propertiesOf(value.getClass());
    List<Object> deeper = PathAccess.append(holders, value);
    return !parts.isEmpty()
        && parts.stream()
            .allMatch(
                part ->
                    Objects.equals(part.get(value), Types.zero(Types.erase(part.type())))
                        || isBlank(part.get(value), deeper));
  }

  @SuppressWarnings("ReferenceEquality") // A back reference leads to the very holder.
  private static boolean isAmong(Object value, List<Object> holders) {
    return holders.stream().anyMatch(holder -> holder == value);
  }

  private static List<Property> properties(Class<?> type) {
    Shape shape = Shape.find(type);
    return shape == null ? List.of() : shape.properties;
  }

  private static boolean mayBeLeftOut(Class<?> owner, Property property) {
    Set<String> own = annotationsOf(owner, property);
    return own.contains("Valid")
        && Collections.disjoint(own, NOT_NULL)
        && demandsAnAnswer(Types.erase(Types.unwrap(property.type())), new HashSet<>());
  }

  private static boolean demandsAnAnswer(Class<?> type, Set<Class<?>> seen) {
    if (!seen.add(type)) {
      return false;
    }
    for (Property part : Types.propertiesOf(type)) {
      Set<String> rules = annotationsOf(type, part);
      Class<?> held = Types.erase(Types.unwrap(part.type()));
      if (!Collections.disjoint(rules, DEMANDING)
          || (rules.contains("Constraint") && (held.isPrimitive() || Types.isCollection(held)))
          || (rules.contains("Valid") && demandsAnAnswer(held, seen))) {
        return true;
      }
    }
    return false;
  }

  /** The simple names of those on its field and getter, and of what they are composed of. */
  private static Set<String> annotationsOf(Class<?> owner, Property property) {
    List<AnnotatedElement> places = new ArrayList<>();
    for (Field field : Members.fields(owner)) {
      if (property.names().contains(field.getName())) {
        places.add(field);
        if (field.getType() == Optional.class
            && field.getAnnotatedType() instanceof AnnotatedParameterizedType optional) {
          places.add(optional.getAnnotatedActualTypeArguments()[0]);
        }
      }
    }
    Members.methods(owner).values().stream()
        .filter(
            method ->
                method.getParameterCount() == 0
                    && property
                        .name()
                        .equalsIgnoreCase(AccessorNames.getterSuffix(method.getName())))
        .forEach(places::add);
    return places.stream()
        .flatMap(place -> Stream.of(place.getAnnotations()))
        .flatMap(
            each ->
                Stream.concat(Stream.of(each), Stream.of(each.annotationType().getAnnotations())))
        .map(each -> each.annotationType().getSimpleName())
        .collect(Collectors.toSet());
  }
}
