package dev.wizardkit.forms.binding.internal.text;

import java.lang.Character.UnicodeBlock;
import java.lang.Character.UnicodeScript;
import java.text.Normalizer;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Removes the differences that keyboards and copy-and-paste make and that users cannot see. */
final class TypedText {
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
  private static final int FULL_WIDTH_OFFSET = '！' - '!';
  private static final int BLACK_FLAG = 0x1F3F4;
  private static final Set<UnicodeScript> WITHOUT_JOINERS =
      EnumSet.of(
          UnicodeScript.COMMON,
          UnicodeScript.INHERITED,
          UnicodeScript.LATIN,
          UnicodeScript.GREEK,
          UnicodeScript.CYRILLIC,
          UnicodeScript.HAN,
          UnicodeScript.HIRAGANA,
          UnicodeScript.KATAKANA,
          UnicodeScript.HANGUL);

  private TypedText() {}

  /** Strips every kind of space from both ends, and invisible characters that spell nothing. */
  static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isPadding(text, start)) {
      start++;
    }
    while (end > start && isPadding(text, end - 1)) {
      end--;
    }
    return text.substring(start, end);
  }

  /**
   * Unicode's format characters, but for the few that are drawn, such as the Arabic number sign.
   */
  static boolean isInvisible(int c) {
    return Character.getType(c) == Character.FORMAT
        && Character.getDirectionality(c) != Character.DIRECTIONALITY_ARABIC_NUMBER;
  }

  /** Whether the invisible character at this index is part of a word's spelling or of an emoji. */
  static boolean isSpelling(String text, int at) {
    int c = text.codePointAt(at);
    int before = before(text, at);
    int after = after(text, at);
    if (c == '\u200C' || c == '\u200D') {
      return spellsWithJoiners(before)
          || spellsWithJoiners(after)
          || (c == '\u200D' && before > 0xFF && Character.getType(after) == Character.OTHER_SYMBOL)
          || (c == '\u200D' && Character.getType(before) == Character.OTHER_SYMBOL && after > 0xFF);
    }
    // The tags of a flag, and a script's own controls, such as the Mongolian vowel separator.
    return isTag(c)
        ? before == BLACK_FLAG || isTag(before)
        : UnicodeScript.of(c) == UnicodeScript.of(before) && spellsWithJoiners(before);
  }

  /** The character before the one at this index; a space at the start. */
  static int before(String text, int at) {
    return at == 0 ? ' ' : text.codePointBefore(at);
  }

  /** The character after the one at this index; a space at the end. */
  static int after(String text, int at) {
    int next = text.offsetByCodePoints(at, 1);
    return next == text.length() ? ' ' : text.codePointAt(next);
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

  private static boolean isTag(int c) {
    return UnicodeBlock.TAGS.equals(UnicodeBlock.of(c));
  }

  private static boolean isPadding(String text, int at) {
    char c = text.charAt(at);
    return isSpace(c) || (isInvisible(c) && !isSpelling(text, at));
  }

  private static boolean spellsWithJoiners(int c) {
    boolean letter =
        Character.isLetter(c)
            || Character.getType(c) == Character.NON_SPACING_MARK
            || Character.getType(c) == Character.COMBINING_SPACING_MARK;
    // Arabic's vowel marks belong to no script of their own.
    return letter
        && (UnicodeBlock.ARABIC.equals(UnicodeBlock.of(c))
            || !WITHOUT_JOINERS.contains(UnicodeScript.of(c)));
  }

  private static boolean isSpace(int c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }
}
