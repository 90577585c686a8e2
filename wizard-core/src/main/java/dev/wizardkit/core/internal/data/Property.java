package dev.wizardkit.core.internal.data;

import java.lang.invoke.MethodHandle;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/**
 * A record's component, or a bean's getter and setter.
 *
 * @param index its place among the properties of its class
 * @param getter has the type (Object)Object
 */
public record Property(int index, String name, Type type, MethodHandle getter) {
  /** Its value in the owner, not copied. */
  public @Nullable Object get(Object owner) {
    try {
      return (Object) getter.invokeExact(owner);
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable e) {
      throw new IllegalStateException("Reading \"" + name + "\" failed", e);
    }
  }
}
