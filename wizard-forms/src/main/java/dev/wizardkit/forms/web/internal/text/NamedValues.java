package dev.wizardkit.forms.web.internal.text;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Names and values, for a template or for JSON. In a template, a null value hides the same name
 * further out.
 */
public final class NamedValues extends LinkedHashMap<String, @Nullable Object> {
  public NamedValues with(String name, @Nullable Object value) {
    put(name, value);
    return this;
  }

  public static <E> List<NamedValues> each(Collection<E> items, Function<E, NamedValues> toModel) {
    return items.stream().map(toModel).toList();
  }
}
