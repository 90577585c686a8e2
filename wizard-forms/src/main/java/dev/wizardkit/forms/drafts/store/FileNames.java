package dev.wizardkit.forms.drafts.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Turns a part of a key into a file name and back. Only lower-case letters, digits, {@code -} and
 * {@code _} stand for themselves, so no name holds a dot or a separator, and names stay distinct
 * where the file system ignores case.
 */
final class FileNames {
  private static final Pattern WINDOWS_DEVICE = Pattern.compile("con|prn|aux|nul|(com|lpt)\\d");
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  private FileNames() {}

  static Path folderOf(Path root, DraftKey key) {
    return root.resolve(escape(key.tenant())).resolve(escape(key.wizard()));
  }

  static String escape(String part) {
    boolean device = part.length() <= 4 && WINDOWS_DEVICE.matcher(part).matches();
    StringBuilder name = new StringBuilder();
    for (byte b : part.getBytes(UTF_8)) {
      boolean plain = (b >= 'a' && b <= 'z') || (b >= '0' && b <= '9') || b == '-' || b == '_';
      if (plain && !device) {
        name.append((char) b);
      } else {
        name.append('%').append(HEX.toHexDigits(b));
      }
    }
    return name.toString();
  }

  /** The part that the name stands for, or nothing if the file is not one of a store's. */
  static Optional<String> unescape(String name, String suffix) {
    if (!name.endsWith(suffix)) {
      return Optional.empty();
    }
    String stem = name.substring(0, name.length() - suffix.length());
    try {
      return Optional.of(URLDecoder.decode(stem, UTF_8))
          .filter(part -> DraftKey.isValidPart(part) && escape(part).equals(stem));
    } catch (IllegalArgumentException strayPercentSign) {
      return Optional.empty();
    }
  }
}
