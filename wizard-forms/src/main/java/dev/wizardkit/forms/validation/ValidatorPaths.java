package dev.wizardkit.forms.validation;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.internal.data.Containers;
import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.core.internal.data.Property;
import dev.wizardkit.core.internal.data.Types;
import dev.wizardkit.core.internal.data.Values;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Spells a validator's paths as the wizard does. It follows them through the data, since they give
 * a set's rows no index and may name a property by its field.
 */
record ValidatorPaths(Object data, WizardDefinition<Object> definition) {

  /** A path's field, and whether the bean that it is about was met on the way. */
  private record Walked(String field, boolean metBean) {}

  /** The field that the nodes lead to from the path {@code at}, by way of the given bean. */
  String fieldOf(String at, List<Path.Node> nodes, @Nullable Object bean) {
    Object start = at.isEmpty() ? data : definition.read(data, at);
    if (start == null && !nodes.isEmpty() && isProperty(nodes.get(nodes.size() - 1))) {
      Class<?> declared = Types.declaredClass(Types.unwrap(definition.fieldType(at)));
      String name = nodes.get(nodes.size() - 1).getName();
      return spell(at, Types.propertyOf(declared, name), name);
    }
    return walk(at, start, nodes, false, bean).field();
  }

  static List<Path.Node> nodesOf(Path path) {
    List<Path.Node> nodes = new ArrayList<>();
    path.forEach(nodes::add);
    return nodes;
  }

  /** A row's index, or an entry's key, is on the node that follows the container's. */
  @SuppressWarnings("ReferenceEquality") // Equal rows are different rows.
  private Walked walk(
      String from,
      @Nullable Object start,
      List<Path.Node> nodes,
      boolean inRow,
      @Nullable Object bean) {
    String field = from;
    Object value = Containers.unwrap(start);
    boolean met = false;
    for (int i = 0; i < nodes.size(); i++) {
      Path.Node node = nodes.get(i);
      if (node.isInIterable() && !(inRow && i == 0)) {
        if (node.getKey() != null) {
          field = FieldPath.child(field, Containers.nameOf(node.getKey()));
          value = value instanceof Map<?, ?> map ? Containers.unwrap(map.get(node.getKey())) : null;
        } else if (node.getIndex() != null) {
          List<?> rows = Values.elements(value);
          field = FieldPath.row(field, node.getIndex());
          value =
              node.getIndex() < rows.size() ? Containers.unwrap(rows.get(node.getIndex())) : null;
        } else {
          return inSet(field, Values.elements(value), nodes.subList(i, nodes.size()), bean);
        }
      }
      met |= value == bean;
      if (isProperty(node)) {
        Property property =
            value == null ? null : Types.propertyOf(value.getClass(), node.getName());
        field = spell(field, property, node.getName());
        value = property == null || value == null ? null : Containers.unwrap(property.get(value));
      }
    }
    return new Walked(field, met || value == bean);
  }

  /** An element that is no bean has no address, so its error goes to the set. */
  @SuppressWarnings("ReferenceEquality") // Equal rows are different rows.
  private Walked inSet(String set, List<?> rows, List<Path.Node> nodes, @Nullable Object bean) {
    for (int i = 0; i < rows.size(); i++) {
      if (rows.get(i) == bean) {
        return walk(FieldPath.row(set, i), bean, nodes, true, bean);
      }
    }
    for (int i = 0; i < rows.size() && nodes.size() > 1; i++) {
      Walked walked = walk(FieldPath.row(set, i), rows.get(i), nodes, true, bean);
      if (walked.metBean()) {
        return walked;
      }
    }
    return new Walked(set, false);
  }

  private static boolean isProperty(Path.Node node) {
    return node.getKind() == ElementKind.PROPERTY && node.getName() != null;
  }

  /** Of several names, the one that a step uses. */
  private String spell(String holder, @Nullable Property property, String name) {
    if (property == null || property.names().size() == 1) {
      return FieldPath.child(holder, name);
    }
    for (String each : property.names()) {
      String plain = FieldPath.withoutIndexes(FieldPath.child(holder, each));
      if (definition.steps().stream()
          .flatMap(step -> step.fields().stream())
          .anyMatch(field -> FieldPath.covers(plain, FieldPath.withoutIndexes(field)))) {
        return FieldPath.child(holder, each);
      }
    }
    return FieldPath.child(holder, property.name());
  }
}
