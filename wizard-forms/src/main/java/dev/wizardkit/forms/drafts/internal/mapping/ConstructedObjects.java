package dev.wizardkit.forms.drafts.internal.mapping;

import dev.wizardkit.core.internal.data.Instances;
import dev.wizardkit.core.internal.data.Members;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.introspect.AnnotatedField;
import tools.jackson.databind.module.SimpleDeserializers;
import tools.jackson.databind.module.SimpleModule;

/**
 * Reads an object whose class has no constructor without arguments, by its fields as it was
 * written.
 */
final class ConstructedObjects extends SimpleDeserializers {
  static JacksonModule module() {
    return new SimpleModule("wizardkit-constructed-objects")
        .setDeserializers(new ConstructedObjects());
  }

  @Override
  public @Nullable ValueDeserializer<?> findBeanDeserializer(
      JavaType type, DeserializationConfig config, BeanDescription.Supplier bean) {
    if (!Instances.needsArguments(type.getRawClass())) {
      return null;
    }
    Map<String, AnnotatedField> fields = new HashMap<>();
    for (AnnotatedField field : bean.getClassInfo().fields()) {
      if (Members.isState(field.getAnnotated()) && field.getAnnotated().trySetAccessible()) {
        fields.put(field.getName(), field);
      }
    }
    return new ValueDeserializer<Object>() {
      @Override
      public Object deserialize(JsonParser in, DeserializationContext context) {
        return read(type.getRawClass(), fields, in, context);
      }

      @Override
      public boolean isCachable() {
        return true;
      }
    };
  }

  private static Object read(
      Class<?> type,
      Map<String, AnnotatedField> fields,
      JsonParser in,
      DeserializationContext context) {
    if (!in.hasToken(JsonToken.START_OBJECT)) {
      return context.handleUnexpectedToken(type, in);
    }
    Map<Field, @Nullable Object> state = new HashMap<>();
    for (String name = in.nextName(); name != null; name = in.nextName()) {
      AnnotatedField field = fields.get(name);
      in.nextToken();
      if (field == null) {
        context.handleUnknownProperty(in, null, type, name);
        continue;
      }
      ValueDeserializer<Object> reader = context.findRootValueDeserializer(field.getType());
      try {
        state.put(
            field.getAnnotated(),
            in.hasToken(JsonToken.VALUE_NULL)
                ? reader.getNullValue(context)
                : reader.deserialize(in, context));
      } catch (JacksonException e) {
        throw e.prependPath(type, name);
      }
    }
    return Instances.restore(type, state);
  }
}
