package dev.wizardkit.forms.drafts;

import java.security.SecureRandom;
import java.util.HexFormat;

/** Values that nobody can guess. */
final class Ids {
  private static final SecureRandom RANDOM = new SecureRandom();

  private Ids() {}

  /** 128 random bits, in a form that suits a URL and a file name. */
  static String next() {
    return HexFormat.of().formatHex(bytes(16));
  }

  static byte[] bytes(int count) {
    byte[] bytes = new byte[count];
    RANDOM.nextBytes(bytes);
    return bytes;
  }
}
