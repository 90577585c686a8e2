package dev.wizardkit.core;

/**
 * Keeps a session whose real state is in a store: restored for one command, then saved. Only
 * authors of such stores need this. A hosted session's timers fire only through {@link
 * Timers#fireDue()}.
 *
 * @param <T> the wizard's data
 */
public interface WizardHost<T> {
  /**
   * Called just before each {@code onSubmit} of a step runs, so that the host can make sure that it
   * runs on one node only. Throwing stops the hook, and the command ends as {@link Outcome.Failed}
   * without a call of {@code onError}.
   *
   * @param snapshot the state that the session keeps if the hook fails
   */
  void beforeSubmit(WizardSnapshot<T> snapshot, String stepId);

  /** As {@link #beforeSubmit}, for {@code onComplete}. */
  void beforeComplete(WizardSnapshot<T> snapshot);

  /**
   * Takes work that must wait until the change is saved: {@code onEnter}, {@code onCancel}, {@code
   * onAbort}, {@code onLeave} where it follows the commit, plugins and listeners. Run it in the
   * order given, or not at all. Running it may hand over more.
   */
  void afterSave(Runnable work);
}
