package dev.wizardkit.core.internal.data;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.internal.data.ClassProperties.Access;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Updates an object that is no record: a copy through its setters or fields, or a new one by its
 * creator.
 */
final class ClassShape extends Shape {
  private final @Nullable MethodHandle constructor;
  private final @Nullable Creator creator;
  private final List<Access> accesses;
  private final List<Property> asked;
  private final List<Property> compared;
  private final List<Field> kept;

  /** Copies go field by field, so that state without a setter, such as an id, is not lost. */
  final List<Field> fields;

  final boolean mutable;
  final boolean isJavaBean;

  /**
   * Whether an instance is copied wherever it stands. One that needs arguments and has no {@code
   * equals} is known only by its identity, as options often are.
   */
  final boolean copied;

  private ClassShape(
      Class<?> type,
      ClassProperties found,
      @Nullable Constructor<?> constructor,
      @Nullable Creator creator) {
    super(type, found.all.stream().map(Access::property).toList());
    this.constructor = constructor == null ? null : handleOf(constructor);
    this.creator = creator;
    this.accesses = List.copyOf(found.all);
    this.asked = found.asked;
    this.kept = List.copyOf(found.kept);
    this.mutable = found.mutable;
    this.isJavaBean = found.isJavaBean;
    this.copied =
        mutable && (constructor != null || Members.overrides(type, "equals", Object.class));
    this.fields = Members.fields(type);
    fields.forEach(field -> open(field, field.getDeclaringClass()));
    Stream<Property> others =
        kept.stream()
            .map(
                field ->
                    new Property(
                        -1,
                        List.of(field.getName()),
                        field.getGenericType(),
                        ClassProperties.readerOf(field)));
    this.compared = isJavaBean ? properties : Stream.concat(properties.stream(), others).toList();
  }

  static @Nullable ClassShape of(Class<?> type) {
    if (Modifier.isAbstract(type.getModifiers())
        || Members.lineage(type).stream().anyMatch(Members::isJdk)) {
      return null;
    }
    Constructor<?> constructor = Instances.defaultConstructor(type);
    // Of the classes that are closed to us, only a JavaBean is worth the complaint.
    boolean closed = !Members.fields(type).stream().allMatch(Field::trySetAccessible);
    if (closed && (constructor == null || !ClassProperties.hasPair(type))) {
      return null;
    }
    Creator creator = Creator.find(type);
    if (constructor == null && creator == null) {
      return null;
    }
    ClassProperties found = new ClassProperties(type, constructor != null, creator);
    return found.all.isEmpty() ? null : new ClassShape(type, found, constructor, creator);
  }

  @Override
  List<Property> asked() {
    return asked;
  }

  @Override
  List<Property> compared() {
    return compared;
  }

  @Override
  Object empty() {
    if (constructor == null) {
      return requireNonNull(creator).empty();
    }
    try {
      return (Object) constructor.invokeExact();
    } catch (Throwable e) {
      throw refused(e);
    }
  }

  /** An instance whose fields are about to be given the values of the source's. */
  Object instanceFor(Object source) {
    return constructor != null
        ? empty()
        : requireNonNull(creator).create(field -> Members.read(field, source));
  }

  @Override
  Object with(
      @Nullable Object owner, Map<Property, @Nullable Object> values, List<Object> holders) {
    Map<Access, @Nullable Object> remaining = new LinkedHashMap<>();
    values.forEach((property, value) -> remaining.put(accesses.get(property.index()), value));
    Object changed;
    if (creator != null && needsCreator(creator, owner, remaining.keySet())) {
      changed = create(creator, owner == null ? emptyOrNull() : owner, remaining);
    } else {
      changed = owner == null ? empty() : new Copier(holders).copyObject(owner, this);
    }
    for (Map.Entry<Access, @Nullable Object> entry : remaining.entrySet()) {
      Property property = entry.getKey().property();
      // A setter may change what it is given, and that value may be part of an earlier state.
      Object value = PathAccess.orEmpty(entry.getValue(), property.type());
      value =
          BackReferences.copyInto(changed, owner, property, entry.getKey().field(), value, holders);
      changed = set(changed, entry.getKey(), value, entry.getValue() == PathAccess.ABSENT);
    }
    return changed;
  }

  private boolean needsCreator(Creator creator, @Nullable Object owner, Set<Access> changed) {
    return (constructor == null && owner == null)
        || changed.stream()
            .anyMatch(
                access ->
                    access.setter() == null
                        && creator.takes(access.field())
                        && !isFilledInPlace(access));
  }

  /** The rows of a bean may refer back to it, which they cannot while it is being made. */
  private boolean isFilledInPlace(Access access) {
    return constructor != null
        && mutable
        && !Members.isKotlin(type)
        && Types.isCollection(Types.erase(access.property().type()));
  }

  private @Nullable Object emptyOrNull() {
    try {
      return empty();
    } catch (ValueRefusedException e) {
      return null;
    }
  }

  /** Takes the values that the creator has a use for out of the map. */
  private Object create(
      Creator creator, @Nullable Object base, Map<Access, @Nullable Object> values) {
    Map<Field, @Nullable Object> given = new HashMap<>();
    values.forEach(
        (access, value) -> {
          if (access.field() != null && creator.takes(access.field())) {
            given.put(access.field(), value);
          }
        });
    values.keySet().removeIf(access -> given.containsKey(access.field()));
    Function<Field, @Nullable Object> old =
        field -> base == null ? Creator.emptyValue(field) : Members.read(field, base);
    Function<Field, @Nullable Object> arguments =
        field -> argument(field, given.containsKey(field) ? given.get(field) : old.apply(field));
    Object made;
    try {
      made = creator.create(arguments);
    } catch (ValueRefusedException e) {
      // An answer that is taken away must go even where null may not stand, so the default returns.
      Object defaults = given.containsValue(PathAccess.ABSENT) ? emptyOrNull() : null;
      if (defaults == null) {
        throw e;
      }
      given.replaceAll(
          (field, value) -> value == PathAccess.ABSENT ? Members.read(field, defaults) : value);
      made = creator.create(arguments);
    }
    if (base != null) {
      takeOver(creator, base, made);
    }
    return made;
  }

  private @Nullable Object argument(Field field, @Nullable Object value) {
    Object copy = Values.copy(PathAccess.orEmpty(value, field.getGenericType()));
    return mutable || copy instanceof SortedSet
        ? copy
        : Containers.unchangeable(field.getGenericType(), copy);
  }

  /** Copies the state that the creator neither takes nor works out from what it takes. */
  private void takeOver(Creator creator, Object base, Object made) {
    List<Field> others =
        Stream.concat(
                kept.stream(),
                accesses.stream().flatMap(access -> Stream.ofNullable(access.field())))
            .filter(field -> !creator.takes(field))
            .toList();
    if (!others.isEmpty()) {
      Object remade = creator.create(field -> Values.copy(Members.read(field, base)));
      for (Field field : others) {
        if (!Values.same(Members.read(field, base), Members.read(field, remade))) {
          Members.write(field, made, Values.copy(Members.read(field, base)));
        }
      }
    }
  }

  private Object set(Object object, Access access, @Nullable Object value, boolean takenAway) {
    MethodHandle setter = access.setter();
    if (setter == null) {
      Field field = requireNonNull(access.field());
      // The application adds to a collection that has only a getter.
      Members.write(
          field,
          object,
          value == null && Modifier.isFinal(field.getModifiers())
              ? Creator.blankOf(field.getType())
              : value);
      return object;
    }
    try {
      Object result = (Object) setter.invokeExact(object, value);
      return type.isInstance(result) ? result : object;
    } catch (Throwable e) {
      if (value == null && e instanceof NullPointerException && Members.isKotlin(type)) {
        Object blank = Creator.blankOf(Types.erase(access.property().type()));
        Object defaults = blank == null && takenAway ? emptyOrNull() : null;
        blank = defaults == null ? blank : access.property().get(defaults);
        if (blank != null) {
          return set(object, access, blank, false);
        }
      }
      throw refused(e);
    }
  }
}
