package dev.wizardkit.forms.internal;

/** Logs what a check finds, so that an application with a problem in one step still starts. */
public final class StartupWarnings {
  private static final System.Logger LOG = System.getLogger(StartupWarnings.class.getName());

  private StartupWarnings() {}

  /** Runs a check that throws IllegalStateException with its findings. */
  public static void of(Runnable check) {
    try {
      check.run();
    } catch (IllegalStateException problems) {
      LOG.log(System.Logger.Level.WARNING, problems.getMessage());
    }
  }
}
