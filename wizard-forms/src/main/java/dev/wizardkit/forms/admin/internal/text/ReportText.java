package dev.wizardkit.forms.admin.internal.text;

import dev.wizardkit.forms.drafts.store.DraftKey;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Text from a store, made fit for a terminal or a log. */
public final class ReportText {
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]");
  private static final int LONGEST_LINE = 1000;

  private ReportText() {}

  public static String oneLine(String text) {
    String shown = text.length() > LONGEST_LINE ? text.substring(0, LONGEST_LINE) + "..." : text;
    return UNPRINTABLE.matcher(shown).replaceAll("?");
  }

  public static String where(@Nullable DraftKey draft, String place) {
    return draft == null ? place : oneLine(draft.wizard() + "/" + draft.id() + " " + place).strip();
  }

  public static String number(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }
}
