package dev.wizardkit.core.internal.data;

import java.lang.invoke.MethodHandle;
import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A part of an object that has a name.
 *
 * @param index its place among the properties of its class
 * @param names its own, and then any other by which its field or getter goes
 * @param getter has the type (Object)Object
 */
public record Property(int index, List<String> names, Type type, MethodHandle getter) {
  /** The name in paths. */
  public String name() {
    return names.get(0);
  }

  /** This property as an owner of the given generic type has it. */
  Property in(Type owner) {
    return new Property(index, names, Generics.resolve(type, owner), getter);
  }

  /** Its value in the owner, not copied. */
  public @Nullable Object get(Object owner) {
    try {
      return (Object) getter.invokeExact(owner);
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable e) {
      throw new IllegalStateException("Reading \"" + name() + "\" failed", e);
    }
  }
}
