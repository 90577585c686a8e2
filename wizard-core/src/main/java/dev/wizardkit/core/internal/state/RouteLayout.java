package dev.wizardkit.core.internal.state;

import dev.wizardkit.core.internal.graph.StepNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A route without its answers, which sessions can share. Filled by the walk, then only read. */
public final class RouteLayout<T> {
  public final List<StepNode<T>> steps;

  /** For each step of the graph, its place in {@code steps} or why it has none. */
  public final int[] positions;

  public final Map<StepNode<T>, Set<String>> hidden = new HashMap<>();

  /** For each step on which choices apply, the enabled ones. */
  public final Map<StepNode<T>, List<StepNode<T>>> choices = new HashMap<>();

  public int closed;
  public boolean finishes;

  /** The step to which Next leads back from the last one. */
  public @Nullable StepNode<T> loopTarget;

  /** What a predicate threw. The route from {@code failureAt} on is then a guess. */
  public @Nullable RuntimeException failure;

  public int failureAt = Integer.MAX_VALUE;

  public RouteLayout(int stepCount) {
    steps = new ArrayList<>(stepCount);
    positions = new int[stepCount];
    Arrays.fill(positions, Route.UNSEEN);
  }
}
