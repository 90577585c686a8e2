package dev.wizardkit.forms.internal;

import java.text.Bidi;
import java.util.Locale;
import java.util.Set;

/** Which way a language is written, and how to quote a user's text in it. */
public final class TextDirection {
  private static final Set<String> SCRIPTS =
      Set.of("Adlm", "Arab", "Aran", "Hebr", "Mand", "Nkoo", "Rohg", "Samr", "Syrc", "Thaa");

  /** Those whose usual script is one of the above. The JDK's own list has only five. */
  private static final Set<String> LANGUAGES =
      Set.of(
          "ar", "arc", "ary", "arz", "azb", "bal", "bgn", "ckb", "dv", "fa", "glk", "he", "iw",
          "ji", "ks", "lrc", "mzn", "nqo", "pa-PK", "pnb", "prs", "ps", "rhg", "sd", "sdh", "skr",
          "syr", "ug", "ur", "uz-AF", "yi");

  private static final BoundedCache<Locale, Boolean> RIGHT_TO_LEFT =
      new BoundedCache<>(256, TextDirection::hasRightToLeftScript);

  private TextDirection() {}

  public static boolean isRightToLeft(Locale locale) {
    return RIGHT_TO_LEFT.get(locale);
  }

  private static boolean hasRightToLeftScript(Locale locale) {
    return locale.getScript().isEmpty()
        ? LANGUAGES.contains(locale.getLanguage())
            || LANGUAGES.contains(locale.getLanguage() + "-" + locale.getCountry())
        : SCRIPTS.contains(locale.getScript());
  }

  /** Keeps the text from reordering the sentence round it, where two directions can meet. */
  public static String isolate(String text, Locale sentence) {
    return isRightToLeft(sentence) || Bidi.requiresBidi(text.toCharArray(), 0, text.length())
        ? Character.toString(0x2068) + text + Character.toString(0x2069)
        : text;
  }
}
