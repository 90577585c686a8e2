package dev.wizardkit.core.internal.route;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.HubPart;
import dev.wizardkit.core.ValidationResult;
import dev.wizardkit.core.WizardSnapshot.Standing;
import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.core.internal.graph.FieldErrors;
import dev.wizardkit.core.internal.graph.PartNode;
import dev.wizardkit.core.internal.graph.RepeatSpec;
import dev.wizardkit.core.internal.graph.StepNode;
import dev.wizardkit.core.internal.state.BlankRows;
import dev.wizardkit.core.internal.state.Route;
import dev.wizardkit.core.internal.state.State;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How far the parts of a hub have come. Only synchronous checks are asked. */
public final class PartProgress {
  /** The content of a {@link HubPart}. */
  public record Summary(
      String id, String hubId, String label, LazyStatus status, List<String> steps) {}

  /** Found when it is first asked for or compared, since that runs the validators of all steps. */
  public static final class LazyStatus {
    private final Supplier<HubPart.Status> finder;
    private volatile HubPart.@Nullable Status known;

    private LazyStatus(Supplier<HubPart.Status> finder) {
      this.finder = finder;
    }

    public HubPart.Status get() {
      HubPart.Status status = known;
      if (status == null) {
        status = finder.get();
        known = status;
      }
      return status;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof LazyStatus lazy && get() == lazy.get();
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }

  private PartProgress() {}

  /** In the order declared, without the sections that are turned off. */
  public static <T> List<Summary> listed(State<T> state, StepNode<T> hub) {
    Stream<PartNode<T>> parts =
        hub.spec.tasks.isEmpty()
            ? hub.parts.stream()
            : hub.parts.stream()
                .sorted(Comparator.comparingInt(part -> hub.spec.tasks.indexOf(part.spec)))
                .filter(part -> !stepsOnRoute(state, part).isEmpty());
    return state.route().contains(hub)
            && state.mark(hub).counts()
            && (hub.spec.repeat == null || !state.route().hides(hub, hub.spec.repeat.field()))
        ? parts.map(part -> summary(state, part)).toList()
        : List.of();
  }

  public static <T> Summary summary(State<T> state, PartNode<T> part) {
    return new Summary(
        part.id(),
        part.hub.id(),
        label(state, part),
        new LazyStatus(() -> status(state, part)),
        StepNode.ids(stepsOnRoute(state, part)));
  }

  private static <T> String label(State<T> state, PartNode<T> part) {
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

  private static <T> HubPart.Status status(State<T> state, PartNode<T> part) {
    if (waitsFor(state, part) != null) {
      return HubPart.Status.CANNOT_START_YET;
    } else if (isDone(state, part)) {
      return HubPart.Status.DONE;
    }
    return isStarted(state, part) ? HubPart.Status.IN_PROGRESS : HubPart.Status.NOT_STARTED;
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

  private static <T> boolean isFinished(State<T> state, StepNode<T> step) {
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
                  || !done.computeIfAbsent(index, i -> isDone(state, hub.parts.get(i)))
                  || isAskedByUnfinished(state, field));
        });
  }

  /** Where hubs share a list, the field of an entry may be asked for before or after this one. */
  private static <T> boolean isAskedByUnfinished(State<T> state, String field) {
    return state.graph().ownership.claimsOn(field).stream()
        .filter(claim -> !claim.owner.spec.isHub() || claim.name().equals(field))
        .anyMatch(claim -> state.counts(claim.owner, field) && !isFinished(state, claim.owner));
  }
}
