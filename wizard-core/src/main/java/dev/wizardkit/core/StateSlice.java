package dev.wizardkit.core;

import dev.wizardkit.core.internal.data.Values;
import dev.wizardkit.core.internal.route.SliceComparison;
import dev.wizardkit.core.internal.route.StepChecks;
import dev.wizardkit.core.internal.state.State;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The current step and the data. Immutable and compared by value.
 *
 * @param <T> the wizard's data
 */
public final class StateSlice<T> {
  private final State<T> state;

  StateSlice(State<T> state) {
    this.state = state;
  }

  /** The id of the step that the session is on, or ended on. */
  public String currentStepId() {
    return state.current().id();
  }

  /** The step that the session is on, or ended on. */
  public Step<T> currentStep() {
    return Step.of(state.current());
  }

  /**
   * A step as it is in this session. Unlike the definition's, it names the rules for each row of
   * its lists.
   *
   * @throws IllegalArgumentException if there is no such step
   */
  public Step<T> step(String stepId) {
    return Step.of(state.graph().node(stepId));
  }

  /**
   * Whether the session is on this step.
   *
   * @throws IllegalArgumentException if there is no such step
   */
  public boolean matches(String stepId) {
    return state.run.definition.graphs().step(stepId).id.equals(currentStepId());
  }

  /** Everything that was entered, abandoned answers included. A copy, unless it is a record. */
  public T data() {
    return Values.copyData(state.data);
  }

  /**
   * The data as it counts and as {@code onComplete} gets it: abandoned and hidden answers are
   * blank.
   */
  public T answers() {
    return state.answers();
  }

  /** Text that could not become a value, by field. */
  public Map<String, RejectedInput> rejectedInputs() {
    return state.feedback.rejected();
  }

  /** A step's fields without those that are hidden now. */
  public List<String> fields(String stepId) {
    return state.route().shownFields(state.graph().node(stepId));
  }

  /**
   * Whether the step hides the field now. Unlike {@link #fields}, this also tells of a part of a
   * field.
   */
  public boolean isHidden(String stepId, String field) {
    return state.route().hides(state.graph().node(stepId), field);
  }

  /**
   * The options that the answers allow for the field, if a step limits it. The current step is
   * asked first.
   */
  public Optional<List<Object>> options(String field) {
    if (!state.graph().ownership.hasOptions(field)) {
      return Optional.empty();
    }
    return state.graph().ownership.claimsOn(field).stream()
        .map(claim -> claim.owner)
        .filter(step -> step.rules.options.containsKey(field))
        .min(
            Comparator.comparingInt(
                step -> step == state.current() ? 0 : state.route().contains(step) ? 1 : 2))
        .map(step -> StepChecks.options(state, step, field));
  }

  /**
   * What a step's synchronous checks say about today's answers, such as for marking it in a list.
   * Shows nothing, and asks no async validator. What a validator throws is passed on.
   *
   * @throws IllegalArgumentException if there is no such step
   */
  public ValidationResult check(String stepId) {
    return StepChecks.check(state, state.graph().node(stepId), false);
  }

  /** Whether the run goes on, and if not, how it ended. */
  public WizardStatus status() {
    return state.status();
  }

  /** What {@code completeWith} gave, once the run is completed. */
  public Optional<String> reference() {
    return Optional.ofNullable(state.reference());
  }

  /** Whether {@code onComplete} has succeeded. */
  public boolean isCompleted() {
    return state.status() == WizardStatus.COMPLETED;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StateSlice<?> slice && SliceComparison.sameState(state, slice.state);
  }

  @Override
  public int hashCode() {
    return Objects.hash(currentStepId(), state.status());
  }

  /** Leaves out the data, which may hold secrets. */
  @Override
  public String toString() {
    return "StateSlice[" + currentStepId() + ", " + state.status() + "]";
  }
}
