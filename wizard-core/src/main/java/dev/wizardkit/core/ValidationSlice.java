package dev.wizardkit.core;

import dev.wizardkit.core.internal.state.State;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The errors being shown. There are none until a validation has run. Immutable and compared by
 * value.
 */
public final class ValidationSlice {
  private final Map<String, List<String>> errors;

  ValidationSlice(State<?> state) {
    this.errors = state.feedback.errors();
  }

  /**
   * Whether no errors are shown. To learn whether the step would pass, ask {@link
   * Actions#canSubmit()}.
   */
  public boolean isValid() {
    return errors.isEmpty();
  }

  /**
   * The messages by field, in the step's field order. Those about no field have the key {@code ""}.
   */
  public Map<String, List<String>> errors() {
    return errors;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ValidationSlice slice && errors.equals(slice.errors);
  }

  @Override
  public int hashCode() {
    return errors.hashCode();
  }

  /** Names the fields alone, since a message may quote what was typed. */
  @Override
  public String toString() {
    return "ValidationSlice" + errors.keySet();
  }
}
