package dev.wizardkit.core.internal.graph;

import dev.wizardkit.core.Section;
import dev.wizardkit.core.internal.data.DataField;
import dev.wizardkit.core.internal.data.DataModel;
import dev.wizardkit.core.internal.data.FieldPath;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Which steps own which fields. */
public final class Ownership<T> {
  /** A field that is emptied when a source changes. */
  public record Dependent<T>(StepNode<T> owner, DataField<T> field, List<DataField<T>> sources) {
    /** Whether it is there for one entry or row, and so goes wherever that goes. */
    public boolean isOfRow() {
      return owner.entry != null || !owner.spec.dependsOn.containsKey(field.name());
    }
  }

  public final List<Dependent<T>> dependents = new ArrayList<>();
  private final Map<String, List<FieldClaim<T>>> byName = new HashMap<>();
  private final Map<String, List<FieldClaim<T>>> byParent = new HashMap<>();

  private final Map<Section, List<FieldClaim<T>>> bySection = new HashMap<>();
  private final Set<String> withOptions = new HashSet<>();

  public Ownership(List<StepNode<T>> nodes, DataModel<T> model) {
    for (StepNode<T> node : nodes) {
      for (String name : node.spec.fields) {
        FieldClaim<T> field = new FieldClaim<>(node, model.field(name), false);
        node.fields.add(field);
        add(field);
      }
      for (Section section = node.spec.section;
          section != null && !section.isEntry();
          section = section.parent().orElse(null)) {
        add(new FieldClaim<>(node, model.field(section.field()), true));
        bySection.computeIfAbsent(section, s -> new ArrayList<>()).addAll(node.claims);
      }
      node.rules
          .shownWhen
          .keySet()
          .forEach(
              name -> node.conditionalFields.add(new FieldClaim<>(node, model.field(name), false)));
      withOptions.addAll(node.rules.options.keySet());
      node.rules.required.forEach(name -> node.requiredFields.add(model.field(name)));
      node.rules.dependsOn.forEach(
          (name, sources) ->
              dependents.add(
                  new Dependent<>(
                      node, model.field(name), sources.stream().map(model::field).toList())));
    }
    Map<String, List<FieldClaim<T>>> claims = new HashMap<>();
    for (StepNode<T> node : nodes) {
      Stream.concat(node.claims.stream(), node.conditionalFields.stream())
          .forEach(
              field ->
                  field.overlaps =
                      claims.computeIfAbsent(field.name(), name -> List.copyOf(overlapping(name))));
      node.fields.forEach(
          list ->
              list.overlaps.stream()
                  .filter(list::leavesTo)
                  .forEach(part -> node.leftToEntries.add(part.name())));
      if (node.isFixedRepeat()) {
        FieldClaim<T> list = node.list();
        list.overlaps.stream()
            .filter(
                claim ->
                    claim.owner.index < node.index
                        && !claim.owner.isFixedRepeat()
                        && claim.holds(list))
            .forEach(node.entriesFrom::add);
      }
    }
  }

  private void add(FieldClaim<T> claim) {
    claim.owner.claims.add(claim);
    byName.computeIfAbsent(claim.name(), name -> new ArrayList<>(1)).add(claim);
    parents(claim.name())
        .forEach(parent -> byParent.computeIfAbsent(parent, name -> new ArrayList<>()).add(claim));
  }

  public boolean hasOptions(String field) {
    return withOptions.contains(field);
  }

  List<FieldClaim<T>> claimsIn(Section section) {
    return bySection.getOrDefault(section, List.of());
  }

  /** The claims on the field, on a part of it, or on one that holds it. */
  public List<FieldClaim<T>> claimsOn(String field) {
    List<FieldClaim<T>> claims = overlapping(field);
    claims.removeIf(claim -> claim.ofSection);
    return claims;
  }

  public List<FieldClaim<T>> innermostSectionClaimsOn(String field) {
    List<FieldClaim<T>> around =
        overlapping(field).stream()
            .filter(claim -> claim.ofSection && FieldPath.covers(claim.name(), field))
            .toList();
    int innermost = around.stream().mapToInt(claim -> claim.name().length()).max().orElse(0);
    return around.stream().filter(claim -> claim.name().length() == innermost).toList();
  }

  private List<FieldClaim<T>> overlapping(String field) {
    List<FieldClaim<T>> claims = new ArrayList<>(byName.getOrDefault(field, List.of()));
    for (String at = FieldPath.holderOf(field); !at.isEmpty(); at = FieldPath.holderOf(at)) {
      claims.addAll(byName.getOrDefault(at, List.of()));
    }
    claims.addAll(byParent.getOrDefault(field, List.of()));
    claims.sort(Comparator.comparingInt(claim -> claim.owner.index));
    return claims;
  }

  private static Stream<String> parents(String field) {
    return Stream.iterate(
        FieldPath.holderOf(field), parent -> !parent.isEmpty(), FieldPath::holderOf);
  }
}
