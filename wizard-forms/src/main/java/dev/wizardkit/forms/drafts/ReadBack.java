package dev.wizardkit.forms.drafts;

import java.util.concurrent.atomic.AtomicInteger;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.ser.ValueSerializerModifier;

/**
 * Jackson writes types that it cannot read, such as an interface or a class without a usable
 * constructor. So that no such draft is acknowledged, a document is read back whenever the mapper
 * has met a new type, and every time once that has failed.
 */
final class ReadBack extends ValueSerializerModifier {
  private final AtomicInteger typesMet = new AtomicInteger();
  private volatile int typesChecked;
  private volatile boolean hasFailed;

  @Override
  public ValueSerializer<?> modifySerializer(
      SerializationConfig config, BeanDescription.Supplier type, ValueSerializer<?> serializer) {
    typesMet.incrementAndGet();
    return serializer;
  }

  void check(Runnable read) {
    int met = typesMet.get();
    if (hasFailed || met != typesChecked) {
      try {
        read.run();
      } catch (RuntimeException e) {
        hasFailed = true;
        throw e;
      }
      typesChecked = met;
    }
  }
}
