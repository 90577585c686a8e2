package dev.wizardkit.forms.drafts.internal.mapping;

import static dev.wizardkit.forms.drafts.internal.mapping.JacksonAdapters.readAround;
import static dev.wizardkit.forms.drafts.internal.mapping.JacksonAdapters.writeAround;

import dev.wizardkit.core.internal.data.Instances;
import dev.wizardkit.core.internal.data.Members;
import dev.wizardkit.forms.drafts.internal.mapping.JacksonAdapters.Reading;
import dev.wizardkit.forms.drafts.internal.mapping.JacksonAdapters.Writing;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.ValueSerializerModifier;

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
                return canBeHolder(bean.getBeanClass())
                    ? writeAround(standard, HolderReferences::writing)
                    : standard;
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
                    ? readAround(standard, whole -> reading(whole, bean.getBeanClass()))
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

  @SuppressWarnings("ReferenceEquality") // An equal object is written in full.
  private static Writing<Object> writing(Writing<Object> whole) {
    return (value, out, context) -> {
      if (holder(out.streamWriteContext(), value.getClass()) == value) {
        out.writeString(MARK);
      } else {
        whole.write(value, out, context);
      }
    };
  }

  private static Reading<Object> reading(Reading<Object> whole, Class<?> type) {
    return (in, context) -> {
      if (!in.hasToken(JsonToken.VALUE_STRING) || !MARK.equals(in.getString())) {
        return whole.read(in, context);
      }
      Object holder = holder(in.streamReadContext(), type);
      return holder != null ? holder : context.reportInputMismatch(type, "Nothing holds it");
    };
  }
}
