package dev.wizardkit.core;

import java.util.concurrent.CompletionStage;

/**
 * A check that answers later. A step's async validators run side by side, once its synchronous ones
 * pass.
 *
 * @param <T> the wizard's data
 */
@FunctionalInterface
public interface AsyncStepValidator<T> {
  /**
   * Starts the check. The stage is cancelled if the answer is no longer wanted, or comes too late.
   */
  CompletionStage<ValidationResult> validate(T data, WizardContext context);
}
