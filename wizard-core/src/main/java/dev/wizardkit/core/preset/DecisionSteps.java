package dev.wizardkit.core.preset;

import dev.wizardkit.core.Step;

/** Sets up the steps on which someone decides. */
final class DecisionSteps {
  private DecisionSteps() {}

  /** Titles a step on which one decides, and so must see the answers given so far. */
  static <T> Step.Builder<T> withAnswers(Step.Builder<T> step, String title) {
    return step.title(title).meta("review", true);
  }
}
