package dev.wizardkit.core.internal.state;

import dev.wizardkit.core.internal.graph.StepNode;
import java.util.List;

/**
 * The latest point of no return. The route before it is fixed, whatever predicates say later.
 *
 * @param closed the steps behind it, in order
 * @param start the step at which the open route begins
 */
public record Barrier<T>(List<StepNode<T>> closed, StepNode<T> start) {}
