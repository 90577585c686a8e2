package dev.wizardkit.core.internal.graph;

import java.util.List;

/**
 * A part as it is declared: a section of a task list, or an entry.
 *
 * @param start the id of its first step
 * @param after the ids of the parts that must be done before it can be started
 */
public record PartSpec(String id, String title, String start, List<String> after) {}
