package dev.wizardkit.forms.drafts.internal.mapping;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.wizardkit.core.internal.data.Instances;
import dev.wizardkit.core.internal.data.Types;
import dev.wizardkit.core.internal.data.Values;
import dev.wizardkit.forms.binding.Upload;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.SerializationContext;

/**
 * Values whose declared type does not say what they are, as in map data. What JSON cannot tell
 * apart gets a tag, {@code {"$long": 5}}, from a closed list: a document never names a class.
 */
final class UntypedValues {
  private static final String SET = "$set";
  private static final String MAP = "$map";
  private static final Map<String, Class<?>> BUILT_IN =
      Map.ofEntries(
          Map.entry("byte", Byte.class),
          Map.entry("short", Short.class),
          Map.entry("long", Long.class),
          Map.entry("float", Float.class),
          Map.entry("double", Double.class),
          Map.entry("char", Character.class),
          Map.entry("decimal", BigDecimal.class),
          Map.entry("bigInteger", BigInteger.class),
          Map.entry("bytes", byte[].class),
          Map.entry("date", LocalDate.class),
          Map.entry("time", LocalTime.class),
          Map.entry("dateTime", LocalDateTime.class),
          Map.entry("offsetDateTime", OffsetDateTime.class),
          Map.entry("zonedDateTime", ZonedDateTime.class),
          Map.entry("instant", Instant.class),
          Map.entry("year", Year.class),
          Map.entry("yearMonth", YearMonth.class),
          Map.entry("duration", Duration.class),
          Map.entry("period", Period.class),
          Map.entry("uuid", UUID.class),
          Map.entry("uri", URI.class),
          Map.entry("upload", Upload.class));

  private final Map<String, Class<?>> types = new HashMap<>();
  private final Map<Class<?>, String> tags = new HashMap<>();
  private final Set<Class<?>> openTypes =
      new HashSet<>(List.of(Object.class, Number.class, Serializable.class, Comparable.class));

  /** Where a class is named by both, it is written by its registered name and read by either. */
  UntypedValues(Map<String, Class<?>> permitted, Map<String, Class<?>> registered) {
    BUILT_IN.forEach(this::add);
    permitted.forEach(
        (name, type) -> {
          if (!registered.containsKey(name)) {
            add(name, type);
          }
        });
    registered.forEach(this::add);
    // Jackson tags those itself that it is told how to.
    Stream.concat(permitted.values().stream(), registered.values().stream())
        .flatMap(
            type ->
                Types.abstractSupertypes(
                    type, above -> above.isAnnotationPresent(JsonTypeInfo.class)))
        .forEach(openTypes::add);
  }

  /** Names such as {@code Pet.Dog} for the classes that the data's sealed types permit. */
  static Map<String, Class<?>> permittedIn(Class<?> dataType) {
    Map<String, Class<?>> named = new LinkedHashMap<>();
    for (Class<?> type : Instances.reachableFrom(dataType)) {
      Types.permitted(type)
          .forEach(
              each -> named.putIfAbsent(type.getSimpleName() + "." + each.getSimpleName(), each));
    }
    return named;
  }

  static boolean isBuiltIn(Class<?> type) {
    return type == String.class
        || type == Boolean.class
        || type == Integer.class
        || BUILT_IN.containsValue(type);
  }

  /** The declared types whose values are written here. */
  Set<Class<?>> openTypes() {
    return openTypes;
  }

  private void add(String name, Class<?> type) {
    String tag = "$" + name;
    if (tag.equals(SET) || tag.equals(MAP) || types.putIfAbsent(tag, type) != null) {
      throw new IllegalArgumentException("The type name \"" + name + "\" is taken");
    }
    tags.put(type, tag);
  }

  void write(@Nullable Object value, JsonGenerator out, SerializationContext context) {
    if (value == null
        || value instanceof String
        || value instanceof Boolean
        || value instanceof Integer) {
      context.writeValue(out, value);
    } else if (value instanceof List<?> list) {
      writeElements(list, out, context);
    } else if (value instanceof Map<?, ?> map && hasPlainKeys(map)) {
      writeMembers(map, out, context);
    } else {
      out.writeStartObject();
      writeTagged(value, out, context);
      out.writeEndObject();
    }
  }

  void writeElements(Collection<?> elements, JsonGenerator out, SerializationContext context) {
    out.writeStartArray();
    for (Object element : Values.elements(elements)) {
      write(element, out, context);
    }
    out.writeEndArray();
  }

  void writeMembers(Map<?, ?> map, JsonGenerator out, SerializationContext context) {
    out.writeStartObject();
    map.forEach(
        (key, member) -> {
          context.findKeySerializer(key.getClass(), null).serialize(key, out, context);
          write(member, out, context);
        });
    out.writeEndObject();
  }

  private void writeTagged(Object value, JsonGenerator out, SerializationContext context) {
    if (value instanceof Set<?> set) {
      writeElements(set, out.writeName(SET), context);
    } else if (value instanceof Map<?, ?> map) {
      List<@Nullable Object> keysAndValues = new ArrayList<>();
      map.forEach(
          (key, member) -> {
            keysAndValues.add(key);
            keysAndValues.add(member);
          });
      writeElements(keysAndValues, out.writeName(MAP), context);
    } else {
      Class<?> type = value instanceof Enum<?> e ? e.getDeclaringClass() : value.getClass();
      String tag = tags.get(type);
      if (tag == null) {
        throw new FormatException(
            "a "
                + type.getName()
                + " needs a name to be stored there; see DraftFormat.Builder.type");
      }
      context.writeValue(out.writeName(tag), value);
    }
  }

  private static boolean hasPlainKeys(Map<?, ?> map) {
    return map.keySet().stream().allMatch(key -> key instanceof String s && !s.startsWith("$"));
  }

  @Nullable Object read(JsonParser in, DeserializationContext context) {
    return switch (in.currentToken()) {
      case VALUE_NULL -> null;
      case VALUE_STRING -> in.getString();
      case VALUE_TRUE, VALUE_FALSE -> in.getBooleanValue();
      case VALUE_NUMBER_INT -> in.getNumberValue();
      case VALUE_NUMBER_FLOAT -> in.getDecimalValue();
      case START_ARRAY -> readElements(in, context);
      default -> readObject(in, context);
    };
  }

  private List<@Nullable Object> readElements(JsonParser in, DeserializationContext context) {
    if (!in.hasToken(JsonToken.START_ARRAY)) {
      throw new FormatException("a tagged set or map must hold an array");
    }
    List<@Nullable Object> elements = new ArrayList<>();
    while (in.nextToken() != JsonToken.END_ARRAY) {
      elements.add(read(in, context));
    }
    return elements;
  }

  private @Nullable Object readObject(JsonParser in, DeserializationContext context) {
    String name = in.hasToken(JsonToken.START_OBJECT) ? in.nextName() : in.currentName();
    if (name != null && name.startsWith("$")) {
      in.nextToken();
      Object value = readTagged(name, in, context);
      if (in.nextToken() != JsonToken.END_OBJECT) {
        throw new FormatException("a tagged value must have one member");
      }
      return value;
    }
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    for (; name != null; name = in.nextName()) {
      in.nextToken();
      members.put(name, read(in, context));
    }
    return members;
  }

  private @Nullable Object readTagged(String tag, JsonParser in, DeserializationContext context) {
    if (tag.equals(SET)) {
      return new LinkedHashSet<>(readElements(in, context));
    }
    if (tag.equals(MAP)) {
      List<@Nullable Object> keysAndValues = readElements(in, context);
      if (keysAndValues.size() % 2 != 0) {
        throw new FormatException("a tagged map must hold a value for each key");
      }
      Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
      for (int i = 0; i < keysAndValues.size(); i += 2) {
        map.put(keysAndValues.get(i), keysAndValues.get(i + 1));
      }
      return map;
    }
    Class<?> type = types.get(tag);
    if (type == null) {
      throw new FormatException(
          "the type " + FormatException.quote(tag) + " is unknown; see DraftFormat.Builder.type");
    }
    return context.readValue(in, type);
  }
}
