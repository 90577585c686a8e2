package dev.wizardkit.forms.drafts.internal.mapping;

import static dev.wizardkit.forms.drafts.internal.mapping.JacksonAdapters.deserializer;
import static dev.wizardkit.forms.drafts.internal.mapping.JacksonAdapters.serializer;

import dev.wizardkit.forms.binding.Upload;
import dev.wizardkit.forms.drafts.internal.mapping.JacksonAdapters.Reading;
import java.io.File;
import java.nio.file.Path;
import java.time.Month;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.BeanPropertyWriter;
import tools.jackson.databind.ser.ValueSerializerModifier;
import tools.jackson.databind.ser.std.ToStringSerializer;
import tools.jackson.databind.type.ArrayType;
import tools.jackson.databind.type.CollectionType;
import tools.jackson.databind.type.MapType;

/** What any mapper needs for drafts: exact untyped values, ordered sets and a note of uploads. */
public final class DataModule {
  /** A writer's attribute that collects the uploads in the data. */
  public record SeenUploads(Map<String, Upload> byId) {}

  private DataModule() {}

  static JacksonModule create(UntypedValues untyped) {
    SimpleModule module =
        new SimpleModule("wizardkit-drafts")
            .addSerializer(Upload.class, serializer(DataModule::writeUpload))
            .addDeserializer(Upload.class, deserializer(DataModule::readUpload))
            .addKeySerializer(String.class, serializer(DataModule::writeKey))
            // Jackson would write a number, whose base has changed between its releases.
            .addSerializer(Month.class, ToStringSerializer.instance)
            // Jackson would make a relative path absolute.
            .addSerializer(Path.class, ToStringSerializer.instance)
            .addSerializer(File.class, ToStringSerializer.instance)
            .addDeserializer(
                Path.class,
                deserializer((in, context) -> Path.of(context.readValue(in, String.class))))
            .setSerializerModifier(new UntypedPlaces(untyped));
    untyped.openTypes().forEach(type -> readTagged(module, type, untyped));
    return module;
  }

  private static <V> void readTagged(SimpleModule module, Class<V> type, UntypedValues untyped) {
    Reading<V> reading =
        (in, context) -> {
          Object value = untyped.read(in, context);
          return value == null || type.isInstance(value)
              ? type.cast(value)
              : context.reportInputMismatch(type, "Its tag names another type");
        };
    module.addDeserializer(type, deserializer(reading));
  }

  /** Jackson writes half a surrogate pair in a name, but does not read it. */
  private static void writeKey(String key, JsonGenerator out, SerializationContext context) {
    if (key.codePoints().anyMatch(c -> Character.getType(c) == Character.SURROGATE)) {
      throw new FormatException("a map's key holds half of a surrogate pair");
    }
    out.writeName(key);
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

  /** Finds where an open type is declared. Jackson would write there by the run-time class. */
  private static final class UntypedPlaces extends ValueSerializerModifier {
    private final transient UntypedValues untyped;

    UntypedPlaces(UntypedValues untyped) {
      this.untyped = untyped;
    }

    @Override
    public List<BeanPropertyWriter> changeProperties(
        SerializationConfig config, BeanDescription.Supplier bean, List<BeanPropertyWriter> all) {
      for (BeanPropertyWriter property : all) {
        JavaType type = property.getType();
        if (property.hasSerializer()) {
          continue;
        }
        if (isOpen(type)) {
          property.assignSerializer(serializer(untyped::write));
        } else if (type.hasRawClass(Optional.class) && isOpen(type.containedTypeOrUnknown(0))) {
          property.assignSerializer(
              serializer(
                  (value, out, context) ->
                      untyped.write(((Optional<?>) value).orElse(null), out, context)));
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
      return isOpen(type.getContentType())
          ? JacksonAdapters.<Map<?, ?>>serializer(untyped::writeMembers)
          : standard;
    }

    @Override
    public ValueSerializer<?> modifyCollectionSerializer(
        SerializationConfig config,
        CollectionType type,
        BeanDescription.Supplier bean,
        ValueSerializer<?> standard) {
      return isOpen(type.getContentType())
          ? JacksonAdapters.<Collection<?>>serializer(untyped::writeElements)
          : standard;
    }

    @Override
    public ValueSerializer<?> modifyArraySerializer(
        SerializationConfig config,
        ArrayType type,
        BeanDescription.Supplier bean,
        ValueSerializer<?> standard) {
      return isOpen(type.getContentType())
          ? JacksonAdapters.<Object[]>serializer(
              (array, out, context) -> untyped.writeElements(Arrays.asList(array), out, context))
          : standard;
    }

    private boolean isOpen(JavaType type) {
      return untyped.openTypes().contains(type.getRawClass());
    }
  }
}
