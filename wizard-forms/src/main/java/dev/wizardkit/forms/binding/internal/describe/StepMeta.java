package dev.wizardkit.forms.binding.internal.describe;

import dev.wizardkit.core.Step;
import java.util.List;

/** The metadata that all views read alike. */
public final class StepMeta {
  private StepMeta() {}

  public static boolean showsReview(Step<?> step) {
    return read(step, "review", List.of(true, false), step.id().equals("review"));
  }

  private static <V> V read(Step<?> step, String key, List<V> allowed, V fallback) {
    String given = String.valueOf(step.meta().getOrDefault(key, fallback));
    return allowed.stream()
        .filter(value -> value.toString().equalsIgnoreCase(given))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "Step \"%s\" has the %s \"%s\". It can be: %s"
                        .formatted(step.id(), key, given, allowed)));
  }
}
