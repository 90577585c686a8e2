package dev.wizardkit.core;

import java.util.OptionalInt;

/**
 * A synchronous check of a step. While errors are shown it runs after every edit, so it should be
 * quick. Sessions share it, so it must be safe from any thread.
 *
 * @param <T> the wizard's data
 */
@FunctionalInterface
public interface StepValidator<T> {
  /** Checks {@code context.step()} against the data, in which abandoned answers are blank. */
  ValidationResult validate(T data, WizardContext context);

  /**
   * Checks the rules that no step claims. Runs once at the finish, after every step was found
   * valid, if a step on the route has this validator. Errors on fields that are off the route or
   * hidden are dropped. By default there are no such rules.
   */
  default ValidationResult validateRest(T data, WizardContext context) {
    return ValidationResult.valid();
  }

  /**
   * The most entries that this validator allows in a list, so that {@code addEntry} can refuse one
   * more. By default it states no limit.
   */
  default OptionalInt maxSize(String list, WizardContext context) {
    return OptionalInt.empty();
  }
}
