package dev.wizardkit.forms.binding.internal.describe;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.internal.data.Members;
import dev.wizardkit.core.internal.data.Types;
import dev.wizardkit.forms.binding.Converter;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Converters for the application's classes that make themselves of one text, as with valueOf. */
public final class ValueClasses {
  private static final List<String> PARSERS = List.of("valueOf", "parse", "fromString");
  private static final List<String> FACTORIES = List.of("of", "from");
  private static final ClassValue<Optional<Converter<Object>>> CONVERTERS =
      new ClassValue<>() {
        @Override
        protected Optional<Converter<Object>> computeValue(Class<?> type) {
          return find(type);
        }
      };

  private ValueClasses() {}

  /** Null for any other class. A record or a bean is a group, whatever methods it has. */
  public static @Nullable Converter<Object> converterFor(Class<?> type) {
    return CONVERTERS.get(type).orElse(null);
  }

  private static Optional<Converter<Object>> find(Class<?> type) {
    if (Members.isJdk(type) || type.isEnum() || type.isRecord() || Types.isMutable(type)) {
      return Optional.empty();
    }
    List<Field> state = Members.state(type);
    Field text = state.size() == 1 && state.get(0).getType() == String.class ? state.get(0) : null;
    if (text == null && !Members.overrides(type, "toString")) {
      return Optional.empty();
    }
    Stream<Executable> methods =
        Members.factories(
            type,
            method ->
                PARSERS.contains(method.getName())
                    || (state.size() == 1 && FACTORIES.contains(method.getName())));
    Stream<Executable> constructors =
        state.size() == 1 && Types.propertiesOf(type).isEmpty()
            ? Stream.of(type.getDeclaredConstructors())
            : Stream.empty();
    return Stream.concat(methods, constructors)
        .filter(
            each ->
                each.getParameterCount() == 1
                    && each.getParameterTypes()[0].isAssignableFrom(String.class))
        .filter(Executable::trySetAccessible)
        .findFirst()
        .map(reader -> new OfText(reader, text));
  }

  /** Writes the text that the value holds or, if it holds anything else, its toString. */
  private record OfText(Executable reader, @Nullable Field text) implements Converter<Object> {
    @Override
    public Object parse(String typed, Locale locale) {
      try {
        return requireNonNull(
            reader instanceof Method method
                ? method.invoke(null, typed)
                : ((Constructor<?>) reader).newInstance(typed));
      } catch (ReflectiveOperationException e) {
        throw e.getCause() instanceof RuntimeException own ? own : new IllegalArgumentException(e);
      }
    }

    @Override
    public String format(Object value, Locale locale) {
      return text == null ? value.toString() : Objects.toString(Members.read(text, value), "");
    }
  }
}
