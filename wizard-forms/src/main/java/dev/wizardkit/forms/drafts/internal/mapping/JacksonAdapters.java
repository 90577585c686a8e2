package dev.wizardkit.forms.drafts.internal.mapping;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.deser.std.DelegatingDeserializer;
import tools.jackson.databind.ser.std.DelegatingSerializer;

/** Makes Jackson's serializers and deserializers from functions, alone or around its own. */
final class JacksonAdapters {
  private JacksonAdapters() {}

  interface Writing<V> {
    void write(V value, JsonGenerator out, SerializationContext context);
  }

  interface Reading<V> {
    @Nullable V read(JsonParser in, DeserializationContext context);
  }

  static <V> ValueSerializer<V> serializer(Writing<V> writing) {
    return new ValueSerializer<>() {
      @Override
      public void serialize(V value, JsonGenerator out, SerializationContext context) {
        writing.write(value, out, context);
      }
    };
  }

  static <V> ValueDeserializer<V> deserializer(Reading<V> reading) {
    return new ValueDeserializer<>() {
      @Override
      public @Nullable V deserialize(JsonParser in, DeserializationContext context) {
        return reading.read(in, context);
      }
    };
  }

  static ValueSerializer<Object> writeAround(
      ValueSerializer<?> standard, UnaryOperator<Writing<Object>> around) {
    return new DelegatingSerializer(standard) {
      @Override
      protected ValueSerializer<Object> newDelegatingInstance(ValueSerializer<?> derived) {
        return writeAround(derived, around);
      }

      @Override
      public void serialize(Object value, JsonGenerator out, SerializationContext context) {
        around.apply(super::serialize).write(value, out, context);
      }
    };
  }

  static ValueDeserializer<Object> readAround(
      ValueDeserializer<?> standard, UnaryOperator<Reading<Object>> around) {
    return new DelegatingDeserializer(standard) {
      @Override
      protected ValueDeserializer<?> newDelegatingInstance(ValueDeserializer<?> derived) {
        return readAround(derived, around);
      }

      @Override
      public @Nullable Object deserialize(JsonParser in, DeserializationContext context) {
        return around.apply(super::deserialize).read(in, context);
      }
    };
  }
}
