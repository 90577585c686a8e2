package dev.wizardkit.forms.drafts.internal.mapping;

import static dev.wizardkit.forms.drafts.internal.mapping.JacksonAdapters.readAround;
import static dev.wizardkit.forms.drafts.internal.mapping.JacksonAdapters.writeAround;

import dev.wizardkit.core.internal.data.Containers;
import dev.wizardkit.core.internal.data.Values;
import dev.wizardkit.forms.drafts.internal.mapping.JacksonAdapters.Reading;
import dev.wizardkit.forms.drafts.internal.mapping.JacksonAdapters.Writing;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.ValueSerializerModifier;
import tools.jackson.databind.type.CollectionType;

/** Keeps each row of a set, though some may be equal until they are filled in. */
final class SetRows {
  private SetRows() {}

  static JacksonModule module() {
    return new SimpleModule("wizardkit-set-rows")
        .addAbstractTypeMapping(Set.class, Collecting.class)
        .setSerializerModifier(
            new ValueSerializerModifier() {
              @Override
              public ValueSerializer<?> modifyCollectionSerializer(
                  SerializationConfig config,
                  CollectionType type,
                  BeanDescription.Supplier bean,
                  ValueSerializer<?> standard) {
                return Containers.keepsEqualRows(type.getRawClass())
                    ? writeAround(standard, SetRows::withEveryRow)
                    : standard;
              }
            })
        .setDeserializerModifier(
            new ValueDeserializerModifier() {
              @Override
              public ValueDeserializer<?> modifyCollectionDeserializer(
                  DeserializationConfig config,
                  CollectionType type,
                  BeanDescription.Supplier bean,
                  ValueDeserializer<?> standard) {
                return type.hasRawClass(Collecting.class)
                    ? readAround(standard, SetRows::keepingEveryRow)
                    : standard;
              }
            });
  }

  /** Notes all that Jackson adds. */
  static final class Collecting<E> extends LinkedHashSet<E> {
    private final transient List<E> rows = new ArrayList<>();

    @Override
    public boolean add(E row) {
      rows.add(row);
      return super.add(row);
    }
  }

  private static Writing<Object> withEveryRow(Writing<Object> standard) {
    return (set, out, context) -> standard.write(Values.elements(set), out, context);
  }

  private static Reading<Object> keepingEveryRow(Reading<Object> standard) {
    return (in, context) -> {
      Object read = standard.read(in, context);
      return read instanceof Collecting<?> set
          ? Containers.collect(Set.class, Object.class, set.rows)
          : read;
    };
  }
}
