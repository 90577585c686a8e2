package dev.wizardkit.forms.drafts.internal.mapping;

import dev.wizardkit.core.internal.data.Types;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Jackson writes much that it cannot read, or reads as something else. So each save is read back
 * and compared, unless the declared types are all known to come back as they were.
 */
public final class ReadBack {
  private static final Set<Type> EXACT_KEYS = Set.of(String.class, Integer.class, Long.class);

  private final Set<Class<?>> records = new HashSet<>();

  private ReadBack() {}

  /** Whether the default mapper's work has to be checked for data of these types. */
  public static boolean isNeededFor(Class<?> dataType, Collection<Class<?>> namedTypes) {
    ReadBack types = new ReadBack();
    return !((dataType == Map.class || types.isExact(dataType))
        && namedTypes.stream().allMatch(types::isExact));
  }

  private boolean isExact(Type type) {
    List<Type> arguments = Types.argumentsOf(type);
    if (!arguments.isEmpty()) {
      Type raw = Types.declaredClass(type);
      Type first = arguments.get(0);
      boolean holdsExactly =
          raw == List.class
              || raw == Set.class
              || (raw == Map.class && (EXACT_KEYS.contains(first) || isEnum(first)))
              || (raw == Optional.class && first != Object.class && first instanceof Class)
              || isExact(raw);
      return holdsExactly && arguments.stream().allMatch(this::isExact);
    }
    if (type instanceof TypeVariable<?> variable) {
      return variable.getBounds()[0] == Object.class;
    }
    if (!(type instanceof Class<?> plain)) {
      return false;
    }
    if (plain.isRecord()) {
      return !records.add(plain)
          || Types.propertiesOf(plain).stream().allMatch(part -> isExact(part.type()));
    }
    return plain.isPrimitive()
        || plain.isEnum()
        || plain == Object.class
        || UntypedValues.isBuiltIn(plain);
  }

  private static boolean isEnum(Type type) {
    return type instanceof Class<?> plain && plain.isEnum();
  }
}
