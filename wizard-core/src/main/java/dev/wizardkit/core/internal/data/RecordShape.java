package dev.wizardkit.core.internal.data;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Updates a record through its canonical constructor. */
final class RecordShape extends Shape {
  private final MethodHandle constructor;
  private final MethodHandle spreader;

  /** Composed on first use; a race composes the same handle twice. */
  private final @Nullable MethodHandle[] withers;

  private @Nullable MethodHandle splitter;

  private RecordShape(Class<?> type, List<Property> properties, MethodHandle constructor) {
    super(type, properties);
    this.constructor = constructor;
    this.spreader = constructor.asSpreader(Object[].class, properties.size());
    this.withers = new MethodHandle[properties.size()];
  }

  static RecordShape of(Class<?> type) {
    RecordComponent[] components = type.getRecordComponents();
    Class<?>[] parameters = new Class<?>[components.length];
    List<Property> properties = new ArrayList<>();
    for (int i = 0; i < components.length; i++) {
      RecordComponent component = components[i];
      parameters[i] = component.getType();
      MethodHandle getter = handleOf(component.getAccessor(), MethodType.genericMethodType(1));
      properties.add(
          new Property(i, List.of(component.getName()), component.getGenericType(), getter));
    }
    try {
      return new RecordShape(type, properties, handleOf(type.getDeclaredConstructor(parameters)));
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(type + " has no canonical constructor", e);
    }
  }

  @Override
  Object empty() {
    return with(null, Map.of(), List.of());
  }

  /** A copy with one property changed. */
  Object with(Object owner, Property property, @Nullable Object value) {
    MethodHandle wither = withers[property.index()];
    if (wither == null) {
      wither = composeWither(property.index());
      withers[property.index()] = wither;
    }
    try {
      return (Object) wither.invokeExact(owner, sealed(property, value));
    } catch (Throwable e) {
      throw refused(e);
    }
  }

  @Override
  Object with(
      @Nullable Object owner, Map<Property, @Nullable Object> values, List<Object> holders) {
    @Nullable Object[] arguments =
        owner != null
            ? components(owner)
            : properties.stream().map(property -> Types.emptyValue(property.type())).toArray();
    values.forEach((property, value) -> arguments[property.index()] = sealed(property, value));
    return construct(arguments);
  }

  /** One composed handle reads them all far sooner than a handle for each. */
  @Nullable Object[] components(Object owner) {
    MethodHandle all = splitter;
    if (all == null) {
      all = MethodHandles.identity(Object[].class).asCollector(Object[].class, properties.size());
      all = MethodHandles.filterArguments(all, 0, getters());
      all =
          MethodHandles.permuteArguments(
              all, MethodType.methodType(Object[].class, Object.class), new int[properties.size()]);
      splitter = all;
    }
    try {
      return (Object[]) all.invokeExact(owner);
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable e) {
      throw new IllegalStateException("Reading " + type.getSimpleName() + " failed", e);
    }
  }

  Object construct(@Nullable Object[] arguments) {
    try {
      return (Object) spreader.invokeExact(arguments);
    } catch (Throwable e) {
      throw refused(e);
    }
  }

  /** {@code (owner, value) -> new R(owner.a(), value, owner.c())}. */
  private MethodHandle composeWither(int changed) {
    MethodHandle[] getters = getters();
    int[] sources = new int[getters.length];
    getters[changed] = MethodHandles.identity(Object.class);
    sources[changed] = 1;
    return MethodHandles.permuteArguments(
        MethodHandles.filterArguments(constructor, 0, getters),
        MethodType.genericMethodType(2),
        sources);
  }

  private MethodHandle[] getters() {
    return properties.stream().map(Property::getter).toArray(MethodHandle[]::new);
  }

  private static @Nullable Object sealed(Property property, @Nullable Object value) {
    return Containers.unchangeable(property.type(), PathAccess.orEmpty(value, property.type()));
  }
}
