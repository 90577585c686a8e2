package dev.wizardkit.forms.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Judges what type a file has, and names types as people know them. */
public final class MediaTypes {
  /** How many of a file's first bytes tell its type. */
  public static final int HEAD_BYTES = 512;

  private static final String UNKNOWN = "application/octet-stream";
  private static final Pattern SYNTAX = Pattern.compile("[\\w.+-]{1,127}/[\\w.+-]{1,127}");

  private MediaTypes() {}

  /** In lower case and without parameters; {@code application/octet-stream} if it is no type. */
  public static String plain(String stated) {
    String type = bare(stated);
    return SYNTAX.matcher(type).matches() ? type : UNKNOWN;
  }

  /** Whether the type, under any of its names, is one of these. An empty list allows all. */
  public static boolean allows(List<String> allowed, String mediaType) {
    String type = bare(mediaType);
    String usual = usualName(type);
    return allowed.isEmpty()
        || allowed.stream()
            .map(MediaTypes::bare)
            .anyMatch(
                one ->
                    one.equals("*/*")
                        || one.equals(family(type))
                        || one.equals(family(usual))
                        || usualName(one).equals(usual));
  }

  /**
   * The type as which a file is allowed, if it is. Devices state types unreliably, so the name and
   * the content may speak for a file. They never speak against an allowed type that was stated.
   *
   * @param head the file's first bytes; empty if they are not at hand
   */
  public static Optional<String> judge(
      List<String> allowed, String stated, String fileName, byte[] head) {
    String type = plain(stated);
    Stream<String> likely =
        likely(type, fileName, new String(head, ISO_8859_1)).map(FileType::name);
    return (type.equals(UNKNOWN)
            ? Stream.concat(likely, Stream.of(type))
            : Stream.concat(Stream.of(type), likely))
        .filter(each -> allows(allowed, each))
        .findFirst();
  }

  private static Stream<FileType> likely(String stated, String fileName, String head) {
    List<FileType> byContent = FileType.startingWith(head);
    FileType byName = FileType.ofFileName(fileName).orElse(null);
    if (byName == null) {
      // Several types share a container's first bytes, which then do not say which it is.
      return byContent.size() == 1 ? byContent.stream() : Stream.empty();
    }
    if (byContent.isEmpty()) {
      boolean uncontested = FileType.named(stated).isEmpty() && !FileType.looksLikeText(head);
      return byName.isText() || uncontested ? Stream.of(byName) : Stream.empty();
    }
    // Pictures are often saved under another format's extension. No other file may be.
    return byContent.contains(byName)
        ? Stream.of(byName)
        : byContent.stream().filter(type -> type.isImage() && byName.isImage());
  }

  private static String bare(String mediaType) {
    return mediaType.split(";", 2)[0].strip().toLowerCase(Locale.ROOT);
  }

  private static String usualName(String type) {
    return FileType.named(type).map(FileType::name).orElse(type);
  }

  private static String family(String type) {
    return type.substring(0, type.indexOf('/') + 1) + "*";
  }

  /** Makes "images, PDF" of {@code image/*} and {@code application/pdf}. */
  public static String inWords(List<String> mediaTypes, String images) {
    return mediaTypes.stream()
        .map(type -> type.equals("image/*") ? images : abbreviated(type))
        .collect(Collectors.joining(", "));
  }

  private static String abbreviated(String mediaType) {
    String subtype = mediaType.substring(mediaType.indexOf('/') + 1);
    return subtype.matches("[a-z0-9]{2,4}") ? subtype.toUpperCase(Locale.ROOT) : mediaType;
  }
}
