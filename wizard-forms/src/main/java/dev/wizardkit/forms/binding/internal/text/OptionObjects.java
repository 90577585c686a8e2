package dev.wizardkit.forms.binding.internal.text;

import dev.wizardkit.core.internal.data.Property;
import dev.wizardkit.core.internal.data.Types;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads what an option that is an object says about itself. */
public final class OptionObjects {
  private static final List<String> LABELS = List.of("label", "displayName", "title", "name");

  private OptionObjects() {}

  /**
   * Its {@code toString} if a person wrote that. A generated one, which starts with the name of the
   * class, gives way to a property that labels the object.
   */
  public static String label(Object option) {
    String text = Choices.stableText(option);
    String type = option.getClass().getSimpleName();
    boolean generated =
        Stream.of("[", "(", "{", "~").anyMatch(mark -> text.startsWith(type + mark));
    String label = generated ? property(option, LABELS) : null;
    return label == null ? text : label;
  }

  static @Nullable String hint(Object option) {
    return property(option, List.of("hint"));
  }

  private static @Nullable String property(Object option, List<String> names) {
    Class<?> type = option.getClass();
    if (!type.isRecord() && !Types.isMutable(type)) {
      return null;
    }
    for (String name : names) {
      for (Property property : Types.propertiesOf(type)) {
        if (property.name().equals(name)
            && property.get(option) instanceof String text
            && !text.isBlank()) {
          return text;
        }
      }
    }
    return null;
  }
}
