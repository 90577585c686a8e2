package dev.wizardkit.forms.validation;

import dev.wizardkit.core.WizardContext;
import dev.wizardkit.core.internal.data.Containers;
import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.core.internal.data.Types;
import dev.wizardkit.core.internal.data.Values;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The values of the data's secret fields as text, collected on first use, for one thread. */
final class SecretTexts implements Supplier<List<String>> {
  private final WizardContext context;
  private final Object data;
  private @Nullable List<String> texts;

  SecretTexts(WizardContext context, Object data) {
    this.context = context;
    this.data = data;
  }

  @Override
  public List<String> get() {
    if (texts == null) {
      List<String> found = new ArrayList<>();
      Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
      context.secretFields().forEach(path -> collect(path, found, seen));
      texts = found;
    }
    return texts;
  }

  private void collect(String path, List<String> found, Set<Object> seen) {
    int any = path.indexOf("[]");
    if (any >= 0) {
      String list = path.substring(0, any);
      int entries = Values.elements(StepFieldsCheck.definitionOf(context).read(data, list)).size();
      for (int index = 0; index < entries; index++) {
        collect(FieldPath.row(list, index) + path.substring(any + "[]".length()), found, seen);
      }
      return;
    }
    Object value =
        path.isEmpty()
            ? data
            : Containers.unwrap(StepFieldsCheck.definitionOf(context).read(data, path));
    if (value == null || !seen.add(value) || value.toString().isEmpty()) {
      return;
    }
    found.add(value.toString());
    if (value instanceof List
        || (Types.isCollection(value.getClass())
            && Types.hasRows(
                Types.declaredClass(
                    Types.unwrap(StepFieldsCheck.definitionOf(context).fieldType(path)))))) {
      for (int index = 0; index < Values.elements(value).size(); index++) {
        collect(FieldPath.row(path, index), found, seen);
      }
    } else if (value instanceof Collection<?> elements) {
      elements.forEach(element -> found.add(String.valueOf(element)));
    } else if (value instanceof Map<?, ?> map) {
      map.values().forEach(element -> found.add(String.valueOf(element)));
    } else {
      Types.propertiesOf(value.getClass())
          .forEach(part -> collect(FieldPath.child(path, part.name()), found, seen));
    }
  }
}
