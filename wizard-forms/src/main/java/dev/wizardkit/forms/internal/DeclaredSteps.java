package dev.wizardkit.forms.internal;

import dev.wizardkit.core.HubPart;
import dev.wizardkit.core.NavigationSlice;
import dev.wizardkit.core.Step;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.internal.data.FieldPath;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Every step that a run of a definition can be on. That of any entry is {@code pets[].name}. */
public final class DeclaredSteps {
  private final Map<String, Step<?>> steps = new LinkedHashMap<>();

  public DeclaredSteps(WizardDefinition<?> definition) {
    add("", definition);
  }

  private void add(String prefix, WizardDefinition<?> definition) {
    for (Step<?> step : definition.steps()) {
      steps.put(prefix + step.id(), step);
      step.repeat().ifPresent(repeat -> add(prefix + step.id() + "[].", repeat.definition()));
    }
  }

  /** By id, each hub followed by its entries' steps. */
  public Map<String, Step<?>> all() {
    return Collections.unmodifiableMap(steps);
  }

  /** The id without its entries' indexes. */
  public String idOf(String stepId) {
    return steps.containsKey(stepId)
        ? stepId
        : FieldPath.ENTRY_INDEX.matcher(stepId).replaceAll("[]");
  }

  public boolean contains(String stepId) {
    return steps.containsKey(idOf(stepId));
  }

  /**
   * The path of a user who went straight to a step on the route: it leads through no other open
   * part of a hub.
   */
  public static List<String> pathTo(String stepId, NavigationSlice<?> navigation) {
    Set<String> inItsParts = new HashSet<>();
    for (HubPart part = navigation.partOf(stepId).orElse(null);
        part != null;
        part = navigation.partOf(part.hubId()).orElse(null)) {
      inItsParts.addAll(part.steps());
    }
    List<String> route = navigation.route();
    return route.subList(0, route.indexOf(stepId) + 1).stream()
        .filter(
            step ->
                inItsParts.contains(step)
                    || navigation.isClosed(step)
                    || navigation.partOf(step).isEmpty())
        .toList();
  }

  @Override
  public String toString() {
    return String.join(", ", steps.keySet());
  }
}
