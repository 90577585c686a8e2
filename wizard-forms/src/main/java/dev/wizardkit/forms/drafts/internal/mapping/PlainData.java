package dev.wizardkit.forms.drafts.internal.mapping;

import dev.wizardkit.core.internal.data.Containers;
import dev.wizardkit.core.internal.data.Instances;
import dev.wizardkit.core.internal.data.Property;
import dev.wizardkit.core.internal.data.Types;
import dev.wizardkit.core.internal.data.Values;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Does to data what the default mapper's writing and reading do, without the JSON: it takes records
 * apart by their accessors, and builds new ones by their constructors. It knows only records,
 * lists, sets, and immutable values that come back equal. Safe from any thread.
 */
public final class PlainData {
  private static final Set<Class<?>> VALUES =
      Set.of(
          String.class,
          Boolean.class,
          Character.class,
          Byte.class,
          Short.class,
          Integer.class,
          Long.class,
          Float.class,
          Double.class,
          BigDecimal.class,
          BigInteger.class,
          LocalDate.class,
          LocalTime.class,
          LocalDateTime.class,
          OffsetDateTime.class,
          Instant.class,
          YearMonth.class,
          Duration.class,
          Period.class,
          UUID.class);

  /** Takes the values of one declared type apart. */
  public interface Splitter {
    /**
     * The {@link Parts} of a record or a collection; any other value as it is.
     *
     * @throws ClassCastException if a value in it is not of its declared class
     */
    Object split(Object value);
  }

  /** A record or a collection as it was, whatever becomes of it. */
  @SuppressWarnings("ArrayRecordComponent") // A snapshot holds a record without copying it.
  public record Parts(@Nullable Object[] values, Function<@Nullable Object[], Object> builder) {
    /** A new value, which shares nothing changeable with any other. A constructor may throw. */
    public Object build() {
      @Nullable Object[] built = values.clone();
      for (int i = 0; i < built.length; i++) {
        if (built[i] instanceof Parts inner) {
          built[i] = inner.build();
        }
      }
      return builder.apply(built);
    }
  }

  private PlainData() {}

  /** Null unless the type is plain throughout. */
  public static @Nullable Splitter splitterFor(Class<?> type) {
    return splitterFor(type, new HashSet<>());
  }

  private static @Nullable Splitter splitterFor(Type type, Set<Type> around) {
    Class<?> raw = Types.box(Types.declaredClass(type));
    if (!(type instanceof Class)) {
      boolean hasRows =
          (raw == List.class || raw == Set.class) && Types.argumentsOf(type).size() == 1;
      return hasRows ? ofRows(raw, splitterFor(Types.argumentsOf(type).get(0), around)) : null;
    } else if (raw.isEnum()) {
      return raw::cast;
    } else if (VALUES.contains(raw)) {
      return value -> exactly(raw, value);
    } else if (!raw.isRecord() || !around.add(raw)) {
      return null;
    }
    Splitter splitter = ofRecord(raw, around);
    around.remove(raw);
    return splitter;
  }

  /** A subclass of {@code BigDecimal} would come back as a plain one. */
  private static Object exactly(Class<?> type, Object value) {
    if (value.getClass() != type) {
      throw new ClassCastException(value.getClass().getName());
    }
    return value;
  }

  private static @Nullable Splitter ofRows(Class<?> type, @Nullable Splitter row) {
    if (row == null) {
      return null;
    }
    Function<@Nullable Object[], Object> builder =
        rows -> Containers.collect(type, Object.class, Arrays.asList(rows));
    return collection -> {
      @Nullable Object[] rows = Values.elements(collection).toArray(new Object[0]);
      for (int i = 0; i < rows.length; i++) {
        Object value = rows[i];
        rows[i] = value == null ? null : row.split(value);
      }
      return new Parts(rows, builder);
    };
  }

  private static @Nullable Splitter ofRecord(Class<?> type, Set<Type> around) {

    List<Splitter> splitters = new ArrayList<>();
    for (Property component : Types.propertiesOf(type)) {
      Splitter splitter = splitterFor(component.type(), around);
      if (splitter == null) {
        return null;
      }
      splitters.add(splitter);
    }
    Function<@Nullable Object[], Object> builder = Instances.recordConstructor(type);
    Function<Object, @Nullable Object[]> reader = Instances.recordComponents(type);
    return record -> {
      @Nullable Object[] values = reader.apply(record);
      for (int i = 0; i < values.length; i++) {
        Object value = values[i];
        values[i] = value == null ? null : splitters.get(i).split(value);
      }
      return new Parts(values, builder);
    };
  }
}
