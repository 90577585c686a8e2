package dev.wizardkit.core.internal.data;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The fields of one wizard's data type. Safe from any thread. */
public final class DataModel<T> {
  /** Row numbers and map keys make the set of names endless. */
  private static final int MAX_CACHED_FIELDS = 10_000;

  private final Class<T> type;
  private final Map<String, DataField<T>> fields = new ConcurrentHashMap<>();

  /** Which optional objects become null when they are blank; null if the type has none. */
  private volatile @Nullable Predicate<String> mayBeLeftOut;

  /** Throws IllegalArgumentException unless the type has properties or is Map. */
  public DataModel(Class<T> type) {
    if (type != Map.class && Shape.find(type) == null) {
      throw new IllegalArgumentException(
          type.getName()
              + " cannot hold a wizard's data. Use a record, a Map, a JavaBean"
              + " (a constructor without arguments, getters and setters), or a class with getters"
              + " and a constructor or builder that takes its fields");
    }
    this.type = type;
  }

  /** The field, or an IllegalArgumentException that lists the known ones. */
  public DataField<T> field(String name) {
    DataField<T> field = fields.get(name);
    if (field == null) {
      field = new DataField<>(this, type, name);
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
    T changed = changes ? write(data, writes) : data;
    return hasOptionalObjects()
        ? afterEdit(data, changed, values.keySet().stream().map(DataField::name).toList())
        : changed;
  }

  T write(T data, List<PathAccess.Write> writes) {
    return type.cast(PathAccess.write(requireNonNull(data), type, writes));
  }

  /** Says, while the definition is built, at which paths an optional object may be left out. */
  public void allowLeavingOut(Predicate<String> paths) {
    mayBeLeftOut = OptionalObjects.occurIn(type) ? paths : null;
  }

  /** Whether an optional object at this path becomes null when it is blank. */
  public boolean allowsLeavingOut(String path) {
    Predicate<String> allowed = mayBeLeftOut;
    return allowed != null && allowed.test(path);
  }

  boolean hasOptionalObjects() {
    return mayBeLeftOut != null;
  }

  T afterEdit(T before, T after, Collection<String> edited) {
    T tidied = withoutBlankObjects(after, edited);
    return tidied != after && Values.same(tidied, before) ? before : tidied;
  }

  /** The data with null for each wholly blank optional object in or above these fields. */
  public T withoutBlankObjects(T data, Collection<String> names) {
    Predicate<String> allowed = mayBeLeftOut;
    if (allowed == null) {
      return data;
    }
    List<String> blank = new ArrayList<>();
    OptionalObjects.findBlank(
        data,
        "",
        path ->
            names.stream().anyMatch(name -> FieldPath.overlap(name, path)) && allowed.test(path),
        blank,
        List.of());
    try {
      return blank.isEmpty()
          ? data
          : write(data, blank.stream().map(path -> field(path).write(PathAccess.ABSENT)).toList());
    } catch (ValueRefusedException e) {
      // The class takes no null there, so the object is not optional after all.
      return data;
    }
  }
}
