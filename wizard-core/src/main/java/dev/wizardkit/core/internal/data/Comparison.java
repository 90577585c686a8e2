package dev.wizardkit.core.internal.data;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One deep comparison, property by property, so that beans need no {@code equals}. */
final class Comparison {
  /** Beans may refer back to their owner. */
  private final IdentityHashMap<Object, Object> comparing = new IdentityHashMap<>(4);

  private final boolean ignoresScale;

  Comparison(boolean ignoresScale) {
    this.ignoresScale = ignoresScale;
  }

  boolean same(@Nullable Object a, @Nullable Object b) {
    if (a == b) {
      return true;
    } else if (a == null || b == null) {
      return false;
    } else if (ignoresScale && a instanceof BigDecimal left && b instanceof BigDecimal right) {
      return left.compareTo(right) == 0;
    } else if (a instanceof List<?> left && b instanceof List<?> right) {
      return sameInOrder(left, right);
    } else if (a instanceof Set<?> left && b instanceof Set<?> right) {
      return left.size() == right.size() && (left.equals(right) || sameInAnyOrder(left, right));
    } else if (a instanceof Map<?, ?> left && b instanceof Map<?, ?> right) {
      return left.keySet().equals(right.keySet())
          && left.keySet().stream().allMatch(key -> same(left.get(key), right.get(key)));
    } else if (a.getClass() != b.getClass()) {
      return a.equals(b);
    } else if (a instanceof Collection<?> left) {
      return sameInOrder(left, (Collection<?>) b);
    } else if (a instanceof Object[] left) {
      return sameInOrder(Arrays.asList(left), Arrays.asList((Object[]) b));
    } else if (a instanceof Optional<?> left) {
      return same(left.orElse(null), ((Optional<?>) b).orElse(null));
    }
    Shape shape = Shape.find(a.getClass());
    return shape == null ? Objects.deepEquals(a, b) : sameProperties(a, b, shape);
  }

  private boolean sameProperties(Object a, Object b, Shape shape) {
    if (comparing.put(a, b) == b) {
      return true;
    }
    boolean same = shape.properties.stream().allMatch(p -> same(p.get(a), p.get(b)));
    comparing.remove(a);
    return same;
  }

  private boolean sameInOrder(Collection<?> a, Collection<?> b) {
    Iterator<?> others = b.iterator();
    return a.size() == b.size() && a.stream().allMatch(element -> same(element, others.next()));
  }

  private boolean sameInAnyOrder(Set<?> a, Set<?> b) {
    List<@Nullable Object> unmatched = new ArrayList<>(b);
    for (Object element : a) {
      int match = 0;
      while (match < unmatched.size() && !same(element, unmatched.get(match))) {
        match++;
      }
      if (match == unmatched.size()) {
        return false;
      }
      unmatched.remove(match);
    }
    return true;
  }
}
