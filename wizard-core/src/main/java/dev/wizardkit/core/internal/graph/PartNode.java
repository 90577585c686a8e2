package dev.wizardkit.core.internal.graph;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.internal.data.DataField;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A part of a hub in a graph: one entry, or one section of a task list. Filled by {@link Graph},
 * then only read.
 */
public final class PartNode<T> {
  public final PartSpec spec;
  public final StepNode<T> hub;

  /** The row of an entry; null for a section. */
  public final @Nullable DataField<T> row;

  /** Its own steps, without those of the hubs among them. */
  public final List<StepNode<T>> steps = new ArrayList<>();

  public final List<PartNode<T>> after = new ArrayList<>();

  PartNode(PartSpec spec, StepNode<T> hub, @Nullable DataField<T> row) {
    this.spec = spec;
    this.hub = hub;
    this.row = row;
  }

  public String id() {
    return spec.id();
  }

  /** The path of an entry's row. */
  public String rowName() {
    return requireNonNull(row).name();
  }

  /** The step of this part that is the given one or the hub above it; null if it lies elsewhere. */
  public @Nullable StepNode<T> stepAbove(StepNode<T> step) {
    StepNode<T> at = step;
    while (at.part != null && at.part != this) {
      at = at.part.hub;
    }
    return at.part == this ? at : null;
  }

  public boolean contains(StepNode<T> step) {
    return stepAbove(step) != null;
  }

  @Override
  public String toString() {
    return (row == null ? "Section \"" : "Entry \"") + id() + "\"";
  }
}
