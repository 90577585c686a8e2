package dev.wizardkit.forms.binding.internal.text;

import dev.wizardkit.forms.binding.FieldDescription;
import dev.wizardkit.forms.binding.FieldKind;
import dev.wizardkit.forms.internal.BoundedCache;
import java.lang.Character.UnicodeScript;
import java.text.Normalizer;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How much of what users cannot see is taken out of a value. */
enum Cleaning {
  /** Only the ends are trimmed: for options, and a password that is not declared a secret. */
  ENDS,
  /** Several lines of prose keep all that is inside them. */
  PROSE,
  /** One line keeps the invisible characters that shape, break or order its words. */
  LINE,
  /** A code or an address keeps only the joiners that its script spells with, and plain spaces. */
  CODE;

  private static final int ZERO_WIDTH_SPACE = 0x200B;
  private static final int NON_JOINER = 0x200C;
  private static final int JOINER = 0x200D;
  private static final int SOFT_HYPHEN = 0xAD;
  private static final Function<String, Boolean> NAMES_PASSWORD =
      BoundedCache.ofTexts(
          4096, Pattern.compile("(?i)pass_?(word|phrase|code)").asPredicate()::test);
  private static final Set<UnicodeScript> WITHOUT_SPACES =
      EnumSet.of(UnicodeScript.THAI, UnicodeScript.LAO, UnicodeScript.KHMER, UnicodeScript.MYANMAR);

  /** Normalizing would swap these ideographs, with which some names are spelled, for others. */
  private static final Pattern COMPOSABLE =
      Pattern.compile("[^\\x{F900}-\\x{FAFF}\\x{2F800}-\\x{2FA1F}]+");

  static Cleaning of(Class<?> type, @Nullable FieldDescription field) {
    if (field == null) {
      return LINE;
    } else if (NAMES_PASSWORD.apply(field.name())
        || NAMES_PASSWORD.apply(String.valueOf(field.autocomplete()))
        || field.kind() == FieldKind.CHOICE
        || field.kind() == FieldKind.MULTI_CHOICE) {
      return ENDS;
    } else if (field.kind() == FieldKind.MULTILINE) {
      return PROSE;
    }
    boolean words =
        type == String.class
            && field.kind() == FieldKind.TEXT
            && field.limits().pattern() == null
            && !"username".equals(field.autocomplete());
    return words ? LINE : CODE;
  }

  String apply(String typed) {
    String text = TypedText.trim(typed).replace("\r\n", "\n");
    if (this == ENDS || isAscii(text)) {
      return text;
    }
    return composed(this == PROSE ? text : withoutStrayCharacters(text));
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }

  static String composed(String text) {
    return COMPOSABLE
        .matcher(text)
        .replaceAll(
            run ->
                Matcher.quoteReplacement(Normalizer.normalize(run.group(), Normalizer.Form.NFC)));
  }

  private String withoutStrayCharacters(String text) {
    boolean rightToLeft = text.codePoints().anyMatch(Cleaning::isRightToLeftLetter);
    StringBuilder kept = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      int next = at + Character.charCount(c);
      if (!TypedText.isInvisible(c)
          || TypedText.isSpelling(text, at)
          || (this == LINE && hasEffect(c, text, at, rightToLeft))) {
        kept.appendCodePoint(this == CODE && Character.isSpaceChar(c) ? ' ' : c);
      }
      at = next;
    }
    return kept.toString();
  }

  private static boolean hasEffect(int c, String text, int at, boolean rightToLeft) {
    int before = TypedText.before(text, at);
    int after = TypedText.after(text, at);
    return switch (c) {
      case ZERO_WIDTH_SPACE -> WITHOUT_SPACES.contains(UnicodeScript.of(before));
      case NON_JOINER, JOINER, SOFT_HYPHEN ->
          Character.isLetter(before) && Character.isLowerCase(after);
      default ->
          rightToLeft
              && Character.getDirectionality(c) != Character.DIRECTIONALITY_BOUNDARY_NEUTRAL;
    };
  }

  private static boolean isRightToLeftLetter(int c) {
    byte direction = Character.getDirectionality(c);
    return Character.isLetter(c)
        && (direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
            || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC);
  }
}
