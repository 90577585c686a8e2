package dev.wizardkit.forms.binding.internal.describe;

import dev.wizardkit.core.Step;

/** The metadata that all views read alike. */
public final class StepMeta {
  private StepMeta() {}

  public static boolean showsReview(Step<?> step) {
    Object given = step.meta().get("review");
    if (given == null) {
      return step.id().equals("review");
    }
    String word = given.toString();
    if (!word.equalsIgnoreCase("true") && !word.equalsIgnoreCase("false")) {
      throw new IllegalStateException(
          "Step \"%s\" has the review \"%s\". It can be: [true, false]".formatted(step.id(), word));
    }
    return Boolean.parseBoolean(word);
  }
}
