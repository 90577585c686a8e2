package dev.wizardkit.core;

import dev.wizardkit.core.internal.run.LoadingFlags;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a session is waiting for. Listeners hear of a flag only when a callback has not answered at
 * once. Immutable.
 */
public final class LoadingSlice {
  private static final List<LoadingSlice> ALL =
      IntStream.range(0, 16).mapToObj(LoadingSlice::new).toList();

  private final int flags;

  private LoadingSlice(int flags) {
    this.flags = flags;
  }

  /** There is one instance for each combination, so identity is equality. */
  static LoadingSlice of(int flags) {
    return ALL.get(flags);
  }

  /** Whether a move or {@code validate()} waits for async validators. */
  public boolean isValidating() {
    return (flags & LoadingFlags.VALIDATING) != 0;
  }

  /** Whether {@code onSubmit} or {@code onComplete} is running or being waited for. */
  public boolean isSubmitting() {
    return (flags & LoadingFlags.SUBMITTING) != 0;
  }

  /** Whether a move is waiting, for whatever reason. */
  public boolean isNavigating() {
    return (flags & LoadingFlags.NAVIGATING) != 0;
  }

  /** Whether the session waits for its stored snapshot. */
  public boolean isRestoring() {
    return (flags & LoadingFlags.RESTORING) != 0;
  }

  @Override
  public String toString() {
    return "LoadingSlice[validating=%s, submitting=%s, navigating=%s, restoring=%s]"
        .formatted(isValidating(), isSubmitting(), isNavigating(), isRestoring());
  }
}
