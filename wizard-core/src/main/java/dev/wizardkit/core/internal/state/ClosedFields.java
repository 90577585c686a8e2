package dev.wizardkit.core.internal.state;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.internal.data.Values;
import dev.wizardkit.core.internal.graph.FieldClaim;
import dev.wizardkit.core.internal.graph.Refusal;
import dev.wizardkit.core.internal.graph.StepNode;
import java.util.Set;

/** Keeps edits away from the fields of closed steps, also where an open step owns them too. */
public final class ClosedFields {
  private ClosedFields() {}

  static <T> void guard(State<T> before, State<T> edited, Set<String> rejectedFields) {
    for (StepNode<T> step : edited.position.closed()) {
      for (FieldClaim<T> field : step.fields) {
        if (!field.access.sameIn(before.data, edited.data)
            && closes(edited, step, field.name())
            && (step.leftToEntries.isEmpty()
                || !Values.same(field.valueIn(before.data), field.valueIn(edited.data)))
            && !field.access.sameIn(withOpenParts(before, edited, step), edited.data)) {
          throw refusal(field.name(), step);
        }
      }
      for (String field : rejectedFields) {
        if (step.spec.owns(field) && closes(edited, step, field)) {
          throw refusal(field, step);
        }
      }
    }
  }

  /** The earlier data, with the edit of those parts that the step hid and an open one shows. */
  private static <T> T withOpenParts(State<T> before, State<T> edited, StepNode<T> step) {
    T data = before.data;
    for (FieldClaim<T> part : step.conditionalFields) {
      if (!closes(edited, step, part.name()) && !lacksRow(before, part.name())) {
        data = part.access.set(data, part.access.valueToRestore(edited.data));
      }
    }
    return data;
  }

  /** A closed list takes no new row, not even for a part that its step hid. */
  public static <T> boolean lacksRow(State<T> state, String field) {
    int end = field.lastIndexOf(']') + 1;
    return end > 0 && state.field(field.substring(0, end)).get(state.data) == null;
  }

  /** What a step skipped or hid is not its answer, so an open step may still ask for it. */
  private static <T> boolean closes(State<T> state, StepNode<T> step, String field) {
    return state.counts(step, field)
        || state.graph().ownership.claimsOn(field).stream()
            .allMatch(claim -> state.route().isClosed(claim.owner));
  }

  private static Refusal refusal(String field, StepNode<?> step) {
    return new Refusal(
        Outcome.Reason.CLOSED,
        "Field \"" + field + "\" belongs to step \"" + step.id() + "\", which is closed");
  }
}
