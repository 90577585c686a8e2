package dev.wizardkit.core.internal.data;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.internal.data.Comparison.Rule;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Copies, compares and merges values of any supported kind. */
public final class Values {
  private Values() {}

  /** A value that shares nothing changeable with the given one. Records are taken as they are. */
  public static @Nullable Object copy(@Nullable Object value) {
    return value == null || isShared(value) ? value : Copier.copyOf(value);
  }

  /** As {@link #copy}, for a session's whole data. */
  @SuppressWarnings("unchecked") // A copy has the type of its source.
  public static <T> T copyData(T data) {
    return data instanceof Record ? data : (T) Copier.copyOfData(data);
  }

  /** Whether both hold the same answers. */
  public static boolean same(@Nullable Object a, @Nullable Object b) {
    if (a == b) {
      return true;
    } else if (a == null || b == null) {
      return false;
    }
    return isScalar(a) ? a.equals(b) : new Comparison(Rule.SAME).difference(a, b) == null;
  }

  /** As {@link #same}, except that 10 is 10.00, and an empty collection is null. */
  public static boolean equivalent(@Nullable Object a, @Nullable Object b) {
    return a == b || new Comparison(Rule.EQUIVALENT).difference(a, b) == null;
  }

  /** The first field that was not read as it was written; the empty path for the whole data. */
  public static Optional<String> firstLoss(Object written, Object read) {
    return Optional.ofNullable(new Comparison(Rule.READ_BACK).difference(written, read))
        .map(path -> path.startsWith(".") ? path.substring(1) : path);
  }

  /** The values of this class in the data, at any depth. */
  public static <V> List<V> findAll(@Nullable Object data, Class<V> type) {
    List<V> found = new ArrayList<>();
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<@Nullable Object> waiting = new ArrayList<>(Collections.singleton(data));
    while (!waiting.isEmpty()) {
      Object value = waiting.remove(waiting.size() - 1);
      if (type.isInstance(value)) {
        found.add(type.cast(value));
      } else if (value != null && !isScalar(value) && seen.add(value)) {
        waiting.addAll(Types.contents(value));
        Members.exposed(value.getClass()).forEach(part -> waiting.add(part.apply(value)));
      }
    }
    return found;
  }

  /** Whether the value is no answer: null, blank text, or an empty container. */
  public static boolean isEmpty(@Nullable Object given) {
    Object value = Containers.unwrap(given);
    if (value instanceof CharSequence text) {
      for (int i = 0; i < text.length(); i++) {
        if (!Character.isWhitespace(text.charAt(i)) && !Character.isSpaceChar(text.charAt(i))) {
          return false;
        }
      }
      return true;
    }
    return value == null
        || (value instanceof Collection<?> collection && collection.isEmpty())
        || (value instanceof Map<?, ?> map && map.isEmpty())
        || (value.getClass().isArray() && Array.getLength(value) == 0);
  }

  /** The rows of a collection or an array, a single value as a list of one, or nothing for null. */
  public static List<?> elements(@Nullable Object given) {
    Object value = Containers.unwrap(given);
    List<?> rows = Containers.rowsOf(value);
    return rows != null ? rows : value == null ? List.of() : List.of(value);
  }

  /** Applies to {@code target} what differs between {@code before} and {@code after}. */
  @SuppressWarnings("unchecked") // Merging keeps the kind of its arguments.
  public static <T> T merge(T target, T before, T after) {
    return (T) requireNonNull(mergeValue(target, before, after, List.of()));
  }

  @SuppressWarnings("ReferenceEquality") // A back reference leads to the very holder.
  private static @Nullable Object mergeValue(
      @Nullable Object target,
      @Nullable Object before,
      @Nullable Object after,
      List<Object> holders) {
    if (holders.stream().anyMatch(holder -> holder == target) || same(before, after)) {
      return target;
    } else if (target == null || after == null || same(target, before)) {
      return copy(after);
    } else if (before == null) {
      // The callback made an object where the target has one whose answers were abandoned.
      Object blank = blankLike(after);
      return blank == null ? copy(after) : mergeValue(target, blank, after, holders);
    } else if (target instanceof Map<?, ?> t
        && before instanceof Map<?, ?> b
        && after instanceof Map<?, ?> a) {
      Map<Object, @Nullable Object> merged = new LinkedHashMap<>(t);
      merged.keySet().removeIf(key -> b.containsKey(key) && !a.containsKey(key));
      a.forEach(
          (key, value) -> merged.put(key, mergeValue(t.get(key), b.get(key), value, holders)));
      return merged;
    } else if (target instanceof List<?> t
        && before instanceof List<?> b
        && after instanceof List<?> a
        && t.size() == b.size()) {
      // A row keeps the abandoned answers that the callback did not see.
      List<@Nullable Object> merged = new ArrayList<>();
      a.forEach(row -> merged.add(copy(row)));
      int[] places = RowMatch.places(b, a, true);
      for (int i = 0; i < places.length; i++) {
        if (places[i] != RowMatch.GONE) {
          merged.set(places[i], mergeValue(t.get(i), b.get(i), a.get(places[i]), holders));
        }
      }
      return same(merged, after) ? copy(after) : merged;
    }
    Class<?> type = target.getClass();
    Shape shape = before.getClass() == type && after.getClass() == type ? Shape.find(type) : null;
    if (shape == null) {
      return copy(after);
    }
    Map<Property, @Nullable Object> changes = new LinkedHashMap<>();
    List<Object> deeper = PathAccess.append(holders, target);
    for (Property p : shape.properties) {
      if (!same(p.get(before), p.get(after))) {
        changes.put(p, mergeValue(p.get(target), p.get(before), p.get(after), deeper));
      }
    }
    Object merged = shape.with(target, changes, holders);
    // An option stays the very object that the callback chose.
    return shape instanceof ClassShape plain
            && !plain.copied
            && !holders.isEmpty()
            && same(merged, after)
        ? after
        : merged;
  }

  private static @Nullable Object blankLike(Object value) {
    Shape shape = Shape.find(value.getClass());
    try {
      return shape != null ? shape.empty() : value instanceof Map ? Map.of() : null;
    } catch (ValueRefusedException e) {
      return null;
    }
  }

  static boolean isShared(Object value) {
    return isScalar(value) || value instanceof Record;
  }

  static boolean isScalar(Object value) {
    return value instanceof String
        || value instanceof Number
        || value instanceof Boolean
        || value instanceof Enum;
  }
}
