package dev.wizardkit.core;

import java.util.List;

/**
 * The latest point of no return. The route before it is fixed, whatever predicates say later.
 *
 * @param closed the steps behind it, in order
 * @param start the step at which the open route begins
 */
record Barrier<T>(List<Node<T>> closed, Node<T> start) {}
