package dev.wizardkit.forms.drafts.internal.format;

import java.security.SecureRandom;
import java.util.HexFormat;

/** Values that nobody can guess. */
public final class RandomIds {
  private static final SecureRandom RANDOM = new SecureRandom();

  private RandomIds() {}

  /** 128 random bits, in a form that suits a URL and a file name. */
  public static String next() {
    return HexFormat.of().formatHex(bytes(16));
  }

  static byte[] bytes(int count) {
    byte[] bytes = new byte[count];
    RANDOM.nextBytes(bytes);
    return bytes;
  }
}
