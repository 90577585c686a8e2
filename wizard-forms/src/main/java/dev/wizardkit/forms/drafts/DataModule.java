package dev.wizardkit.forms.drafts;

import dev.wizardkit.forms.binding.Upload;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.BeanPropertyWriter;
import tools.jackson.databind.ser.ValueSerializerModifier;
import tools.jackson.databind.type.CollectionType;
import tools.jackson.databind.type.MapType;

/** What any mapper needs for drafts: exact untyped values, ordered sets and a note of uploads. */
final class DataModule {
  /** A writer's attribute that collects the uploads in the data. */
  record SeenUploads(Map<String, Upload> byId) {}

  private DataModule() {}

  static SimpleModule uploadsOnly() {
    return new SimpleModule("wizardkit-drafts")
        .addSerializer(Upload.class, serializer(DataModule::writeUpload));
  }

  static JacksonModule create(UntypedValues untyped) {
    return uploadsOnly()
        .addAbstractTypeMapping(Set.class, LinkedHashSet.class)
        .addDeserializer(Upload.class, deserializer(DataModule::readUpload))
        .addDeserializer(Object.class, deserializer(untyped::read))
        .setSerializerModifier(new UntypedPlaces(untyped));
  }

  private static void writeUpload(Upload upload, JsonGenerator out, SerializationContext context) {
    if (context.getAttribute(SeenUploads.class) instanceof SeenUploads seen) {
      seen.byId().put(upload.id(), upload);
    }
    out.writeStartObject()
        .writeStringProperty("id", upload.id())
        .writeStringProperty("fileName", upload.fileName())
        .writeStringProperty("contentType", upload.contentType())
        .writeNumberProperty("size", upload.size())
        .writeEndObject();
  }

  private static Upload readUpload(JsonParser in, DeserializationContext context) {
    JsonNode upload = context.readTree(in);
    return new Upload(
        upload.path("id").stringValue(),
        upload.path("fileName").stringValue(),
        upload.path("contentType").stringValue(),
        upload.path("size").longValue());
  }

  /** Finds where {@code Object} is declared. Jackson would write there by the run-time class. */
  private static final class UntypedPlaces extends ValueSerializerModifier {
    private final transient UntypedValues untyped;

    UntypedPlaces(UntypedValues untyped) {
      this.untyped = untyped;
    }

    @Override
    public List<BeanPropertyWriter> changeProperties(
        SerializationConfig config, BeanDescription.Supplier bean, List<BeanPropertyWriter> all) {
      for (BeanPropertyWriter property : all) {
        if (property.getType().isJavaLangObject() && !property.hasSerializer()) {
          property.assignSerializer(serializer(untyped::write));
        }
      }
      return all;
    }

    @Override
    public ValueSerializer<?> modifyMapSerializer(
        SerializationConfig config,
        MapType type,
        BeanDescription.Supplier bean,
        ValueSerializer<?> standard) {
      return holdsObjects(type)
          ? DataModule.<Map<?, ?>>serializer(untyped::writeMembers)
          : standard;
    }

    @Override
    public ValueSerializer<?> modifyCollectionSerializer(
        SerializationConfig config,
        CollectionType type,
        BeanDescription.Supplier bean,
        ValueSerializer<?> standard) {
      return holdsObjects(type)
          ? DataModule.<Collection<?>>serializer(untyped::writeElements)
          : standard;
    }

    private static boolean holdsObjects(JavaType container) {
      return container.getContentType().isJavaLangObject();
    }
  }

  private interface Writing<V> {
    void write(V value, JsonGenerator out, SerializationContext context);
  }

  private interface Reading<V> {
    @Nullable V read(JsonParser in, DeserializationContext context);
  }

  private static <V> ValueSerializer<V> serializer(Writing<V> writing) {
    return new ValueSerializer<>() {
      @Override
      public void serialize(V value, JsonGenerator out, SerializationContext context) {
        writing.write(value, out, context);
      }
    };
  }

  private static <V> ValueDeserializer<V> deserializer(Reading<V> reading) {
    return new ValueDeserializer<>() {
      @Override
      public @Nullable V deserialize(JsonParser in, DeserializationContext context) {
        return reading.read(in, context);
      }
    };
  }
}
