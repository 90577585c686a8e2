package dev.wizardkit.forms.internal;

import java.util.List;
import java.util.function.UnaryOperator;

/** Fills the <code>{0}</code> to <code>{9}</code> of a built-in text, or of its replacement. */
public final class Placeholders {
  private Placeholders() {}

  /** One pass, so an argument is never itself taken for a template. */
  public static String fill(String template, List<String> arguments) {
    return fill(template, arguments, UnaryOperator.identity());
  }

  /** Also rewrites the template's own text between the arguments, in the same pass. */
  public static String fill(String template, List<String> arguments, UnaryOperator<String> own) {
    StringBuilder filled = new StringBuilder(template.length() + 16);
    int copied = 0;
    for (int at = template.indexOf('{'); at >= 0; at = template.indexOf('{', at + 1)) {
      int index = template.startsWith("}", at + 2) ? template.charAt(at + 1) - '0' : -1;
      if (index >= 0 && index < Math.min(10, arguments.size())) {
        filled.append(own.apply(template.substring(copied, at))).append(arguments.get(index));
        copied = at + 3;
      }
    }
    return filled.append(own.apply(template.substring(copied))).toString();
  }
}
