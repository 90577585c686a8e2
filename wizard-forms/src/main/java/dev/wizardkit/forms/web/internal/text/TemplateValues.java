package dev.wizardkit.forms.web.internal.text;

import java.util.AbstractMap;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Names and values for a template. A null value hides the same name further out. */
public final class TemplateValues extends AbstractMap<String, @Nullable Object> {
  /** Each name and then its value. A page makes hundreds of these maps, and all are small. */
  private @Nullable Object[] pairs;

  private int used;

  public TemplateValues() {
    this(8);
  }

  public TemplateValues(int expectedNames) {
    pairs = new Object[2 * expectedNames];
  }

  public TemplateValues with(String name, @Nullable Object value) {
    put(name, value);
    return this;
  }

  @Override
  public @Nullable Object put(String name, @Nullable Object value) {
    int at = indexOf(name);
    if (at < 0) {
      if (used == pairs.length) {
        pairs = Arrays.copyOf(pairs, 2 * used);
      }
      at = used;
      used += 2;
      pairs[at] = name;
    }
    Object before = pairs[at + 1];
    pairs[at + 1] = value;
    return before;
  }

  @Override
  public @Nullable Object get(Object name) {
    int at = indexOf(name);
    return at < 0 ? null : pairs[at + 1];
  }

  @Override
  public boolean containsKey(Object name) {
    return indexOf(name) >= 0;
  }

  @Override
  public int size() {
    return used / 2;
  }

  /** A copy, in the order in which the names were first put. */
  @Override
  public Set<Entry<String, @Nullable Object>> entrySet() {
    Map<String, @Nullable Object> copy = new LinkedHashMap<>();
    for (int i = 0; i < used; i += 2) {
      copy.put((String) pairs[i], pairs[i + 1]);
    }
    return Collections.unmodifiableMap(copy).entrySet();
  }

  private int indexOf(Object name) {
    int hash = name.hashCode();
    for (int i = 0; i < used; i += 2) {
      Object each = pairs[i];
      if (each instanceof String known && known.hashCode() == hash && known.equals(name)) {
        return i;
      }
    }
    return -1;
  }
}
