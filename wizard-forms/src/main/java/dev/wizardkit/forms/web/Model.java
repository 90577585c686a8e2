package dev.wizardkit.forms.web;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Names and values, for a template or for JSON. In a template, a null value hides the same name
 * further out.
 */
final class Model extends LinkedHashMap<String, @Nullable Object> {
  Model with(String name, @Nullable Object value) {
    put(name, value);
    return this;
  }

  static <E> List<Model> each(Collection<E> items, Function<E, Model> toModel) {
    return items.stream().map(toModel).toList();
  }
}
