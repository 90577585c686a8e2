package dev.wizardkit.core.internal.graph;

import dev.wizardkit.core.internal.data.DataField;
import dev.wizardkit.core.internal.data.FieldPath;
import java.util.List;

/** A step's claim on a field. */
public final class FieldClaim<T> {
  public final StepNode<T> owner;
  public final DataField<T> access;

  /**
   * Set for the claim on a section's whole field, which keeps none of its parts from being blanked.
   */
  public final boolean ofSection;

  /** All claims on this field, on a part of it, or on one that holds it. */
  public List<FieldClaim<T>> overlaps = List.of();

  public FieldClaim(StepNode<T> owner, DataField<T> access, boolean ofSection) {
    this.ofSection = ofSection;
    this.owner = owner;
    this.access = access;
  }

  /** Whether this claim, while it is live, keeps the other's field from being blanked. */
  public boolean holds(FieldClaim<T> other) {
    return ofSection
        ? other.ofSection && name().equals(other.name())
        : FieldPath.covers(name(), other.name());
  }

  public String name() {
    return access.name();
  }
}
