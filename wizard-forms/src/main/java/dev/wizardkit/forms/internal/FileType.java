package dev.wizardkit.forms.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A common type of file, from {@code file-types.txt}.
 *
 * @param signature matches the first bytes, read as ISO-8859-1; null for a kind of text
 */
record FileType(
    String name, List<String> extensions, List<String> aliases, @Nullable Pattern signature) {
  private static final List<FileType> ALL = load();
  private static final Pattern CONTROL = Pattern.compile("[\\x00-\\x08\\x0E-\\x19\\x1C-\\x1F]");

  static Optional<FileType> named(String mediaType) {
    return ALL.stream()
        .filter(type -> type.name.equals(mediaType) || type.aliases.contains(mediaType))
        .findFirst();
  }

  static Optional<FileType> ofFileName(String fileName) {
    int dot = fileName.lastIndexOf('.');
    String extension = dot < 0 ? "" : fileName.substring(dot + 1).strip().toLowerCase(Locale.ROOT);
    return ALL.stream().filter(type -> type.extensions.contains(extension)).findFirst();
  }

  /** There are several for a container, such as ZIP. */
  static List<FileType> startingWith(String head) {
    return ALL.stream()
        .filter(type -> type.signature != null && type.signature.matcher(head).lookingAt())
        .toList();
  }

  static boolean looksLikeText(String head) {
    return !head.isEmpty() && !CONTROL.matcher(head).find();
  }

  boolean isText() {
    return signature == null;
  }

  boolean isImage() {
    return name.startsWith("image/");
  }

  private static List<FileType> load() {
    try (InputStream table = requireNonNull(FileType.class.getResourceAsStream("file-types.txt"))) {
      return new String(table.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> line.split(" ", -1))
          .map(
              row ->
                  new FileType(
                      row[0],
                      words(row[1]),
                      words(row[2]),
                      row[3].equals("text") ? null : Pattern.compile(row[3], Pattern.DOTALL)))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<String> words(String column) {
    return column.equals("-") ? List.of() : List.of(column.split(",", -1));
  }
}
