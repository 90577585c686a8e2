package dev.wizardkit.core.internal.state;

import dev.wizardkit.core.internal.graph.StepNode;
import java.util.List;

/**
 * A route without its answers, which sessions can therefore share. Never changed once it is made.
 *
 * @param order the indexes of the steps on the route, in its first {@code size} places
 * @param positions for each step, its place in {@code order} or why it has none
 */
@SuppressWarnings("ArrayRecordComponent") // Only ever compared by identity.
public record RouteLayout<T>(
    List<StepNode<T>> nodes,
    int[] order,
    int[] positions,
    int size,
    int closed,
    boolean finishes,
    Route.Details<T> details) {}
