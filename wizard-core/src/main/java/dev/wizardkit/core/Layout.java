package dev.wizardkit.core;

import java.util.List;

/**
 * A route without its answers, which sessions can therefore share. Never changed once it is made.
 *
 * @param order the indexes of the steps on the route, in its first {@code size} places
 * @param positions for each step, its place in {@code order} or why it has none
 */
@SuppressWarnings("ArrayRecordComponent") // Only ever compared by identity.
record Layout<T>(
    List<Node<T>> nodes,
    int[] order,
    int[] positions,
    int size,
    int closed,
    boolean finishes,
    Route.Details<T> details) {}
