package dev.wizardkit.core.internal.route;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.internal.data.DataField;
import dev.wizardkit.core.internal.data.Digest;
import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.core.internal.data.Values;
import dev.wizardkit.core.internal.graph.FieldClaim;
import dev.wizardkit.core.internal.graph.StepNode;
import dev.wizardkit.core.internal.state.EntryKeys;
import dev.wizardkit.core.internal.state.RememberedAnswers;
import dev.wizardkit.core.internal.state.Route;
import dev.wizardkit.core.internal.state.State;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Whether a step's {@code onSubmit} has seen today's answers. */
public final class Submissions {
  private Submissions() {}

  /** Whether the step has an {@code onSubmit} that must run before the step counts as passed. */
  public static <T> boolean isDue(State<T> state, StepNode<T> step) {
    if (!step.submits()) {
      return false;
    }
    T submitted = state.mark(step).submitted();
    T seen = submitted == null ? null : RememberedAnswers.recall(state, step, submitted);
    T answers = state.route().answers;
    return seen == null
        || (seen != answers
            && (upTo(state, step)
                    .anyMatch(
                        field -> !Values.equivalent(field.valueIn(seen), field.valueIn(answers)))
                || !Values.equivalent(
                    rowAsGiven(state, step, seen), rowAsGiven(state, step, answers))));
  }

  public static <T> String key(State<T> state, StepNode<T> step) {
    T answers = state.route().answers;
    // An entry's key must not change when one before it is removed.
    int prefix = step.entry == null ? 0 : step.entry.rowName().length();
    Map<String, @Nullable Object> values = new HashMap<>();
    upTo(state, step)
        .forEach(field -> values.put(field.name().substring(prefix), field.valueIn(answers)));
    Object given = rowAsGiven(state, step, answers);
    if (given != null) {
      values.put("", given);
    }
    return Digest.of(List.of(state.run.key(), EntryKeys.permanentId(state, step.id()), values));
  }

  /** What an earlier page of rows gave for the step's entry; null if there is no such page. */
  private static <T> @Nullable Object rowAsGiven(State<T> state, StepNode<T> step, T answers) {
    if (step.entry == null
        || step.entry.hub.entriesFrom.stream().allMatch(list -> list.owner.spec.isHub())) {
      return null;
    }
    DataField<T> row = requireNonNull(step.entry.row);
    T own = answers;
    for (FieldClaim<T> field : state.graph().ownership.claimsOn(row.name())) {
      if (step.entry.hub.list().leavesTo(field)) {
        own = field.access.set(own, DataField.noAnswer());
      }
    }
    return row.get(own);
  }

  /** The fields of the steps up to this one. An entry's hooks see only that entry. */
  private static <T> Stream<FieldClaim<T>> upTo(State<T> state, StepNode<T> step) {
    String row = step.entry == null ? null : step.entry.rowName();
    Stream<FieldClaim<T>> fields =
        row == null
            ? state.graph().nodes.stream().flatMap(node -> node.fields.stream())
            : state.graph().ownership.claimsOn(row).stream()
                .filter(field -> FieldPath.covers(row, field.name()));
    return fields.filter(field -> comesFirst(state.route(), field.owner, step));
  }

  /**
   * Steps that are left out count too: their answers may have been part of an earlier submission.
   * The parts of one hub have no order.
   */
  private static <T> boolean comesFirst(Route<T> route, StepNode<T> node, StepNode<T> step) {
    StepNode<T> earlier = node;
    while (earlier.part != null && !earlier.part.contains(step)) {
      earlier = earlier.part.hub;
    }
    StepNode<T> later =
        earlier.part == null ? step.outermost() : requireNonNull(earlier.part.stepAbove(step));
    if (earlier == later) {
      return earlier == node || later == step;
    }
    return route.contains(earlier)
        ? route.position(earlier) <= route.position(later)
        : earlier.reach.get(later.place);
  }
}
