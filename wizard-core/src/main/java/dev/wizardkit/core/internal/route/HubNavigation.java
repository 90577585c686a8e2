package dev.wizardkit.core.internal.route;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.Section;
import dev.wizardkit.core.StepValidator;
import dev.wizardkit.core.internal.graph.FieldClaim;
import dev.wizardkit.core.internal.graph.PartNode;
import dev.wizardkit.core.internal.graph.Refusal;
import dev.wizardkit.core.internal.graph.RepeatSpec;
import dev.wizardkit.core.internal.graph.StepNode;
import dev.wizardkit.core.internal.state.Edit;
import dev.wizardkit.core.internal.state.Route;
import dev.wizardkit.core.internal.state.State;
import dev.wizardkit.core.internal.state.WalkedPath;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The moves that differ where a wizard has hubs: into a part, within it, and back to its hub. Pure.
 */
public final class HubNavigation {
  private HubNavigation() {}

  /**
   * The step that an id from an end user names: itself, or the first of a section or an entry, or
   * the one where the hub's error in that entry can be corrected.
   */
  public static <T> StepNode<T> target(State<T> state, String id) {
    Route<T> route = state.route();
    if (state.graph().find(id) == null) {
      StepNode<T> faulty = HubErrors.stepToCorrect(state, id);
      if (faulty != null) {
        return faulty;
      }
      for (int i = 0; i < route.size(); i++) {
        for (Section in = route.at(i).spec.section; in != null; in = in.parent().orElse(null)) {
          if (in.id().equals(id)) {
            return route.at(i);
          }
        }
      }
    }
    return state.graph().target(id);
  }

  /**
   * Where Next leads inside a part, or from a hub into one; null if it leads along the top level.
   */
  static <T> @Nullable StepNode<T> next(State<T> state, int from) {
    Route<T> route = state.route();
    StepNode<T> unfinished =
        route.contains(state.current())
            ? PartProgress.firstUnfinished(state, state.current())
            : null;
    if (unfinished != null) {
      return unfinished;
    }
    for (PartNode<T> part = state.current().part; part != null; part = part.hub.part) {
      for (StepNode<T> step : PartProgress.stepsOnRoute(state, part)) {
        if (route.position(step) > from) {
          return step;
        }
      }
      if (route.contains(part.hub)) {
        return part.hub;
      }
    }
    return null;
  }

  /** The target, or the step before it in its parts that needs the user first. */
  static <T> StepNode<T> firstStopTowards(State<T> state, StepNode<T> target) {
    List<StepNode<T>> walked = state.position.path().stepsOn(state.route());
    StepNode<T> stop = target;
    for (StepNode<T> at = target; at.part != null && !walked.contains(at); at = at.part.hub) {
      PartNode<T> earlier = PartProgress.waitsFor(state, at.part);
      if (earlier != null) {
        throw Refusal.unreachable(
            at.part + " cannot be started until \"" + earlier.id() + "\" is done");
      }
      StepNode<T> unfinished = PartProgress.firstUnfinished(state, at.part);
      if (unfinished != null && state.route().position(unfinished) < state.route().position(at)) {
        stop = unfinished;
      }
    }
    StepNode<T> inPart =
        stop == state.current() && stop != target
            ? PartProgress.firstUnfinished(state, stop)
            : null;
    return inPart != null ? inPart : stop;
  }

  /**
   * Whether the way to the target leads down from the current step, or across from its part to
   * another, and so does not pass it.
   */
  public static <T> boolean leadsThroughHub(State<T> state, StepNode<T> target) {
    for (PartNode<T> part = target.part;
        part != null && !part.contains(state.current());
        part = part.hub.part) {
      if (part.hub.isAbove(state.current())) {
        return true;
      }
    }
    return false;
  }

  /** Extends a path that ends at a hub of the top level down to the target. */
  static <T> WalkedPath<T> pathDownTo(State<T> state, StepNode<T> target, WalkedPath<T> toHub) {
    if (target.part == null) {
      return toHub;
    }
    WalkedPath<T> path = pathDownTo(state, target.part.hub, toHub);
    for (StepNode<T> step : PartProgress.stepsOnRoute(state, target.part)) {
      if (state.route().position(step) < state.route().position(target)) {
        path = new WalkedPath<>(step, path);
      }
    }
    return new WalkedPath<>(target, path);
  }

  /** The state with a new entry at the end of the hub's list, or a {@link Refusal}. */
  public static <T> State<T> withNewEntry(State<T> state, StepNode<T> hub) {
    requireRoom(state, hub);
    return new Edit<>(state).addRow(state.field(requireNonNull(hub.spec.repeat).field())).guarded();
  }

  public static <T> void requireRoom(State<T> state, StepNode<T> hub) {
    RepeatSpec<T> repeat = hub.spec.repeat;
    if (repeat == null || repeat.fixed()) {
      throw Refusal.unreachable(hub + " is no repeated section to which entries can be added");
    } else if (MovePlanner.jump(state, hub).target() != hub
        || !MovePlanner.isBehind(state, hub.outermost())) {
      throw Refusal.unreachable(hub + " has not been reached");
    } else if (!state.mark(hub).counts()) {
      throw Refusal.unreachable(hub + " was skipped. Go back to it to add an entry");
    }
    int max = RepeatSpec.MAX_ENTRIES;
    for (StepValidator<? super T> validator : hub.spec.validators) {
      max = Math.min(max, validator.maxSize(repeat.field(), state.context(hub, false)).orElse(max));
    }
    if (hub.parts.size() >= max) {
      throw repeat.full(max);
    }
  }

  /** Refuses to add or remove a row of a list that only fixed sections own. */
  public static <T> void requireNotFixed(State<T> state, String list) {
    List<FieldClaim<T>> claims =
        state.graph().ownership.claimsOn(list).stream()
            .filter(claim -> claim.name().equals(list))
            .toList();
    if (!claims.isEmpty() && claims.stream().allMatch(claim -> claim.owner.isFixedRepeat())) {
      throw Refusal.unreachable("The entries of \"" + list + "\" are fixed");
    }
  }
}
