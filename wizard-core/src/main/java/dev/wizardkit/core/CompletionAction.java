package dev.wizardkit.core;

/**
 * An {@code onComplete} that gives the run its reference. It runs on the thread that caused it, and
 * may block.
 *
 * @param <T> the wizard's data
 */
@FunctionalInterface
public interface CompletionAction<T> {
  /**
   * Takes the result, and gives the text by which the user can refer to it, such as a case number.
   *
   * @throws Exception to fail; a {@link RejectedException} becomes errors on fields
   */
  String run(T data, WizardContext context) throws Exception;
}
