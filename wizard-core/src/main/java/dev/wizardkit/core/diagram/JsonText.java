package dev.wizardkit.core.diagram;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes maps, lists, strings and booleans as indented JSON. */
final class JsonText {
  /** With what could end a script element or a line of JavaScript, so that it can be embedded. */
  private static final Pattern SPECIAL = Pattern.compile("[\"\\\\<\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}]");

  private JsonText() {}

  static String of(Object value) {
    return write(value, "\n") + "\n";
  }

  private static String write(Object value, String newLine) {
    String inner = newLine + "  ";
    if (value instanceof Map<?, ?> map) {
      Stream<String> members =
          map.entrySet().stream()
              .map(entry -> write(entry.getKey(), inner) + ": " + write(entry.getValue(), inner));
      return members.collect(joining("," + inner, "{" + inner, newLine + "}"));
    } else if (value instanceof List<?> list) {
      Stream<String> elements = list.stream().map(element -> write(element, inner));
      return list.isEmpty()
          ? "[]"
          : elements.collect(joining("," + inner, "[" + inner, newLine + "]"));
    } else if (value instanceof String text) {
      return '"' + SPECIAL.matcher(text).replaceAll(c -> escape(c.group().charAt(0))) + '"';
    }
    return value.toString();
  }

  private static String escape(char character) {
    return Matcher.quoteReplacement(
        switch (character) {
          case '"', '\\' -> "\\" + character;
          case '\n' -> "\\n";
          default -> "\\u%04x".formatted((int) character);
        });
  }
}
