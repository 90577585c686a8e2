package dev.wizardkit.forms.drafts.internal.mapping;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Date;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds where data that was read back is not what was written. Beans need no {@code equals}. */
public final class Difference {
  /** JSON has only null for these. */
  private static final List<Object> EMPTY =
      List.of(Optional.empty(), OptionalInt.empty(), OptionalLong.empty(), OptionalDouble.empty());

  /** Beans may refer back to their owner. */
  private final Set<Object> entered = Collections.newSetFromMap(new IdentityHashMap<>());

  private Difference() {}

  /** The path of the first field that differs, which is empty for the data as a whole. */
  public static Optional<String> between(Object written, Object read) {
    return Optional.ofNullable(new Difference().find(written, read))
        .map(path -> path.startsWith(".") ? path.substring(1) : path);
  }

  @SuppressWarnings("JavaUtilDate") // A Date equals none of its java.sql subclasses both ways.
  private @Nullable String find(@Nullable Object written, @Nullable Object read) {
    if (written == null || read == null) {
      return unless(isAbsent(written) && isAbsent(read));
    } else if (written instanceof Set<?> a && read instanceof Set<?> b) {
      return unless(a.equals(b) || inOrder(a, b) == null || inAnyOrder(a, b));
    } else if (written instanceof Collection<?> a && read instanceof Collection<?> b) {
      return inOrder(a, b);
    } else if (written instanceof Object[] a && read instanceof Object[] b) {
      return inOrder(Arrays.asList(a), Arrays.asList(b));
    } else if (written instanceof Map<?, ?> a && read instanceof Map<?, ?> b) {
      return byKey(a, b);
    } else if (written instanceof Optional<?> a && read instanceof Optional<?> b) {
      return find(a.orElse(null), b.orElse(null));
    } else if (written instanceof Date a && read instanceof Date b) {
      return unless(a.getTime() == b.getTime());
    } else if (Objects.deepEquals(written, read)) {
      return null;
    } else if (written.getClass() != read.getClass()) {
      return "";
    }
    return written.getClass().isArray() || isJdk(written.getClass())
        ? unless(written.toString().equals(read.toString()))
        : byField(written, read);
  }

  private @Nullable String inOrder(Collection<?> written, Collection<?> read) {
    if (written.size() != read.size()) {
      return "";
    }
    Iterator<?> others = read.iterator();
    int index = 0;
    for (Object element : written) {
      String below = find(element, others.next());
      if (below != null) {
        return "[" + index + "]" + below;
      }
      index++;
    }
    return null;
  }

  private boolean inAnyOrder(Set<?> written, Set<?> read) {
    List<@Nullable Object> unmatched = new ArrayList<>(read);
    for (Object element : written) {
      int match = 0;
      while (match < unmatched.size() && find(element, unmatched.get(match)) != null) {
        match++;
      }
      if (match == unmatched.size()) {
        return false;
      }
      unmatched.remove(match);
    }
    return unmatched.isEmpty();
  }

  private @Nullable String byKey(Map<?, ?> written, Map<?, ?> read) {
    if (!written.keySet().equals(read.keySet())) {
      return "";
    }
    for (Map.Entry<?, ?> entry : written.entrySet()) {
      String below = find(entry.getValue(), read.get(entry.getKey()));
      if (below != null) {
        return "." + entry.getKey() + below;
      }
    }
    return null;
  }

  private @Nullable String byField(Object written, Object read) {
    if (!entered.add(written)) {
      return null;
    }
    try {
      for (Class<?> level = written.getClass(); !isJdk(level); level = level.getSuperclass()) {
        for (Field field : level.getDeclaredFields()) {
          if (StoredMembers.isState(field) && field.trySetAccessible()) {
            String below = find(field.get(written), field.get(read));
            if (below != null) {
              return "." + field.getName() + below;
            }
          }
        }
      }
      return unless(!(written instanceof Enum));
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    } finally {
      entered.remove(written);
    }
  }

  private static boolean isJdk(Class<?> type) {
    return type.getName().startsWith("java.");
  }

  private static boolean isAbsent(@Nullable Object value) {
    return value == null || EMPTY.contains(value);
  }

  private static @Nullable String unless(boolean same) {
    return same ? null : "";
  }
}
