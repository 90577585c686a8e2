package dev.wizardkit.spring.internal.actuator;

import dev.wizardkit.core.Step;
import dev.wizardkit.core.WizardDefinition;
import java.lang.reflect.Type;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.core.ResolvableType;

/**
 * The values of one wizard's tags. They hold only names from its definition and its data's types,
 * since a path may also hold a map's key, which users type, or whatever a validator reports on.
 */
final class MeterTags {
  static final String WHOLE_STEP = "_step";
  static final String OTHER = "_other";

  /** A type that contains itself has paths without end. */
  static final int MOST_FIELDS = 500;

  private static final Pattern INDEX = Pattern.compile("\\[\\d+]");
  private static final Pattern SEGMENT = Pattern.compile("\\G(?:\\[\\d+]|\\.?[^.\\[]+)");

  private final WizardDefinition<?> definition;
  private final Set<String> declared = new HashSet<>();
  private final Set<String> used = new HashSet<>();

  MeterTags(WizardDefinition<?> definition) {
    this.definition = definition;
    for (Step<?> step : definition.steps()) {
      for (String field : step.fields()) {
        SEGMENT
            .matcher(field)
            .results()
            .forEach(part -> declared.add(folded(field.substring(0, part.end()))));
      }
    }
  }

  String step(String id) {
    return folded(id);
  }

  String field(String path) {
    if (path.isEmpty()) {
      return WHOLE_STEP;
    }
    String known = "";
    for (Matcher part = SEGMENT.matcher(path); part.find(); ) {
      String longer = path.substring(0, part.end());
      if (!declared.contains(folded(longer)) && !isProperty(known, longer)) {
        break;
      }
      known = longer;
    }
    return known.isEmpty() ? OTHER : withinBounds(folded(known));
  }

  private boolean isProperty(String holder, String path) {
    try {
      Type type = holder.isEmpty() ? definition.dataType() : definition.fieldType(holder);
      Class<?> raw = ResolvableType.forType(type).toClass();
      Type unused = definition.fieldType(path);
      return raw != Object.class && !Map.class.isAssignableFrom(raw);
    } catch (IllegalArgumentException unknown) {
      return false;
    }
  }

  private synchronized String withinBounds(String name) {
    return used.contains(name) || (used.size() < MOST_FIELDS && used.add(name)) ? name : OTHER;
  }

  private static String folded(String name) {
    return INDEX.matcher(name).replaceAll("[]");
  }
}
