package dev.wizardkit.forms.drafts.store;

import java.nio.charset.StandardCharsets;

/** The names that every store can keep unchanged. */
final class StorableNames {
  /** Escaped at three characters a byte, such a name still fits a file name of 255. */
  static final int KEY_BYTES = 80;

  static final int OWNER_BYTES = 255;

  private StorableNames() {}

  static void check(String what, String name, int maxBytes) {
    if (!isValid(name, maxBytes)) {
      throw new IllegalArgumentException(
          "The %s must be 1 to %d bytes of text without control characters"
              .formatted(what, maxBytes));
    }
  }

  static boolean isValid(String name, int maxBytes) {
    if (name.isEmpty() || name.length() > maxBytes) {
      return false;
    }
    boolean ascii = true;
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (Character.isISOControl(c)) {
        return false;
      }
      ascii &= c < 0x80;
    }
    return ascii
        || (StandardCharsets.UTF_8.newEncoder().canEncode(name)
            && name.getBytes(StandardCharsets.UTF_8).length <= maxBytes);
  }
}
