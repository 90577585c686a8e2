package dev.wizardkit.forms.binding.internal.wording;

import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the <code>{{name}}</code>s in an application's text stand for. */
@FunctionalInterface
public interface Quotations {
  /** Leaves each as it is written. */
  Quotations NONE = (name, source) -> null;

  /** Stands in a title for an answer that is not at hand. */
  String GAP = "…";

  Pattern SYNTAX = Pattern.compile("\\{\\{ *([^{}\\s]+) *}}");

  /**
   * Null if the name names nothing.
   *
   * @param source the text that quotes it, for a warning
   */
  @Nullable String textOf(String name, String source);

  /** One pass, so what is quoted is never itself taken for a quotation. */
  default String fill(String text, UnaryOperator<String> written) {
    if (!text.contains("{{")) {
      return text;
    }
    StringBuilder filled = new StringBuilder();
    int copied = 0;
    for (Matcher match = SYNTAX.matcher(text); match.find(); ) {
      String quoted = textOf(match.group(1), text);
      if (quoted != null) {
        filled.append(text, copied, match.start()).append(written.apply(quoted));
        copied = match.end();
      }
    }
    return filled.append(text, copied, text.length()).toString();
  }
}
