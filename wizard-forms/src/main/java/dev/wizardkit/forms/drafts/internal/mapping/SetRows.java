package dev.wizardkit.forms.drafts.internal.mapping;

import dev.wizardkit.core.internal.data.Containers;
import dev.wizardkit.core.internal.data.Values;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.deser.std.DelegatingDeserializer;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.ValueSerializerModifier;
import tools.jackson.databind.ser.std.DelegatingSerializer;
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
                    ? new Writer(standard)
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
                return type.hasRawClass(Collecting.class) ? new Reader(standard) : standard;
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

  private static final class Writer extends DelegatingSerializer {
    Writer(ValueSerializer<?> standard) {
      super(standard);
    }

    @Override
    protected ValueSerializer<Object> newDelegatingInstance(ValueSerializer<?> standard) {
      return new Writer(standard);
    }

    @Override
    public void serialize(Object set, JsonGenerator out, SerializationContext context) {
      super.serialize(Values.elements(set), out, context);
    }
  }

  private static final class Reader extends DelegatingDeserializer {
    Reader(ValueDeserializer<?> standard) {
      super(standard);
    }

    @Override
    protected ValueDeserializer<?> newDelegatingInstance(ValueDeserializer<?> standard) {
      return new Reader(standard);
    }

    @Override
    public Object deserialize(JsonParser in, DeserializationContext context) {
      Object read = super.deserialize(in, context);
      return read instanceof Collecting<?> set
          ? Containers.collect(Set.class, Object.class, set.rows)
          : read;
    }
  }
}
