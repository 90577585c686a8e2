package dev.wizardkit.core.internal.run;

import dev.wizardkit.core.LoadingSlice;

/** What a session can be waiting for, as the bits behind {@link LoadingSlice}. */
public final class LoadingFlags {
  static final int IDLE = 0;
  public static final int VALIDATING = 1;
  public static final int SUBMITTING = 2;
  public static final int NAVIGATING = 4;
  public static final int RESTORING = 8;

  private LoadingFlags() {}
}
