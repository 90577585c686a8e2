package dev.wizardkit.core;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.internal.data.Values;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A session's whole state as one immutable value. A session restored from it behaves as the
 * original would have. It holds secrets in the clear, and so its {@code toString} leaves out all
 * data.
 *
 * @param wizardId the definition's id
 * @param version the definition's version
 * @param status whether the run goes on
 * @param runKey a random value, new with each run, from which the completion and submission keys
 *     derive
 * @param data the data, abandoned answers included
 * @param initialData the data that the run started with
 * @param prefilled whether abandoned answers read as empty, and not as in {@code initialData}
 * @param rejectedInputs text that could not become a value, by field
 * @param errors the errors being shown
 * @param path the steps walked, ending in the current one
 * @param closedSteps how many steps at the start of {@code path} lie behind a point of no return
 * @param marks what is known about steps, by id; the choice under {@code ""} is the {@link
 *     #reference()}
 * @param visits the newest 1,000 stays, oldest first
 * @param timer the current step's timer, if one is running or paused
 * @param <T> the wizard's data
 */
public record WizardSnapshot<T>(
    String wizardId,
    int version,
    WizardStatus status,
    String runKey,
    T data,
    T initialData,
    boolean prefilled,
    Map<String, RejectedInput> rejectedInputs,
    Map<String, List<String>> errors,
    List<String> path,
    int closedSteps,
    Map<String, Mark<T>> marks,
    List<Visit> visits,
    @Nullable Timer timer) {

  /** Copies what could be changed, and checks that the path ends in an open step. */
  public WizardSnapshot {
    requireNonNull(wizardId, "wizardId");
    requireNonNull(status, "status");
    requireNonNull(runKey, "runKey");
    data = Values.copyData(requireNonNull(data, "data"));
    initialData = Values.copyData(requireNonNull(initialData, "initialData"));
    rejectedInputs = ordered(rejectedInputs);
    errors = ValidationResult.of(errors).errors();
    path = List.copyOf(path);
    marks = ordered(marks);
    visits = List.copyOf(visits);
    if (closedSteps < 0 || closedSteps >= path.size()) {
      throw new IllegalArgumentException(
          "The path " + path + " with " + closedSteps + " closed steps has no current step");
    }
  }

  private static <V> Map<String, V> ordered(Map<String, V> map) {
    return map.isEmpty() ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(map));
  }

  /** The data; a copy, unless it is a record. */
  @Override
  public T data() {
    return Values.copyData(data);
  }

  /** The data that the run started with; a copy, unless it is a record. */
  @Override
  public T initialData() {
    return Values.copyData(initialData);
  }

  /** The last step of the path. */
  public String currentStepId() {
    return path.get(path.size() - 1);
  }

  /** The reference of a completed run, if {@code completeWith} gave one. */
  public Optional<String> reference() {
    return Optional.ofNullable(marks.get("")).map(Mark::choice);
  }

  /** Compares data property by property. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WizardSnapshot<?> && Values.same(this, other);
  }

  @Override
  public int hashCode() {
    return Objects.hash(runKey, status, path);
  }

  @Override
  public String toString() {
    return "WizardSnapshot[" + wizardId + " v" + version + ", " + status + ", path=" + path + "]";
  }

  /** How a step was last left forward. */
  public enum Standing {
    /** It never was, or must be passed again. */
    OPEN,
    /** With valid answers. */
    PASSED,
    /** By skipping it. */
    SKIPPED,
    /** By skipping it, and the user is on it again, so that its answers count for now. */
    REVISITED,
    /** Without validation, and with answers that count. */
    UNCHECKED,
    /** Without validation, and with answers that read as blank. */
    VOID
  }

  /**
   * What a session knows about one step.
   *
   * @param standing how it was last left forward
   * @param visited whether it was ever left
   * @param choice the step that the user picked on it; for a hub, the keys of its entries
   * @param hiddenFields the fields that were hidden when it was last closed or verified
   * @param submitted the answers after its {@code onSubmit} last succeeded
   * @param verified the answers with which its {@code validateOnce()} checks last passed
   * @param <T> the wizard's data
   */
  public record Mark<T>(
      Standing standing,
      boolean visited,
      @Nullable String choice,
      Set<String> hiddenFields,
      @Nullable T submitted,
      @Nullable T verified) {
    /** Copies what could be changed. */
    public Mark {
      requireNonNull(standing, "standing");
      hiddenFields = Set.copyOf(hiddenFields);
      submitted = copy(submitted);
      verified = copy(verified);
    }

    private static <T> @Nullable T copy(@Nullable T data) {
      return data == null ? null : Values.copyData(data);
    }

    /** The answers after {@code onSubmit} last succeeded; a copy, unless they are a record. */
    @Override
    public @Nullable T submitted() {
      return copy(submitted);
    }

    /** The answers with which the checks last passed; a copy, unless they are a record. */
    @Override
    public @Nullable T verified() {
      return copy(verified);
    }

    /** Leaves out the data. */
    @Override
    public String toString() {
      return "Mark[" + standing + "]";
    }
  }

  /**
   * The timer that falls due next. Exactly one of {@code deadline} and {@code pausedWith} is null.
   *
   * @param index its place among the step's timers, shortest first
   * @param deadline when it falls due, if it is running
   * @param pausedWith the time that remains, if it is paused
   */
  public record Timer(int index, @Nullable Instant deadline, @Nullable Duration pausedWith) {
    /** Checks that it is either running or paused. */
    public Timer {
      if (index < 0 || (deadline == null) == (pausedWith == null)) {
        throw new IllegalArgumentException(
            "A timer needs an index of 0 or more, and either a deadline or a paused remainder");
      }
    }
  }
}
