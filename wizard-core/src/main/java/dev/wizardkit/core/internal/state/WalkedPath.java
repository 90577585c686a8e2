package dev.wizardkit.core.internal.state;

import dev.wizardkit.core.internal.graph.StepNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The open part of the path, newest step first. Edits can take steps off the route, so readers
 * filter it.
 */
public final class WalkedPath<T> {
  public final StepNode<T> step;
  public final @Nullable WalkedPath<T> previous;

  public WalkedPath(StepNode<T> step, @Nullable WalkedPath<T> previous) {
    this.step = step;
    this.previous = previous;
  }

  /** Oldest first, unfiltered. */
  List<StepNode<T>> steps() {
    List<StepNode<T>> steps = new ArrayList<>();
    for (WalkedPath<T> at = this; at != null; at = at.previous) {
      steps.add(at.step);
    }
    Collections.reverse(steps);
    return steps;
  }

  /** The newest earlier step that is open, and still leads up to this one on the route. */
  public @Nullable WalkedPath<T> previousOn(Route<T> route) {
    int limit = route.contains(step) ? route.position(step) : route.size();
    WalkedPath<T> at = previous;
    while (at != null
        && (route.position(at.step) < route.closed() || route.position(at.step) >= limit)) {
      at = at.previous;
    }
    return at;
  }

  /** Oldest first: this step, and those before it that still lead up to it on the route. */
  public List<StepNode<T>> stepsOn(Route<T> route) {
    List<StepNode<T>> steps = new ArrayList<>();
    for (WalkedPath<T> at = this; at != null; at = at.previousOn(route)) {
      steps.add(at.step);
    }
    Collections.reverse(steps);
    return steps;
  }

  /**
   * The route position of the newest step that is on the route, or the one before the first open
   * step.
   */
  public int positionOn(Route<T> route) {
    for (WalkedPath<T> at = this; at != null; at = at.previous) {
      if (route.position(at.step) >= route.closed()) {
        return route.position(at.step);
      }
    }
    return route.closed() - 1;
  }
}
