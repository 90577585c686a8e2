package dev.wizardkit.core;

import dev.wizardkit.core.internal.data.DataField;
import dev.wizardkit.core.internal.data.FieldPath;
import java.util.List;

/** A step's claim on a field. */
final class OwnedField<T> {
  final Node<T> owner;
  final DataField<T> access;

  /**
   * Set for the claim on a section's whole field, which keeps none of its parts from being blanked.
   */
  final boolean ofSection;

  /** All claims on this field, on a part of it, or on one that holds it. */
  List<OwnedField<T>> overlaps = List.of();

  OwnedField(Node<T> owner, DataField<T> access, boolean ofSection) {
    this.ofSection = ofSection;
    this.owner = owner;
    this.access = access;
  }

  /** Whether this claim, while it is live, keeps the other's field from being blanked. */
  boolean holds(OwnedField<T> other) {
    return ofSection
        ? other.ofSection && name().equals(other.name())
        : FieldPath.covers(name(), other.name());
  }

  String name() {
    return access.name();
  }
}
