package dev.wizardkit.forms.binding.internal.describe;

import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.core.internal.data.Property;
import dev.wizardkit.core.internal.data.Types;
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
 * @param keys the bundle keys, most specific first: {@code home.street}, then {@code
 *     Address.street}
 */
public record FieldDeclaration(
    String name,
    String path,
    boolean inAnyRow,
    Type type,
    List<Class<?>> owners,
    @Nullable ElementDescriptor constraints,
    List<String> keys) {
  public FieldDeclaration(
      String name,
      String path,
      boolean inAnyRow,
      Type type,
      List<Class<?>> owners,
      @Nullable ElementDescriptor constraints) {
    this(name, path, inAnyRow, type, owners, constraints, keys(path, name.isEmpty(), owners));
  }

  public FieldDeclaration child(
      Class<?> owner, Property property, @Nullable ElementDescriptor its) {
    List<Class<?>> deeper = new ArrayList<>(owners);
    deeper.add(owner);
    return new FieldDeclaration(
        property.name(),
        FieldPath.child(path, property.name()),
        inAnyRow,
        property.type(),
        deeper,
        its);
  }

  public FieldDeclaration entry(String key, Type value, @Nullable ElementDescriptor its) {
    return new FieldDeclaration(key, FieldPath.child(path, key), inAnyRow, value, owners, its);
  }

  /** What an optional holds, in its place. */
  public FieldDeclaration unwrapped(@Nullable ElementDescriptor its) {
    return new FieldDeclaration(name, path, inAnyRow, Types.unwrap(type), owners, its);
  }

  /**
   * Whether a part of this type would lead back to an object that holds it, as a line's order does.
   */
  public boolean leadsBack(Class<?> owner, Type part) {
    Class<?> declared = Types.declaredClass(Types.unwrap(part));
    Class<?> held =
        Types.isCollection(declared)
            ? Types.declaredClass(Types.contentOf(Types.unwrap(part)))
            : declared;
    return Types.isMutable(held)
        && (held == owner ? held == declared : owners.stream().anyMatch(held::isAssignableFrom));
  }

  public FieldDeclaration row(
      Type element, String rowPath, boolean any, @Nullable ElementDescriptor its) {
    return new FieldDeclaration("", rowPath, any, element, owners, its);
  }

  public boolean isRow() {
    return name.isEmpty();
  }

  public boolean isInRow() {
    return path.indexOf('[') >= 0;
  }

  public String property() {
    return FieldPath.last(FieldPath.withoutIndexes(path));
  }

  private static List<String> keys(String path, boolean isRow, List<Class<?>> owners) {
    String plain = FieldPath.withoutIndexes(path);
    String byType = owners.get(owners.size() - 1).getSimpleName() + "." + FieldPath.last(plain);
    return isRow ? List.of(plain + ".row", byType + ".row") : List.of(plain, byType);
  }
}
