package dev.wizardkit.core.internal.data;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Calendar;
import java.util.Collection;
import java.util.Collections;
import java.util.Currency;
import java.util.Date;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Derives a key from values: the same for the same values, in any JVM. */
public final class Digest {
  private final Set<Object> entered = Collections.newSetFromMap(new IdentityHashMap<>());

  private Digest() {}

  /** The first half of a SHA-256 hash, written as a UUID. */
  public static String of(List<?> values) {
    try {
      byte[] text = new Digest().describe(values).getBytes(StandardCharsets.UTF_8);
      ByteBuffer hash = ByteBuffer.wrap(MessageDigest.getInstance("SHA-256").digest(text));
      return new UUID(hash.getLong(), hash.getLong()).toString();
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JDK has SHA-256", e);
    }
  }

  /** As {@link #of}, for one value. An object without properties is told apart by its fields. */
  public static String ofContent(Object value) {
    Class<?> type = value.getClass();
    List<Field> fields = Shape.find(type) == null ? Members.state(type) : List.of();
    return of(
        fields.isEmpty()
            ? List.of(value)
            : fields.stream().map(field -> Members.read(field, value)).toList());
  }

  private String describe(@Nullable Object value) {
    if (value == null || !entered.add(value)) {
      return "-";
    }
    String description = describeContent(value);
    entered.remove(value);
    return description;
  }

  private String describeContent(Object value) {
    if (value instanceof Set<?> set) {
      return group(set.stream().map(this::describe).sorted());
    } else if (value instanceof Collection<?> collection) {
      return group(collection.stream().map(this::describe));
    } else if (value instanceof Map<?, ?> map) {
      return group(
          map.entrySet().stream().map(e -> describe(e.getKey()) + describe(e.getValue())).sorted());
    } else if (value instanceof Optional<?> optional) {
      return describe(optional.orElse(null));
    } else if (value.getClass().isArray()) {
      return group(
          IntStream.range(0, Array.getLength(value)).mapToObj(i -> describe(Array.get(value, i))));
    }
    Shape shape = Shape.find(value.getClass());
    if (shape != null && !isToldByText(value, shape)) {
      return group(shape.compared().stream().map(property -> describe(property.get(value))));
    }
    String text = text(value);
    return text.length() + ":" + text;
  }

  /**
   * A value class goes by its text if that leaves nothing out, so its key is as it has always been.
   */
  private static boolean isToldByText(Object value, Shape shape) {
    return shape instanceof ClassShape plain
        && !plain.isJavaBean
        && Members.overrides(shape.type, "toString")
        && !Instances.reachesItself(shape.type)
        && shape.compared().stream()
            .map(property -> property.get(value))
            .allMatch(
                part ->
                    part == null
                        || ((Values.isScalar(part)
                                || part instanceof Comparable
                                || part instanceof Currency)
                            && value.toString().contains(part.toString())));
  }

  @SuppressWarnings("JavaUtilDate") // Date.toString depends on the JVM's time zone.
  private static String text(Object value) {
    if (value instanceof Date date) {
      return Long.toString(date.getTime());
    } else if (value instanceof Calendar calendar) {
      return Long.toString(calendar.getTimeInMillis());
    } else if (value instanceof BigDecimal number) {
      // A whole number keeps its plain form, and a huge exponent is not spelled out.
      BigDecimal shortest = number.stripTrailingZeros();
      return shortest.scale() < 0 && shortest.scale() > -100
          ? shortest.toPlainString()
          : shortest.toString();
    }
    return value instanceof Enum<?> constant ? constant.name() : value.toString();
  }

  private static String group(Stream<String> parts) {
    return parts.collect(Collectors.joining(",", "(", ")"));
  }
}
