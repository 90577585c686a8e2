package dev.wizardkit.forms.web.internal.http;

/** Recognises the plain numbers that each post carries. */
public final class Digits {
  private Digits() {}

  /** Whether the text has nothing else, and so few of them that it fits a long. */
  public static boolean areAllOf(String text) {
    boolean fits = !text.isEmpty() && text.length() <= 18;
    for (int i = 0; fits && i < text.length(); i++) {
      fits = text.charAt(i) >= '0' && text.charAt(i) <= '9';
    }
    return fits;
  }
}
