package dev.wizardkit.forms.binding.internal.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Removes the differences that keyboards and copy-and-paste make and that users cannot see. */
final class TypedText {
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
  private static final int FULL_WIDTH_OFFSET = '！' - '!';

  private TypedText() {}

  /** Strips every kind of space, no-break and zero-width ones too, from both ends. */
  static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isInvisible(text.charAt(start))) {
      start++;
    }
    while (end > start && isInvisible(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /**
   * Spells digits, spaces and signs in ASCII. Unicode's compatibility form would do that too, but
   * it also turns 1² into 12.
   */
  static String plain(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    for (int c : text.codePoints().toArray()) {
      if (Character.isDigit(c)) {
        plain.append(Character.digit(c, 10));
      } else if (isSpace(c)) {
        plain.append(' ');
      } else if (c >= '！' && c <= '～') {
        plain.appendCodePoint(c - FULL_WIDTH_OFFSET);
      } else if (c == '−' || (c >= '‐' && c <= '–')) {
        plain.append('-');
      } else if (c == '’') {
        plain.append('\'');
      } else if (Character.getType(c) != Character.FORMAT) {
        plain.appendCodePoint(c);
      }
    }
    return plain.toString().strip();
  }

  /** A form in which words that differ only in case or accents are equal. */
  static String fold(String text) {
    String decomposed = Normalizer.normalize(plain(text), Normalizer.Form.NFD);
    return ACCENTS.matcher(decomposed).replaceAll("").toLowerCase(Locale.ROOT);
  }

  private static boolean isInvisible(char c) {
    return isSpace(c) || Character.getType(c) == Character.FORMAT;
  }

  private static boolean isSpace(int c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }
}
