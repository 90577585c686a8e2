package dev.wizardkit.forms.binding;

import dev.wizardkit.forms.binding.internal.wording.FormWording;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;

/** How long a text may be, and the words in which a view counts it down. Immutable. */
public final class TextLimit extends ComparedByParts {
  /** Also where the script of the pages splits, so that both come to one count. */
  private static final Pattern WORD = Pattern.compile("[^\\s\\p{Z}\\uFEFF]+");

  private final int max;
  private final boolean countsWords;
  private final String statement;
  final String left;
  final String over;

  TextLimit(int max, boolean countsWords, FormWording texts) {
    String key = countsWords ? "wizardkit.words." : "wizardkit.characters.";
    this.max = max;
    this.countsWords = countsWords;
    this.statement = texts.message(key + "limit", Integer.toString(max));
    this.left = texts.message(key + "left");
    this.over = texts.message(key + "over");
  }

  /** The most words or characters. */
  public int max() {
    return max;
  }

  /** Whether the limit is in words, and not in characters. */
  public boolean countsWords() {
    return countsWords;
  }

  /** The limit in words, for a view that cannot count: "You can enter up to 150 words". */
  public String statement() {
    return statement;
  }

  /** How many words or characters may follow the text; negative if it has too many. */
  public int remaining(String text) {
    String kept = Normalizer.normalize(text.strip().replace("\r\n", "\n"), Normalizer.Form.NFC);
    return max - (countsWords ? (int) WORD.matcher(text).results().count() : kept.length());
  }

  /** What to say while the control holds this text: "Words left: 12". */
  public String status(String text) {
    int remaining = remaining(text);
    return (remaining < 0 ? over : left).replace("{0}", Integer.toString(Math.abs(remaining)));
  }

  @Override
  List<?> parts() {
    return List.of(max, countsWords, statement, left, over);
  }
}
