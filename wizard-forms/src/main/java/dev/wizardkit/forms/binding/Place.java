package dev.wizardkit.forms.binding;

import dev.wizardkit.forms.internal.Paths;
import dev.wizardkit.forms.internal.Property;
import jakarta.validation.metadata.ElementDescriptor;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a field is declared.
 *
 * @param name what its description is named
 * @param path its path, within a list that of the first row
 * @param owners the types of the objects that hold it, outermost first
 * @param constraints null if it has none
 */
record Place(
    String name,
    String path,
    Type type,
    List<Class<?>> owners,
    @Nullable ElementDescriptor constraints) {

  Place child(Class<?> owner, Property property, StepConstraints all) {
    List<Class<?>> deeper = new ArrayList<>(owners);
    deeper.add(owner);
    return new Place(
        property.name(),
        Paths.child(path, property.name()),
        property.type(),
        deeper,
        all.ofProperty(owner, property.name()));
  }

  Place row(Type element) {
    return new Place(
        "", Paths.row(path, 0), element, owners, StepConstraints.ofElements(constraints));
  }

  boolean isRow() {
    return name.isEmpty();
  }

  boolean isInRow() {
    return path.indexOf('[') >= 0;
  }

  String property() {
    return Paths.last(Paths.withoutIndexes(path));
  }

  /** The bundle keys, most specific first: {@code home.street}, then {@code Address.street}. */
  List<String> keys() {
    String suffix = isRow() ? ".row" : "";
    String byType = owners.get(owners.size() - 1).getSimpleName() + "." + property();
    return List.of(Paths.withoutIndexes(path) + suffix, byType + suffix);
  }
}
