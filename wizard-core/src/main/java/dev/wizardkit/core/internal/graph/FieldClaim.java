package dev.wizardkit.core.internal.graph;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.internal.data.DataField;
import dev.wizardkit.core.internal.data.FieldPath;
import java.util.List;
import org.jspecify.annotations.Nullable;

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
        : FieldPath.covers(name(), other.name()) && !leavesTo(other);
  }

  /**
   * Whether this is a claim on a whole list, and the other that of a step in one of its entries.
   */
  public boolean leavesTo(FieldClaim<T> other) {
    PartNode<T> entry = other.owner.entry;
    return entry != null
        && !ofSection
        && FieldPath.covers(name(), requireNonNull(entry.hub.spec.repeat).field());
  }

  /**
   * Whether it is there for one entry or row, whose place says nothing about the data that the run
   * started with.
   */
  public boolean isOfRow() {
    return owner.entry != null
        || (owner.rules.shownWhen.containsKey(name()) && !owner.spec.shownWhen.containsKey(name()));
  }

  /** The field's value, without the parts that it leaves to entries. */
  public @Nullable Object valueIn(T data) {
    T own = data;
    for (int i = 0; !owner.leftToEntries.isEmpty() && i < overlaps.size(); i++) {
      if (leavesTo(overlaps.get(i))) {
        own = overlaps.get(i).access.set(own, DataField.noAnswer());
      }
    }
    return access.get(own);
  }

  public String name() {
    return access.name();
  }
}
