package dev.wizardkit.core.internal.route;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.ValidationResult;
import dev.wizardkit.core.WizardSnapshot.Standing;
import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.core.internal.graph.FieldErrors;
import dev.wizardkit.core.internal.graph.StepNode;
import dev.wizardkit.core.internal.state.State;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Which errors in a hub's list are the hub's to show, and not those of an entry's steps. */
public final class HubErrors {
  private HubErrors() {}

  /**
   * Whether a hub has no say yet about a field, since the entry's step that asks for it is not
   * passed or does not show it.
   */
  public static <T> boolean isLeftToEntry(State<T> state, StepNode<T> hub, String field) {
    return hub.leavesToEntries(field)
        && state.graph().ownership.claimsOn(field).stream()
            .noneMatch(
                claim ->
                    state.counts(claim.owner, field)
                        && state.standing(claim.owner) == Standing.PASSED);
  }

  /** A hub's errors without those of unfinished entries and steps, which must be passed anyway. */
  static <T> ValidationResult withoutUnfinished(
      State<T> state, StepNode<T> hub, ValidationResult result) {
    String list = requireNonNull(hub.spec.repeat).field();
    Map<Integer, Boolean> done = new HashMap<>();
    return FieldErrors.without(
        result,
        field -> {
          int index =
              field.startsWith(list + "[")
                  ? FieldPath.index(field.substring(0, field.indexOf(']', list.length()) + 1))
                  : -1;
          return index >= 0
              && index < hub.parts.size()
              && (isLeftToEntry(state, hub, field)
                  || !done.computeIfAbsent(index, i -> PartProgress.isDone(state, hub.parts.get(i)))
                  || isAskedByUnfinished(state, field));
        });
  }

  /** The step of this entry that asks for the first field with an error on show; null if none. */
  static <T> @Nullable StepNode<T> stepToCorrect(State<T> state, String entryId) {
    if (state.current().spec.repeat == null || !entryId.endsWith("]")) {
      return null;
    }
    for (String field : state.feedback.errors().keySet()) {
      StepNode<T> asking = null;
      for (StepNode<T> step : state.route().steps(0, state.route().size())) {
        // A nested hub owns the field too, and comes before its entries' steps.
        if (step.id().startsWith(entryId + ".")
            && step.asksFor(field)
            && (asking == null || asking.spec.isHub())) {
          asking = step;
        }
      }
      if (asking != null) {
        return asking;
      }
    }
    return null;
  }

  /**
   * The errors on show at a hub that go along to the step of an entry, whose fields they are on.
   */
  public static <T> Map<String, List<String>> takenTo(
      State<T> state, @Nullable StepNode<T> target) {
    StepNode<T> hub = state.current();
    return hub.spec.repeat == null || target == null || target == hub || !hub.isAbove(target)
        ? Map.of()
        : FieldErrors.without(
                ValidationResult.of(state.feedback.errors()), field -> !target.asksFor(field))
            .errors();
  }

  /** Where hubs share a list, the field of an entry may be asked for before or after this one. */
  private static <T> boolean isAskedByUnfinished(State<T> state, String field) {
    return state.graph().ownership.claimsOn(field).stream()
        .filter(claim -> !claim.owner.spec.isHub() || claim.name().equals(field))
        .anyMatch(
            claim ->
                state.counts(claim.owner, field) && !PartProgress.isFinished(state, claim.owner));
  }
}
