package dev.wizardkit.core;

/**
 * A hook that runs on the thread that caused it, and may block.
 *
 * @param <T> the wizard's data
 */
@FunctionalInterface
public interface WizardAction<T> {
  /**
   * Runs the hook on the data, in which abandoned answers are blank.
   *
   * @throws Exception to fail; a {@link RejectedException} becomes errors on fields
   */
  void run(T data, WizardContext context) throws Exception;
}
