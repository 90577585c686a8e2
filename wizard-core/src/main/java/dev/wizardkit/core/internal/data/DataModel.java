package dev.wizardkit.core.internal.data;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The fields of one wizard's data type. Safe from any thread. */
public final class DataModel<T> {
  /** Row numbers and map keys make the set of names endless. */
  private static final int MAX_CACHED_FIELDS = 10_000;

  private final Class<T> type;
  private final Map<String, DataField<T>> fields = new ConcurrentHashMap<>();

  /** Throws IllegalArgumentException unless the type is a record, a JavaBean or Map. */
  public DataModel(Class<T> type) {
    if (type != Map.class && Shape.find(type) == null) {
      throw new IllegalArgumentException(
          type.getName()
              + " cannot hold a wizard's data. Use a record, a Map, or a JavaBean"
              + " (a constructor without arguments, getters and setters)");
    }
    this.type = type;
  }

  /** The field, or an IllegalArgumentException that lists the known ones. */
  public DataField<T> field(String name) {
    DataField<T> field = fields.get(name);
    if (field == null) {
      field = new DataField<>(type, name);
      if (fields.size() < MAX_CACHED_FIELDS) {
        fields.put(name, field);
      }
    }
    return field;
  }

  /** Data without any answer. */
  public T empty() {
    Shape shape = Shape.find(type);
    try {
      return type.cast(shape == null ? new LinkedHashMap<String, Object>() : shape.empty());
    } catch (ValueRefusedException e) {
      throw new IllegalStateException(
          type.getSimpleName() + " cannot be created without answers: its constructor threw",
          e.getCause());
    }
  }

  /** Checks and copies data that comes from a caller. */
  public T accept(T data) {
    return Values.copyData(type.cast(requireNonNull(data, "data")));
  }

  /** Sets accepted values in one go; the same instance if the data holds them already. */
  public T setAll(T data, Map<DataField<T>, @Nullable Object> values) {
    List<PathAccess.Write> writes = new ArrayList<>();
    boolean changes = false;
    for (Map.Entry<DataField<T>, @Nullable Object> entry : values.entrySet()) {
      changes = changes || !entry.getKey().holds(data, entry.getValue());
      writes.add(entry.getKey().write(entry.getValue()));
    }
    return changes ? type.cast(requireNonNull(PathAccess.write(data, type, writes, 0))) : data;
  }
}
