package dev.wizardkit.forms.admin.internal.scope;

import dev.wizardkit.core.WizardHost;
import dev.wizardkit.core.WizardSnapshot;

/** Hosts a wizard that no user is behind: it never completes, and nobody hears of its moves. */
public record HookSuppressingHost<T>(boolean allowsSubmit) implements WizardHost<T> {
  /** Stops a hook. */
  public static final class HookRefused extends IllegalStateException {
    HookRefused(String hook) {
      super(hook + " does not run on a copy of a draft");
    }
  }

  @Override
  public void beforeSubmit(WizardSnapshot<T> snapshot, String stepId) {
    if (!allowsSubmit) {
      throw new HookRefused("onSubmit");
    }
  }

  @Override
  public void beforeComplete(WizardSnapshot<T> snapshot) {
    throw new HookRefused("onComplete");
  }

  @Override
  public void afterSave(Runnable work) {}
}
