package dev.wizardkit.core;

import dev.wizardkit.core.internal.data.DataField;
import dev.wizardkit.core.internal.data.DataModel;
import dev.wizardkit.core.internal.data.FieldPath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Which steps own which fields. */
final class Ownership<T> {
  /** A field that is emptied when a source changes. */
  record Dependent<T>(Node<T> owner, DataField<T> field, List<DataField<T>> sources) {}

  final List<Dependent<T>> dependents = new ArrayList<>();
  private final Map<String, List<OwnedField<T>>> byRoot = new HashMap<>();

  private final Map<Section, List<OwnedField<T>>> bySection = new HashMap<>();

  Ownership(List<Node<T>> nodes, DataModel<T> model) {
    for (Node<T> node : nodes) {
      for (String name : node.spec.fields) {
        OwnedField<T> field = new OwnedField<>(node, model.field(name), false);
        node.fields.add(field);
        add(field);
      }
      for (Section section = node.spec.section;
          section != null;
          section = section.parent().orElse(null)) {
        add(new OwnedField<>(node, model.field(section.field()), true));
        bySection.computeIfAbsent(section, s -> new ArrayList<>()).addAll(node.claims);
      }
      node.spec
          .shownWhen
          .keySet()
          .forEach(
              name -> node.conditionalFields.add(new OwnedField<>(node, model.field(name), false)));
      node.spec.required.forEach(name -> node.requiredFields.add(model.field(name)));
      node.spec.dependsOn.forEach(
          (name, sources) ->
              dependents.add(
                  new Dependent<>(
                      node, model.field(name), sources.stream().map(model::field).toList())));
    }
    Map<String, List<OwnedField<T>>> claims = new HashMap<>();
    for (Node<T> node : nodes) {
      Stream.concat(node.claims.stream(), node.conditionalFields.stream())
          .forEach(
              field ->
                  field.overlaps =
                      claims.computeIfAbsent(field.name(), name -> overlapping(name).toList()));
    }
  }

  private void add(OwnedField<T> claim) {
    claim.owner.claims.add(claim);
    byRoot.computeIfAbsent(FieldPath.rootOf(claim.name()), root -> new ArrayList<>()).add(claim);
  }

  List<OwnedField<T>> claimsIn(Section section) {
    return bySection.getOrDefault(section, List.of());
  }

  /** The claims on the field, on a part of it, or on one that holds it. */
  List<OwnedField<T>> claimsOn(String field) {
    return overlapping(field).filter(claim -> !claim.ofSection).toList();
  }

  List<OwnedField<T>> sectionClaimsOn(String field) {
    return overlapping(field).filter(claim -> claim.ofSection).toList();
  }

  private Stream<OwnedField<T>> overlapping(String field) {
    return byRoot.getOrDefault(FieldPath.rootOf(field), List.of()).stream()
        .filter(claim -> FieldPath.overlap(claim.name(), field));
  }
}
