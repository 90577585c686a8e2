package dev.wizardkit.forms.drafts.internal.format;

import dev.wizardkit.forms.drafts.internal.mapping.FormatException;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Reads the value that a parser stands on, and names its place if it is of the wrong kind. */
final class TokenReader {
  final JsonParser parser;
  private Instant lastTime = Instant.EPOCH;

  TokenReader(JsonParser parser) {
    this.parser = parser;
  }

  /** The first member of the object that starts here; see {@link #nextMember()}. */
  @Nullable String firstMember() {
    expect(JsonToken.START_OBJECT, "an object");
    return nextMember();
  }

  /** Moves to the value of the next member that is not null, and gives its name. */
  @Nullable String nextMember() {
    String name = parser.nextName();
    while (name != null && parser.nextToken() == JsonToken.VALUE_NULL) {
      name = parser.nextName();
    }
    return name;
  }

  <V> Map<String, V> map(Supplier<V> value) {
    Map<String, V> map = new LinkedHashMap<>();
    for (String name = firstMember(); name != null; name = nextMember()) {
      map.put(name, value.get());
    }
    return map;
  }

  <V> List<V> list(Supplier<V> element) {
    expect(JsonToken.START_ARRAY, "an array");
    List<V> list = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      list.add(element.get());
    }
    return list;
  }

  List<String> texts() {
    return list(this::text);
  }

  String text() {
    expect(JsonToken.VALUE_STRING, "text");
    return parser.getString();
  }

  /** Gives the very string that was expected, if the text equals it. */
  String text(String expected) {
    return parser.hasToken(JsonToken.VALUE_STRING) && isText(expected) ? expected : text();
  }

  int integer() {
    if (!parser.hasToken(JsonToken.VALUE_NUMBER_INT) || parser.getStringLength() > 9) {
      throw wrong("a small whole number");
    }
    return parser.getIntValue();
  }

  boolean flag() {
    if (!parser.currentToken().isBoolean()) {
      throw wrong("true or false");
    }
    return parser.getBooleanValue();
  }

  Instant millis() {
    expect(JsonToken.VALUE_NUMBER_INT, "a time in milliseconds");
    // A step is entered when the one before it is left.
    if (parser.getLongValue() != lastTime.toEpochMilli()) {
      lastTime = Instant.ofEpochMilli(parser.getLongValue());
    }
    return lastTime;
  }

  Instant instant() {
    return parsed(Instant::parse, "an ISO time");
  }

  Duration duration() {
    return parsed(Duration::parse, "an ISO duration");
  }

  /** Compares in the parser's buffer: a document has two of these for each step. */
  <E extends Enum<E>> E constant(List<E> constants) {
    expect(JsonToken.VALUE_STRING, "text");
    for (int i = 0; i < constants.size(); i++) {
      if (isText(constants.get(i).name())) {
        return constants.get(i);
      }
    }
    throw wrong("one of " + constants);
  }

  private boolean isText(String text) {
    if (parser.getStringLength() != text.length()) {
      return false;
    }
    char[] buffer = parser.getStringCharacters();
    int offset = parser.getStringOffset();
    for (int i = 0; i < text.length(); i++) {
      if (buffer[offset + i] != text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  void skip() {
    parser.skipChildren();
  }

  /** Called at the end of an object, for a member that it must have had. */
  <V> V required(@Nullable V value, String name) {
    if (value == null) {
      throw new FormatException(place() + " has no \"" + name + "\"");
    }
    return value;
  }

  private <V> V parsed(Function<String, V> parse, String kind) {
    try {
      return parse.apply(text());
    } catch (DateTimeParseException e) {
      throw wrong(kind);
    }
  }

  private void expect(JsonToken token, String kind) {
    if (!parser.hasToken(token)) {
      throw wrong(kind);
    }
  }

  private FormatException wrong(String kind) {
    return new FormatException(place() + " must be " + kind);
  }

  private String place() {
    String pointer = parser.streamReadContext().pathAsPointer().toString();
    return pointer.isEmpty() ? "it" : FormatException.quote(pointer);
  }
}
