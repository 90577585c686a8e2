package dev.wizardkit.forms.drafts.internal.mapping;

import dev.wizardkit.core.internal.data.Members;
import dev.wizardkit.core.internal.data.Property;
import dev.wizardkit.core.internal.data.Types;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.introspect.AccessorNamingStrategy;
import tools.jackson.databind.introspect.AnnotatedClass;
import tools.jackson.databind.introspect.AnnotatedField;
import tools.jackson.databind.introspect.AnnotatedMethod;

/**
 * Has a record stored by its components and a bean by its fields. Jackson would go through getters
 * and setters, which may format a value, clear another, or be missing.
 */
final class StoredMembers extends AccessorNamingStrategy.Provider {
  @Override
  public AccessorNamingStrategy forRecord(MapperConfig<?> config, AnnotatedClass type) {
    return new Accessors(
        Types.propertiesOf(type.getRawType()).stream().map(Property::name).toList(), true);
  }

  /** Jackson never reads a transient field, but one with a getter and a setter may be an answer. */
  @Override
  public AccessorNamingStrategy forPOJO(MapperConfig<?> config, AnnotatedClass type) {
    List<String> names =
        Members.fields(type.getRawType()).stream()
            .filter(field -> Modifier.isTransient(field.getModifiers()))
            .map(Field::getName)
            .toList();
    return new Accessors(names, false);
  }

  @Override
  public AccessorNamingStrategy forBuilder(
      MapperConfig<?> config, AnnotatedClass builder, BeanDescription built) {
    return forPOJO(config, builder);
  }

  /** Recognises the accessors of the given properties, and no others. */
  private static final class Accessors extends AccessorNamingStrategy {
    private final List<String> properties;
    private final boolean ofRecord;

    Accessors(List<String> properties, boolean ofRecord) {
      this.properties = properties;
      this.ofRecord = ofRecord;
    }

    @Override
    public @Nullable String findNameForRegularGetter(AnnotatedMethod method, String name) {
      return ofRecord && properties.contains(name) ? name : after("get", name);
    }

    @Override
    public @Nullable String findNameForIsGetter(AnnotatedMethod method, String name) {
      return after("is", name);
    }

    @Override
    public @Nullable String findNameForMutator(AnnotatedMethod method, String name) {
      return after("set", name);
    }

    @Override
    public @Nullable String modifyFieldName(AnnotatedField field, String name) {
      return Members.isState(field.getAnnotated()) ? name : null;
    }

    private @Nullable String after(String prefix, String method) {
      return properties.stream()
          .filter(property -> !ofRecord && method.equalsIgnoreCase(prefix + property))
          .findFirst()
          .orElse(null);
    }
  }
}
