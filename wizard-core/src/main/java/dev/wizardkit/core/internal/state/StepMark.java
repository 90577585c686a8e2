package dev.wizardkit.core.internal.state;

import dev.wizardkit.core.WizardSnapshot;
import dev.wizardkit.core.WizardSnapshot.Standing;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a session knows about one step. {@link WizardSnapshot.Mark} is its public form, and explains
 * the parts.
 */
public record StepMark<T>(
    Standing standing,
    boolean visited,
    @Nullable String choice,
    Set<String> hiddenFields,
    @Nullable T submitted,
    @Nullable T verified) {
  static final StepMark<?> NONE = new StepMark<>(Standing.OPEN, false, null, Set.of(), null, null);

  /** Nearly all marks are one of these, by standing. */
  private static final List<StepMark<Object>> PLAIN =
      Arrays.stream(Standing.values())
          .map(s -> new StepMark<>(s, true, null, Set.of(), null, null))
          .toList();

  /** Whether nothing is known about the step. */
  boolean isNone() {
    return !visited && standing == Standing.OPEN && isPlain();
  }

  private boolean isPlain() {
    return choice == null && hiddenFields.isEmpty() && submitted == null && verified == null;
  }

  /** Whether the step's answers count while it is on the route. */
  public boolean counts() {
    return standing != Standing.SKIPPED && standing != Standing.VOID;
  }

  @SuppressWarnings({"unchecked", "EnumOrdinal"}) // A plain mark holds no data.
  public StepMark<T> left(Standing as) {
    if (visited && standing == as) {
      return this;
    }
    return isPlain()
        ? (StepMark<T>) PLAIN.get(as.ordinal())
        : new StepMark<>(as, true, choice, hiddenFields, submitted, verified);
  }

  public StepMark<T> withStanding(Standing as) {
    return new StepMark<>(as, visited, choice, hiddenFields, submitted, verified);
  }

  public StepMark<T> withChoice(@Nullable String stepId) {
    return new StepMark<>(standing, visited, stepId, hiddenFields, submitted, verified);
  }

  public StepMark<T> withHidden(Set<String> fields) {
    return new StepMark<>(standing, visited, choice, fields, submitted, verified);
  }

  public StepMark<T> withSubmitted(@Nullable T answers) {
    return new StepMark<>(standing, visited, choice, hiddenFields, answers, verified);
  }

  public StepMark<T> withVerified(@Nullable T answers) {
    return new StepMark<>(standing, visited, choice, hiddenFields, submitted, answers);
  }

  boolean routesAs(StepMark<?> other) {
    return counts() == other.counts() && Objects.equals(choice, other.choice);
  }
}
