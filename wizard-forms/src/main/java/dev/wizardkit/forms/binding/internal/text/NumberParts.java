package dev.wizardkit.forms.binding.internal.text;

import java.text.DecimalFormat;
import java.text.NumberFormat;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A typed number, cut into its sign, its digits with their separators, and the words around them.
 */
record NumberParts(boolean negative, String before, String digits, String after) {
  /** A dot after a letter ends an abbreviation: Rs.500 is not half a rupee. */
  private static final Pattern PARTS =
      Pattern.compile(
          "(?<sign>[+-]?) ?(?<before>[^\\d+-]*?) ?(?<innerSign>[+-]?) ?"
              + "(?<digits>(?:(?<![\\p{L}\\p{M}/])[.,])?\\d(?:[\\d.,' ]*\\d)?)(?<noCents>[.,]-{0,2})?"
              + "(?<after>[^\\d+-]*)(?<lastSign>-?)");

  private static final Pattern CODE_AND_DOT = Pattern.compile("[A-Z]{3}\\.\\d");

  /** Returns null if the text, which is {@link TypedText#plain}, has not this shape. */
  static @Nullable NumberParts of(String text, Locale locale) {
    boolean bracketed = text.startsWith("(") && text.endsWith(")");
    Matcher parts = PARTS.matcher(bracketed ? text.substring(1, text.length() - 1) : text);
    if (!parts.matches()) {
      return null;
    }
    String signs =
        (bracketed ? "-" : "")
            + parts.group("sign")
            + parts.group("innerSign")
            + parts.group("lastSign");
    String noCents = parts.group("noCents");
    NumberParts number =
        new NumberParts(
            signs.equals("-"),
            parts.group("before").strip(),
            // The dash of 5,- stands for no cents, after whichever mark.
            parts.group("digits") + (noCents == null || noCents.length() > 1 ? "" : noCents),
            parts.group("after").strip());
    boolean unclear =
        signs.length() > 1
            || CODE_AND_DOT.matcher(text).find()
            || (bracketed && !number.hasUnit())
            || (!parts.group("lastSign").isEmpty() && !endsInMinus(locale));
    return unclear ? null : number;
  }

  boolean hasUnit() {
    return !before.isEmpty() || !after.isEmpty();
  }

  private static boolean endsInMinus(Locale locale) {
    return NumberFormat.getCurrencyInstance(locale) instanceof DecimalFormat format
        && TypedText.plain(format.getNegativeSuffix()).endsWith("-");
  }
}
