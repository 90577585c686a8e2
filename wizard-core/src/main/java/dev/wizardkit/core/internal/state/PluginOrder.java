package dev.wizardkit.core.internal.state;

import dev.wizardkit.core.WizardPlugin;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Puts each plugin after those that it depends on, and otherwise keeps the order given. */
final class PluginOrder {
  private PluginOrder() {}

  static <T> List<WizardPlugin<T>> of(List<WizardPlugin<T>> plugins) {
    if (plugins.isEmpty()) {
      return plugins;
    }
    Map<String, WizardPlugin<T>> waiting = new LinkedHashMap<>();
    for (WizardPlugin<T> plugin : plugins) {
      if (waiting.put(plugin.name(), plugin) != null) {
        throw new IllegalArgumentException("Two plugins are named \"" + plugin.name() + "\"");
      }
    }
    for (WizardPlugin<T> plugin : plugins) {
      for (String needed : plugin.dependsOn()) {
        if (!waiting.containsKey(needed)) {
          throw new IllegalArgumentException(
              "Plugin \"%s\" depends on \"%s\". Plugins are: %s"
                  .formatted(plugin.name(), needed, String.join(", ", waiting.keySet())));
        }
      }
    }
    List<WizardPlugin<T>> ordered = new ArrayList<>();
    while (!waiting.isEmpty()) {
      WizardPlugin<T> ready =
          waiting.values().stream()
              .filter(plugin -> plugin.dependsOn().stream().noneMatch(waiting::containsKey))
              .findFirst()
              .orElseThrow(
                  () ->
                      new IllegalArgumentException(
                          "These plugins depend on each other in a cycle: "
                              + String.join(", ", waiting.keySet())));
      ordered.add(ready);
      waiting.remove(ready.name());
    }
    return ordered;
  }
}
