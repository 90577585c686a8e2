package dev.wizardkit.forms.web.internal.text;

import java.util.AbstractList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The members of a JSON object, in order. */
public final class NamedValues extends LinkedHashMap<String, @Nullable Object> {
  public NamedValues with(String name, @Nullable Object value) {
    put(name, value);
    return this;
  }

  /** Makes each item's values when they are read, so that a long list is never held whole. */
  public static <E, V> List<V> each(List<E> items, Function<E, V> toValues) {
    if (items.isEmpty()) {
      return List.of();
    }
    return new AbstractList<>() {
      @Override
      public V get(int index) {
        return toValues.apply(items.get(index));
      }

      @Override
      public int size() {
        return items.size();
      }
    };
  }
}
