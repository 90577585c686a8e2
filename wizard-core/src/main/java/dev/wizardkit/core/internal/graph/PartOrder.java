package dev.wizardkit.core.internal.graph;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Puts each part after those that it waits for, and otherwise keeps the order given. */
final class PartOrder {
  private PartOrder() {}

  /** Parts that can never start are left out. */
  static List<PartSpec> of(List<PartSpec> parts) {
    Map<String, PartSpec> ordered = new LinkedHashMap<>();
    for (int known = -1; known < ordered.size(); ) {
      known = ordered.size();
      parts.stream()
          .filter(
              part -> !ordered.containsKey(part.id()) && ordered.keySet().containsAll(part.after()))
          .findFirst()
          .ifPresent(part -> ordered.put(part.id(), part));
    }
    return List.copyOf(ordered.values());
  }
}
