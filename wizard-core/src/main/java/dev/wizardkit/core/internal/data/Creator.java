package dev.wizardkit.core.internal.data;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The constructor, factory method or builder that takes the values of a class's fields. */
final class Creator {
  private static final List<Object> SAMPLES =
      List.of(
          "1",
          true,
          'A',
          1,
          1L,
          1.0,
          1f,
          (short) 1,
          (byte) 1,
          BigDecimal.ONE,
          LocalDate.EPOCH,
          LocalTime.NOON,
          LocalDate.EPOCH.atStartOfDay(),
          Instant.EPOCH,
          new UUID(0, 1));

  private interface Call {
    Object with(@Nullable Object[] arguments) throws ReflectiveOperationException;
  }

  private final Class<?> type;
  private final Call call;

  /**
   * The field of each argument. Where only their order says so, it is put to the test on first use.
   */
  private volatile List<Field> fields;

  private volatile boolean certain;

  private Creator(Class<?> type, List<Field> fields, boolean certain, Call call) {
    this.type = type;
    this.fields = fields;
    this.certain = certain;
    this.call = call;
  }

  /** The one that takes the most fields. A factory comes first, since it may check them. */
  static @Nullable Creator find(Class<?> type) {
    Stream<Executable> factories =
        Members.factories(
            type,
            method ->
                Members.isAnnotated(method, "JsonCreator")
                    || method.getName().matches("of|valueOf|create|from"));
    Stream<Executable> constructors =
        Stream.<Executable>of(type.getDeclaredConstructors())
            .sorted(Comparator.comparing(Executable::toString));
    Stream<@Nullable Creator> direct =
        Stream.concat(factories, constructors)
            .filter(each -> !each.isSynthetic() && each.trySetAccessible())
            .sorted(Comparator.comparing(each -> !Members.isAnnotated(each, "JsonCreator")))
            .map(each -> of(type, each));
    return Stream.concat(direct, Stream.ofNullable(ofBuilder(type)))
        .filter(creator -> creator != null && !creator.fields.isEmpty())
        .reduce((first, second) -> second.fields.size() > first.fields.size() ? second : first)
        .orElse(null);
  }

  private static @Nullable Creator of(Class<?> type, Executable executable) {
    List<Field> free = new ArrayList<>(Members.state(type));
    Parameter[] parameters = executable.getParameters();
    Field[] taken = new Field[parameters.length];
    boolean certain = true;
    for (boolean byName : List.of(true, false)) {
      for (int i = 0; i < parameters.length; i++) {
        Class<?> given = Types.erase(Generics.resolve(parameters[i].getParameterizedType(), type));
        Object name = nameOf(executable, parameters[i], i);
        List<Field> fitting =
            free.stream()
                .filter(
                    field ->
                        Types.box(given)
                            == Types.box(
                                Types.erase(Generics.resolve(field.getGenericType(), type))))
                .filter(field -> !byName || field.getName().equals(name))
                .toList();
        if (taken[i] == null && !fitting.isEmpty()) {
          taken[i] = fitting.get(0);
          free.remove(taken[i]);
          certain &= fitting.size() == 1;
        }
      }
    }
    if (Arrays.asList(taken).contains(null)) {
      return null;
    }
    return new Creator(
        type,
        List.of(taken),
        certain,
        arguments ->
            executable instanceof Constructor<?> constructor
                ? constructor.newInstance(arguments)
                : ((Method) executable).invoke(null, arguments));
  }

  private static @Nullable Object nameOf(Executable executable, Parameter parameter, int index) {
    return Members.annotationValue(executable, "ConstructorProperties", "value")
                instanceof String[] names
            && index < names.length
        ? names[index]
        : parameter.isNamePresent()
            ? parameter.getName()
            : Members.annotationValue(parameter, "JsonProperty", "value");
  }

  private static @Nullable Creator ofBuilder(Class<?> type) {
    Executable start = builderOf(type);
    if (start == null) {
      return null;
    }
    Map<String, Method> methods = Members.methods(classOfBuilder(start));
    Map<Field, Method> setters = new LinkedHashMap<>();
    for (Field field : Members.state(type)) {
      String suffix = Members.accessorSuffix(field);
      Stream.of(field.getName(), "with" + suffix, "set" + suffix)
          .flatMap(
              name ->
                  Stream.of(field.getType(), Collection.class)
                      .map(taken -> Members.signature(name, taken)))
          .map(methods::get)
          .filter(setter -> setter != null && setter.trySetAccessible())
          .findFirst()
          .ifPresent(setter -> setters.put(field, setter));
    }
    List<Method> inOrder = List.copyOf(setters.values());
    return new Creator(
        type, List.copyOf(setters.keySet()), true, arguments -> build(start, inOrder, arguments));
  }

  /** A static {@code builder()} or {@code newBuilder()}, or the constructor of a nested Builder. */
  private static @Nullable Executable builderOf(Class<?> type) {
    return Stream.<Executable>concat(
            Stream.of(type.getDeclaredMethods())
                .filter(
                    method ->
                        Modifier.isStatic(method.getModifiers())
                            && method.getName().matches("builder|newBuilder")),
            Stream.of(type.getDeclaredClasses())
                .filter(
                    nested ->
                        nested.getSimpleName().endsWith("Builder") && !Types.isAbstract(nested))
                .flatMap(nested -> Stream.of(nested.getDeclaredConstructors())))
        .filter(start -> start.getParameterCount() == 0 && start.trySetAccessible())
        .filter(start -> buildMethod(start) != null)
        .findFirst()
        .orElse(null);
  }

  private static Class<?> classOfBuilder(Executable start) {
    return start instanceof Method method ? method.getReturnType() : start.getDeclaringClass();
  }

  private static @Nullable Method buildMethod(Executable start) {
    Method build = Members.methods(classOfBuilder(start)).get(Members.signature("build"));
    return build != null && build.trySetAccessible() ? build : null;
  }

  private static Object build(Executable start, List<Method> setters, @Nullable Object[] arguments)
      throws ReflectiveOperationException {
    Object builder =
        start instanceof Method method
            ? method.invoke(null)
            : ((Constructor<?>) start).newInstance();
    for (int i = 0; i < setters.size(); i++) {
      Object next = setters.get(i).invoke(builder, arguments[i]);
      builder = classOfBuilder(start).isInstance(next) ? next : builder;
    }
    return requireNonNull(buildMethod(start)).invoke(builder);
  }

  boolean takes(@Nullable Field field) {
    return field != null && fields().contains(field);
  }

  /** As {@link #takes}, without running any of the application's code. */
  boolean seemsToTake(Field field) {
    return fields.contains(field);
  }

  /** An instance with the defaults of its builder or of its Kotlin parameters, and no answers. */
  Object empty() {
    Executable builder = builderOf(type);
    if (builder != null) {
      try {
        return build(builder, List.of(), new Object[0]);
      } catch (ReflectiveOperationException e) {
        // It demands values, for which blank ones may do.
      }
    }
    List<Field> taken = fields();
    return withBlanks(withKotlinDefaults(), taken, arguments(taken, Creator::emptyValue));
  }

  /**
   * Kotlin adds a constructor that also takes a bit for each argument to leave out, and a marker.
   */
  private Call withKotlinDefaults() {
    int count = fields.size();
    int all = count + (count + Integer.SIZE - 1) / Integer.SIZE + 1;
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      Class<?>[] parameters = constructor.getParameterTypes();
      if (parameters.length == all
          && parameters[all - 1].getSimpleName().equals("DefaultConstructorMarker")
          && parameters[count] == int.class
          && constructor.trySetAccessible()) {
        return arguments -> {
          @Nullable Object[] extended = Arrays.copyOf(arguments, all);
          Arrays.fill(extended, count, all - 1, -1);
          return constructor.newInstance(extended);
        };
      }
    }
    return call;
  }

  Object create(Function<Field, @Nullable Object> values) {
    List<Field> taken = fields();
    return withBlanks(call, taken, arguments(taken, values));
  }

  private static @Nullable Object[] arguments(
      List<Field> taken, Function<Field, @Nullable Object> values) {
    return taken.stream().map(values).toArray();
  }

  static @Nullable Object emptyValue(Field field) {
    return Types.emptyValue(field.getGenericType());
  }

  /** A parameter that takes no null, as in Kotlin or under {@code @NonNull}, gets a blank value. */
  private Object withBlanks(Call target, List<Field> taken, @Nullable Object[] given) {
    try {
      return attempt(target, given);
    } catch (ValueRefusedException refusal) {
      if (!(refusal.getCause() instanceof NullPointerException)) {
        throw refusal;
      }
    }
    @Nullable Object[] arguments = given.clone();
    Arrays.setAll(arguments, i -> given[i] != null ? given[i] : blankOf(taken.get(i).getType()));
    Object made = attempt(target, arguments);
    for (int i = 0; i < arguments.length; i++) {
      Object blank = arguments[i];
      if (given[i] == null && blank != null) {
        try {
          arguments[i] = null;
          made = attempt(target, arguments);
        } catch (ValueRefusedException e) {
          arguments[i] = blank;
        }
      }
    }
    return made;
  }

  /** What stands for no answer where null may not; null if the type has no such value. */
  static @Nullable Object blankOf(Class<?> type) {
    if (type == String.class) {
      return "";
    } else if (Types.hasRows(type)) {
      return Containers.collect(type, Object.class, List.of());
    }
    Shape shape = Shape.find(type);
    try {
      return shape == null || Instances.reachesItself(type)
          ? Types.emptyValue(type)
          : shape.empty();
    } catch (ValueRefusedException e) {
      return null;
    }
  }

  private Object attempt(Call target, @Nullable Object[] arguments) {
    try {
      return target.with(arguments);
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new ValueRefusedException(type, Objects.requireNonNullElse(e.getCause(), e));
    }
  }

  private List<Field> fields() {
    if (!certain) {
      fields = tested();
      certain = true;
    }
    return fields;
  }

  /** Class files seldom name parameters, so each is given a value to see which field it reaches. */
  private List<Field> tested() {
    List<Field> found = new ArrayList<>(fields);
    for (int i = 0; i < found.size(); i++) {
      Field reached = reachedBy(i, found);
      if (reached != null) {
        int other = found.indexOf(reached);
        if (other >= 0) {
          found.set(other, found.get(i));
        }
        found.set(i, reached);
      }
    }
    return List.copyOf(found);
  }

  private @Nullable Field reachedBy(int index, List<Field> taken) {
    Class<?> given = taken.get(index).getType();
    @Nullable Object[] arguments = arguments(taken, Creator::emptyValue);
    try {
      Object without = withBlanks(call, taken, arguments);
      Object sample = sampleOf(given);
      arguments[index] = sample;
      Object with = withBlanks(call, taken, arguments);
      List<Field> reached =
          Members.state(type).stream()
              .filter(field -> field.getType() == given)
              .filter(
                  field ->
                      Values.same(Members.read(field, with), sample)
                          && !Values.same(Members.read(field, without), sample))
              .toList();
      return reached.size() == 1 ? reached.get(0) : null;
    } catch (ValueRefusedException e) {
      return null;
    }
  }

  private static @Nullable Object sampleOf(Class<?> type) {
    if (type.isEnum()) {
      return Stream.of(type.getEnumConstants()).findFirst().orElse(null);
    } else if (type == List.class || type == Set.class) {
      return type == List.class ? List.of("1") : Set.of("1");
    }
    return SAMPLES.stream()
        .filter(Types.box(type)::isInstance)
        .findFirst()
        .orElseGet(() -> blankOf(type));
  }
}
