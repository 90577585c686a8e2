package dev.wizardkit.core.internal.route;

import dev.wizardkit.core.internal.data.Digest;
import dev.wizardkit.core.internal.graph.StepNode;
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
    T seen = state.mark(step).submitted();
    T answers = state.route().answers;
    return seen == null
        || (seen != answers
            && upTo(state, step)
                .flatMap(earlier -> earlier.fields.stream())
                .anyMatch(field -> !field.access.equivalentIn(seen, answers)));
  }

  public static <T> String key(State<T> state, StepNode<T> step) {
    T answers = state.route().answers;
    Map<String, @Nullable Object> values = new HashMap<>();
    upTo(state, step)
        .flatMap(earlier -> earlier.fields.stream())
        .forEach(field -> values.put(field.name(), field.access.get(answers)));
    return Digest.of(List.of(state.run.key(), step.id(), values));
  }

  /**
   * Steps that are left out count too: their answers may have been part of an earlier submission.
   */
  private static <T> Stream<StepNode<T>> upTo(State<T> state, StepNode<T> step) {
    Route<T> route = state.route();
    return state.graph().nodes.stream()
        .filter(
            node ->
                route.contains(node)
                    ? route.position(node) <= route.position(step)
                    : node.reach.get(step.index));
  }
}
