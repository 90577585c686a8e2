package dev.wizardkit.core;

import dev.wizardkit.core.internal.data.AccessorNames;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A field named by its accessor's method reference, such as {@code Signup::name} or {@code
 * Bean::getName}. It survives a rename. A lambda is refused, because it names nothing.
 *
 * @param <T> the wizard's data
 * @param <V> the field's value
 */
@FunctionalInterface
public interface Field<T, V extends @Nullable Object> extends Serializable {
  /** Reads the field, which is null until it is answered. */
  @Nullable V get(T data);

  /** The field's name. */
  default String name() {
    return AccessorNames.of(this);
  }
}
