package dev.wizardkit.core.plugin;

import org.jspecify.annotations.Nullable;

/** The classes and stack traces of a failure and its causes, without their messages. */
final class RedactedException extends Exception {
  /** Causes can form a loop. */
  private static final int MAX_CAUSES = 10;

  private RedactedException(Throwable original, @Nullable Throwable cause) {
    super(original.getClass().getName(), cause);
    setStackTrace(original.getStackTrace());
  }

  static Throwable of(Throwable original) {
    return copy(original, MAX_CAUSES);
  }

  private static Throwable copy(Throwable original, int causesLeft) {
    Throwable cause = original.getCause();
    return new RedactedException(
        original, cause == null || causesLeft == 0 ? null : copy(cause, causesLeft - 1));
  }
}
