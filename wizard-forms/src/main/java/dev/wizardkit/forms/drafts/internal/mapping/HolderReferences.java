package dev.wizardkit.forms.drafts.internal.mapping;

import dev.wizardkit.core.internal.data.Instances;
import dev.wizardkit.core.internal.data.Members;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.TokenStreamContext;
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

/** Writes a reference to the nearest object of its class around it as {@code "$holder"}. */
final class HolderReferences {
  private static final String MARK = "$holder";

  private HolderReferences() {}

  static JacksonModule module() {
    return new SimpleModule("wizardkit-holder-references")
        .setSerializerModifier(
            new ValueSerializerModifier() {
              @Override
              public ValueSerializer<?> modifySerializer(
                  SerializationConfig config,
                  BeanDescription.Supplier bean,
                  ValueSerializer<?> standard) {
                return canBeHolder(bean.getBeanClass()) ? new Writer(standard) : standard;
              }
            })
        .setDeserializerModifier(
            new ValueDeserializerModifier() {
              @Override
              public ValueDeserializer<?> modifyDeserializer(
                  DeserializationConfig config,
                  BeanDescription.Supplier bean,
                  ValueDeserializer<?> standard) {
                return canBeHolder(bean.getBeanClass())
                    ? new Reader(standard, bean.getBeanClass())
                    : standard;
              }
            });
  }

  /** A holder must exist before its parts are read. */
  private static boolean canBeHolder(Class<?> type) {
    return !Members.isJdk(type)
        && Instances.reachesItself(type)
        && Instances.defaultConstructor(type) != null
        && !type.isRecord();
  }

  /** Starts above the object that has the reference, which may be of the same class. */
  private static @Nullable Object holder(TokenStreamContext here, Class<?> type) {
    for (TokenStreamContext at = here.getParent(); at != null; at = at.getParent()) {
      if (at.inObject() && type.isInstance(at.currentValue())) {
        return at.currentValue();
      }
    }
    return null;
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
    @SuppressWarnings("ReferenceEquality") // An equal object is written in full.
    public void serialize(Object value, JsonGenerator out, SerializationContext context) {
      if (holder(out.streamWriteContext(), value.getClass()) == value) {
        out.writeString(MARK);
      } else {
        super.serialize(value, out, context);
      }
    }
  }

  private static final class Reader extends DelegatingDeserializer {
    private final Class<?> type;

    Reader(ValueDeserializer<?> standard, Class<?> type) {
      super(standard);
      this.type = type;
    }

    @Override
    protected ValueDeserializer<?> newDelegatingInstance(ValueDeserializer<?> standard) {
      return new Reader(standard, type);
    }

    @Override
    public Object deserialize(JsonParser in, DeserializationContext context) {
      if (!in.hasToken(JsonToken.VALUE_STRING) || !MARK.equals(in.getString())) {
        return super.deserialize(in, context);
      }
      Object holder = holder(in.streamReadContext(), type);
      return holder != null ? holder : context.reportInputMismatch(type, "Nothing holds it");
    }
  }
}
