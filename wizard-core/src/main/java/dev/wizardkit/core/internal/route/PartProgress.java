package dev.wizardkit.core.internal.route;

import dev.wizardkit.core.HubPart;
import dev.wizardkit.core.WizardSnapshot.Standing;
import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.core.internal.graph.PartNode;
import dev.wizardkit.core.internal.graph.RepeatSpec;
import dev.wizardkit.core.internal.graph.StepNode;
import dev.wizardkit.core.internal.state.BlankRows;
import dev.wizardkit.core.internal.state.Route;
import dev.wizardkit.core.internal.state.State;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How far the parts of a hub have come. Only synchronous checks are asked. */
public final class PartProgress {
  /** The content of a {@link HubPart}, worked out when it is asked for. */
  public record Summary<T>(State<T> state, PartNode<T> part) {
    public String label() {
      RepeatSpec<T> repeat = part.hub.spec.repeat;
      if (repeat == null) {
        return part.spec.title();
      }
      try {
        return Objects.toString(
            repeat.label().apply(state.route().answers, FieldPath.index(part.id())), "");
      } catch (RuntimeException unfinished) {
        return "";
      }
    }

    public HubPart.Status status() {
      if (waitsFor(state, part) != null) {
        return HubPart.Status.CANNOT_START_YET;
      } else if (isDone(state, part)) {
        return HubPart.Status.DONE;
      }
      return isStarted(state, part) ? HubPart.Status.IN_PROGRESS : HubPart.Status.NOT_STARTED;
    }

    public List<String> steps() {
      return StepNode.ids(stepsOnRoute(state, part));
    }

    /** What two parts are compared by. */
    public List<Object> values() {
      return List.of(part.id(), part.hub.id(), label(), status(), steps());
    }
  }

  private PartProgress() {}

  /** In the order declared, without the sections that are turned off. */
  public static <T> List<Summary<T>> listed(State<T> state, StepNode<T> hub) {
    Stream<PartNode<T>> parts =
        hub.spec.tasks.isEmpty()
            ? hub.parts.stream()
            : hub.parts.stream()
                .sorted(Comparator.comparingInt(part -> hub.spec.tasks.indexOf(part.spec)))
                .filter(part -> !stepsOnRoute(state, part).isEmpty());
    return state.route().contains(hub)
            && state.mark(hub).counts()
            && (hub.spec.repeat == null || !state.route().hides(hub, hub.spec.repeat.field()))
        ? parts.map(part -> new Summary<>(state, part)).toList()
        : List.of();
  }

  /** A section that must be done before this one can be started. */
  static <T> @Nullable PartNode<T> waitsFor(State<T> state, PartNode<T> part) {
    return part.after.stream()
        .filter(
            earlier ->
                !isDone(state, earlier)
                    || (!stepsOnRoute(state, earlier).isEmpty()
                        && waitsFor(state, earlier) != null))
        .findFirst()
        .orElse(null);
  }

  static <T> boolean isDone(State<T> state, PartNode<T> part) {
    return firstUnfinished(state, part) == null;
  }

  /** Where Next leads from a hub; null if all its parts are done, or if the step is no hub. */
  public static <T> @Nullable StepNode<T> firstUnfinished(State<T> state, StepNode<T> hub) {
    for (int i = 0; i < hub.parts.size(); i++) {
      StepNode<T> step = firstUnfinished(state, hub.parts.get(i));
      if (step != null) {
        return step;
      }
    }
    return null;
  }

  static <T> @Nullable StepNode<T> firstUnfinished(State<T> state, PartNode<T> part) {
    return stepsOnRoute(state, part).stream()
        .filter(step -> !isFinished(state, step))
        .findFirst()
        .orElse(null);
  }

  static <T> boolean isFinished(State<T> state, StepNode<T> step) {
    return !RouteChecks.needsCheck(state, step)
        || (RouteChecks.isPassed(state, step)
            && firstUnfinished(state, step) == null
            && StepChecks.holds(state, step));
  }

  private static <T> boolean isStarted(State<T> state, PartNode<T> part) {
    return stepsOnRoute(state, part).stream().anyMatch(step -> isStarted(state, step));
  }

  private static <T> boolean isStarted(State<T> state, StepNode<T> step) {
    RepeatSpec<T> repeat = step.spec.repeat;
    if (state.standing(step) != Standing.OPEN
        || (repeat != null && !repeat.fixed() && !step.parts.isEmpty())) {
      return true;
    }
    return step.spec.isHub()
        ? step.parts.stream().anyMatch(part -> isStarted(state, part))
        : step.fields.stream()
                .anyMatch(
                    field ->
                        !BlankRows.isBlank(state, field.name())
                            && !field.access.readsAs(state.data, state.run.blank(field)))
            || state.feedback.rejected().keySet().stream().anyMatch(step.spec::owns);
  }

  static <T> List<StepNode<T>> stepsOnRoute(State<T> state, PartNode<T> part) {
    Route<T> route = state.route();
    return part.steps.stream()
        .filter(route::contains)
        .sorted(Comparator.comparingInt(route::position))
        .toList();
  }
}
