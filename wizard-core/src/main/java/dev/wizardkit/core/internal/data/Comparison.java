package dev.wizardkit.core.internal.data;

import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Collection;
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

/** One deep comparison, part by part, so that beans need no {@code equals}. */
final class Comparison {
  enum Rule {
    /** The same properties. */
    SAME,
    /** As SAME, however a number is written, and whether a list without rows is empty or null. */
    EQUIVALENT,
    /** The same state, as far as a stored draft can keep it. */
    READ_BACK
  }

  /** JSON has only null for these. */
  private static final List<Object> EMPTY =
      List.of(Optional.empty(), OptionalInt.empty(), OptionalLong.empty(), OptionalDouble.empty());

  /** Beans may refer back to their owner. */
  private final IdentityHashMap<Object, Object> comparing = new IdentityHashMap<>(4);

  private final Rule rule;

  Comparison(Rule rule) {
    this.rule = rule;
  }

  /** The way to the first part that differs, such as {@code .items[1]}; null if none does. */
  @Nullable String difference(@Nullable Object a, @Nullable Object b) {
    boolean readBack = rule == Rule.READ_BACK;
    if (a == b) {
      return null;
    } else if (a == null || b == null) {
      Object other = a == null ? b : a;
      return unless(
          readBack
              ? EMPTY.contains(other)
              : rule == Rule.EQUIVALENT && other instanceof Collection<?> rows && rows.isEmpty());
    } else if (rule == Rule.EQUIVALENT
        && a instanceof BigDecimal left
        && b instanceof BigDecimal right) {
      return unless(left.compareTo(right) == 0);
    } else if (!readBack && Values.isScalar(a)) {
      return unless(a.equals(b));
    } else if (a instanceof List<?> left && b instanceof List<?> right) {
      return inOrder(left, right);
    } else if (a instanceof Set<?> left && b instanceof Set<?> right) {
      return unless(sameElements(left, right));
    } else if (a instanceof Map<?, ?> left && b instanceof Map<?, ?> right) {
      return byKey(left, right);
    } else if (!readBack && a.getClass() != b.getClass()) {
      return unless(a.equals(b));
    } else if (a instanceof Collection<?> left && b instanceof Collection<?> right) {
      return inOrder(left, right);
    } else if (a instanceof Object[] left && b instanceof Object[] right) {
      return inOrder(Arrays.asList(left), Arrays.asList(right));
    } else if (a instanceof Optional<?> left && b instanceof Optional<?> right) {
      return difference(left.orElse(null), right.orElse(null));
    } else if (comparing.put(a, b) == b) {
      return null;
    }
    String difference = readBack ? byState(a, b) : byProperty(a, b);
    comparing.remove(a);
    return difference;
  }

  private @Nullable String byProperty(Object a, Object b) {
    Shape shape = Shape.find(a.getClass());
    if (shape == null) {
      return unless(Objects.deepEquals(a, b));
    }
    for (Property property : shape.compared()) {
      String below = difference(property.get(a), property.get(b));
      if (below != null) {
        return "." + property.name() + below;
      }
    }
    return null;
  }

  @SuppressWarnings("JavaUtilDate") // A Date equals none of its java.sql subclasses both ways.
  private @Nullable String byState(Object a, Object b) {
    if (a instanceof Date left && b instanceof Date right) {
      return unless(left.getTime() == right.getTime());
    } else if (a instanceof Calendar left && b instanceof Calendar right) {
      return unless(left.getTimeInMillis() == right.getTimeInMillis());
    } else if (!Instances.reachesItself(a.getClass()) && Objects.deepEquals(a, b)) {
      return null;
    } else if (a.getClass() != b.getClass() || a instanceof Enum) {
      return "";
    } else if (Members.isJdk(a.getClass())) {
      return unless(a.toString().equals(b.toString()));
    }
    for (Field field : Members.state(a.getClass())) {
      String below = difference(Members.read(field, a), Members.read(field, b));
      if (below != null) {
        return "." + field.getName() + below;
      }
    }
    return null;
  }

  private @Nullable String inOrder(Collection<?> left, Collection<?> right) {
    if (left.size() != right.size()) {
      return "";
    }
    Iterator<?> others = right.iterator();
    int index = 0;
    for (Object element : left) {
      String below = difference(element, others.next());
      if (below != null) {
        return "[" + index + "]" + below;
      }
      index++;
    }
    return null;
  }

  /** An entity may equal another with the same id, whatever answers it holds. */
  private boolean sameElements(Set<?> left, Set<?> right) {
    List<?> these = Values.elements(left);
    List<?> those = Values.elements(right);
    return these.size() == those.size()
        && (inOrder(these, those) == null
            || (these.stream().allMatch(each -> each == null || Shape.find(each.getClass()) == null)
                && left.equals(right))
            || inAnyOrder(these, those));
  }

  private boolean inAnyOrder(List<?> left, List<?> right) {
    List<@Nullable Object> unmatched = new ArrayList<>(right);
    for (Object element : left) {
      Iterator<@Nullable Object> others = unmatched.iterator();
      do {
        if (!others.hasNext()) {
          return false;
        }
      } while (difference(element, others.next()) != null);
      others.remove();
    }
    return true;
  }

  private @Nullable String byKey(Map<?, ?> left, Map<?, ?> right) {
    if (!left.keySet().equals(right.keySet())) {
      return "";
    }
    for (Map.Entry<?, ?> entry : left.entrySet()) {
      String below = difference(entry.getValue(), right.get(entry.getKey()));
      if (below != null) {
        return "." + entry.getKey() + below;
      }
    }
    return null;
  }

  private static @Nullable String unless(boolean same) {
    return same ? null : "";
  }
}
