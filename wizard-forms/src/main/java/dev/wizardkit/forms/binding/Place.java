package dev.wizardkit.forms.binding;

import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.core.internal.data.Property;
import jakarta.validation.metadata.ElementDescriptor;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a field is declared.
 *
 * @param name what its description is named
 * @param path its path
 * @param inAnyRow whether it stands for all rows of a list, though its path names the first
 * @param owners the types of the objects that hold it, outermost first
 * @param constraints null if it has none
 */
record Place(
    String name,
    String path,
    boolean inAnyRow,
    Type type,
    List<Class<?>> owners,
    @Nullable ElementDescriptor constraints) {

  Place child(Class<?> owner, Property property, StepConstraints all) {
    List<Class<?>> deeper = new ArrayList<>(owners);
    deeper.add(owner);
    return new Place(
        property.name(),
        FieldPath.child(path, property.name()),
        inAnyRow,
        property.type(),
        deeper,
        all.ofProperty(owner, property.name()));
  }

  Place row(Type element, String rowPath, boolean any) {
    return new Place("", rowPath, any, element, owners, StepConstraints.ofElements(constraints));
  }

  boolean isRow() {
    return name.isEmpty();
  }

  boolean isInRow() {
    return path.indexOf('[') >= 0;
  }

  String property() {
    return FieldPath.last(FieldPath.withoutIndexes(path));
  }

  /** The bundle keys, most specific first: {@code home.street}, then {@code Address.street}. */
  List<String> keys() {
    String suffix = isRow() ? ".row" : "";
    String byType = owners.get(owners.size() - 1).getSimpleName() + "." + property();
    return List.of(FieldPath.withoutIndexes(path) + suffix, byType + suffix);
  }
}
