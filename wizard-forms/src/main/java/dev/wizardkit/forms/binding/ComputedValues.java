package dev.wizardkit.forms.binding;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.Section;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.internal.access.CoreAccess;
import dev.wizardkit.core.internal.data.Values;
import dev.wizardkit.forms.binding.internal.describe.FormState;
import java.lang.System.Logger.Level;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Computes a definition's values for quoting. */
final class ComputedValues {
  private static final System.Logger LOG = System.getLogger(ComputedValues.class.getName());

  /** A shorter secret turns up in other texts by chance. */
  private static final int SHORTEST_TELLING_SECRET = 4;

  private ComputedValues() {}

  static boolean exists(WizardDefinition<?> definition, String name) {
    return CoreAccess.get().values(definition).containsKey(name);
  }

  /** Null if there is no such value; empty if it is null, holds a secret, or cannot be computed. */
  static @Nullable String textOf(
      String name, FormState<?> now, @Nullable Section section, Function<Object, String> display) {
    WizardDefinition<?> definition = section == null ? now.definition() : section.definition();
    if (!exists(definition, name)) {
      return null;
    }
    try {
      Object value =
          compute(definition, name, section == null ? now.data() : now.read(section.field()));
      String text =
          Values.elements(value).stream()
              .filter(Objects::nonNull)
              .map(display)
              .collect(Collectors.joining(", "));
      return secrets(now).anyMatch(secret -> shows(text, secret)) ? "" : text;
    } catch (RuntimeException e) {
      // The list of steps asks for titles long before the answers that they go by are given.
      LOG.log(Level.WARNING, "The value \"{0}\" threw {1}", name, e.getClass().getName());
      return "";
    }
  }

  @SuppressWarnings("unchecked") // A section's field holds the data of its definition.
  private static <T> @Nullable Object compute(
      WizardDefinition<T> definition, String name, @Nullable Object data) {
    return requireNonNull(CoreAccess.get().values(definition).get(name))
        .apply(data == null ? definition.emptyData() : (T) data);
  }

  private static Stream<String> secrets(FormState<?> now) {
    return now.definition().secretFields().stream().flatMap(path -> secretsAt(now, path));
  }

  private static Stream<String> secretsAt(FormState<?> now, String path) {
    int anyEntry = path.indexOf("[]");
    List<?> values = Values.elements(now.read(anyEntry < 0 ? path : path.substring(0, anyEntry)));
    return anyEntry < 0
        ? values.stream().filter(Objects::nonNull).map(Object::toString)
        : Stream.iterate(0, index -> index < values.size(), index -> index + 1)
            .flatMap(index -> secretsAt(now, path.replaceFirst("\\[]", "[" + index + "]")));
  }

  private static boolean shows(String text, String secret) {
    return secret.length() < SHORTEST_TELLING_SECRET ? text.equals(secret) : text.contains(secret);
  }
}
