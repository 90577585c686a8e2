package dev.wizardkit.core;

import dev.wizardkit.core.internal.data.DataField;
import java.util.List;

/** A step's claim on a field. */
final class OwnedField<T> {
  final Node<T> owner;
  final DataField<T> access;

  /** All claims on this field, on a part of it, or on one that holds it. */
  List<OwnedField<T>> overlaps = List.of();

  OwnedField(Node<T> owner, DataField<T> access) {
    this.owner = owner;
    this.access = access;
  }

  String name() {
    return access.name();
  }
}
