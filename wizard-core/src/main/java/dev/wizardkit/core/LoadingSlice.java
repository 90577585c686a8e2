package dev.wizardkit.core;

import java.util.List;
import java.util.stream.IntStream;

/**
 * What a session is waiting for. Listeners hear of a flag only when a callback has not answered at
 * once. Immutable.
 */
public final class LoadingSlice {
  private static final List<LoadingSlice> ALL =
      IntStream.range(0, 16).mapToObj(LoadingSlice::new).toList();

  static final LoadingSlice IDLE = ALL.get(0);
  static final LoadingSlice VALIDATING = ALL.get(1);
  static final LoadingSlice SUBMITTING = ALL.get(2);
  static final LoadingSlice NAVIGATING = ALL.get(4);
  static final LoadingSlice RESTORING = ALL.get(8);

  private final int flags;

  private LoadingSlice(int flags) {
    this.flags = flags;
  }

  /** There is one instance for each combination, so identity is equality. */
  LoadingSlice plus(LoadingSlice other) {
    return ALL.get(flags | other.flags);
  }

  /** Whether a move or {@code validate()} waits for async validators. */
  public boolean isValidating() {
    return (flags & VALIDATING.flags) != 0;
  }

  /** Whether {@code onSubmit} or {@code onComplete} is running or being waited for. */
  public boolean isSubmitting() {
    return (flags & SUBMITTING.flags) != 0;
  }

  /** Whether a move is waiting, for whatever reason. */
  public boolean isNavigating() {
    return (flags & NAVIGATING.flags) != 0;
  }

  /** Whether the session waits for its stored snapshot. */
  public boolean isRestoring() {
    return (flags & RESTORING.flags) != 0;
  }

  @Override
  public String toString() {
    return "LoadingSlice[validating=%s, submitting=%s, navigating=%s, restoring=%s]"
        .formatted(isValidating(), isSubmitting(), isNavigating(), isRestoring());
  }
}
