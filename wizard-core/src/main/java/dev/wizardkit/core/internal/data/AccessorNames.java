package dev.wizardkit.core.internal.data;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandleInfo;
import java.lang.invoke.MethodType;
import java.lang.invoke.SerializedLambda;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Finds the method behind an accessor reference such as {@code Signup::name}. */
public final class AccessorNames {
  private static final ClassValue<AtomicReference<@Nullable String>> NAMES =
      Members.perClass(lambdaClass -> new AtomicReference<>());

  private AccessorNames() {}

  /** The name of the record component or bean property that the reference reads. */
  public static String of(Serializable accessor) {
    AtomicReference<@Nullable String> known = NAMES.get(accessor.getClass());
    String name = known.get();
    if (name == null) {
      name = resolve(accessor);
      known.set(name);
    }
    return name;
  }

  private static String resolve(Serializable accessor) {
    SerializedLambda lambda = describe(accessor);
    if (lambda == null
        || lambda.getCapturedArgCount() > 0
        || lambda.getImplMethodKind() == MethodHandleInfo.REF_invokeStatic) {
      throw new IllegalArgumentException(
          "A field must be an accessor's method reference such as Signup::name, not a lambda."
              + " Name a nested field by its path, such as \"address.city\"");
    }
    String method = lambda.getImplMethodName();
    String suffix = getterSuffix(method);
    Class<?> owner = ownerOf(lambda, accessor);
    // A component, or a property with a fluent accessor, may itself be called isAdult or issue.
    List<String> names = Types.namesOf(owner, method);
    if (suffix == null || owner.isRecord() || !names.isEmpty()) {
      return names.isEmpty() ? method : names.get(0);
    }
    names = Types.namesOf(owner, decapitalize(suffix));
    return names.isEmpty() ? decapitalize(suffix) : names.get(0);
  }

  private static Class<?> ownerOf(SerializedLambda lambda, Object accessor) {
    return MethodType.fromMethodDescriptorString(
            lambda.getInstantiatedMethodType(), accessor.getClass().getClassLoader())
        .parameterType(0);
  }

  /** A stream sees a lambda's description even when the lambda's package is not open to us. */
  private static @Nullable SerializedLambda describe(Serializable accessor) {
    try (LambdaCatcher catcher = new LambdaCatcher()) {
      catcher.writeObject(accessor);
      return catcher.lambda;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** {@code Name} for {@code getName} and {@code isName}, otherwise null. */
  static @Nullable String getterSuffix(String method) {
    int start = method.startsWith("get") ? 3 : method.startsWith("is") ? 2 : 0;
    return start > 0 && method.length() > start ? method.substring(start) : null;
  }

  /** The JavaBeans rule: {@code Name} becomes {@code name}, and {@code URL} stays. */
  static String decapitalize(String suffix) {
    boolean acronym =
        suffix.length() > 1
            && Character.isUpperCase(suffix.charAt(0))
            && Character.isUpperCase(suffix.charAt(1));
    return acronym ? suffix : Character.toLowerCase(suffix.charAt(0)) + suffix.substring(1);
  }

  private static final class LambdaCatcher extends ObjectOutputStream {
    private @Nullable SerializedLambda lambda;

    LambdaCatcher() throws IOException {
      super(OutputStream.nullOutputStream());
      enableReplaceObject(true);
    }

    @Override
    protected @Nullable Object replaceObject(Object object) {
      if (object instanceof SerializedLambda found) {
        lambda = found;
      }
      return null;
    }
  }
}
