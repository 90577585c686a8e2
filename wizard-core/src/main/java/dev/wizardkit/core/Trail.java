package dev.wizardkit.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The open part of the path, newest step first. Edits can take steps off the route, so readers
 * filter it.
 */
final class Trail<T> {
  final Node<T> step;
  final @Nullable Trail<T> previous;

  Trail(Node<T> step, @Nullable Trail<T> previous) {
    this.step = step;
    this.previous = previous;
  }

  /** Oldest first, unfiltered. */
  List<Node<T>> steps() {
    List<Node<T>> steps = new ArrayList<>();
    for (Trail<T> at = this; at != null; at = at.previous) {
      steps.add(at.step);
    }
    Collections.reverse(steps);
    return steps;
  }

  /** The newest earlier step that is open, and still leads up to this one on the route. */
  @Nullable Trail<T> previousOn(Route<T> route) {
    int limit = route.contains(step) ? route.position(step) : route.size();
    Trail<T> at = previous;
    while (at != null
        && (route.position(at.step) < route.closed() || route.position(at.step) >= limit)) {
      at = at.previous;
    }
    return at;
  }

  /** Oldest first: this step, and those before it that still lead up to it on the route. */
  List<Node<T>> stepsOn(Route<T> route) {
    List<Node<T>> steps = new ArrayList<>();
    for (Trail<T> at = this; at != null; at = at.previousOn(route)) {
      steps.add(at.step);
    }
    Collections.reverse(steps);
    return steps;
  }

  /**
   * The route position of the newest step that is on the route, or the one before the first open
   * step.
   */
  int positionOn(Route<T> route) {
    for (Trail<T> at = this; at != null; at = at.previous) {
      if (route.position(at.step) >= route.closed()) {
        return route.position(at.step);
      }
    }
    return route.closed() - 1;
  }
}
