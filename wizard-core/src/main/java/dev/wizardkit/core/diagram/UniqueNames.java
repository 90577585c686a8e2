package dev.wizardkit.core.diagram;

import java.util.HashSet;
import java.util.Set;

/** Hands out each name once, and numbers those that are asked for again. */
final class UniqueNames {
  private final Set<String> taken = new HashSet<>();
  private final String separator;

  UniqueNames(String separator) {
    this.separator = separator;
  }

  String claim(String wanted) {
    String name = wanted;
    for (int number = 2; !taken.add(name); number++) {
      name = wanted + separator + number;
    }
    return name;
  }
}
