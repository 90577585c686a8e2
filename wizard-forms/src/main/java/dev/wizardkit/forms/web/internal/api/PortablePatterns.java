package dev.wizardkit.forms.web.internal.api;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells the regular expressions that JavaScript compiles, and reads as Java does on ASCII text. */
final class PortablePatterns {
  private static final String ESCAPE = "\\\\[tnrf\\\\.^$*+?()\\[\\]{}|/]";
  private static final String CLASS = "\\\\[dDsSwW]";
  private static final String WIDE = "\\x{10000}-\\x{10FFFF}";
  private static final String MEMBER =
      "(?:[^\\\\\\[\\]&\\-" + WIDE + "]|&(?!&)|\\\\-|" + ESCAPE + ")";
  private static final String SET =
      "\\[\\^?+-?+(?:" + MEMBER + "(?:-" + MEMBER + ")?+|" + CLASS + ")++-?]";
  private static final String ATOM =
      String.join("|", "[^\\\\^$*+?()\\[\\]{}|" + WIDE + "]", ESCAPE, CLASS, SET);
  private static final String REPEAT = "(?:[*+?]|\\{\\d+(?:,\\d*)?})\\??";
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<open>\\((?:\\?[:=!])?)|(?<close>\\)(?:%s)?)|[|^$]|\\\\[bB]|(?:%s)(?:%s)?"
              .formatted(REPEAT, ATOM, REPEAT));

  private PortablePatterns() {}

  /** Whatever is not known to be common to both counts as Java's alone. */
  static boolean isPortable(String pattern) {
    Deque<String> groups = new ArrayDeque<>();
    Matcher token = TOKEN.matcher(pattern);
    for (int at = 0; at < pattern.length(); at = token.end()) {
      if (!token.region(at, pattern.length()).lookingAt()) {
        return false;
      }
      if (token.group("open") != null) {
        groups.push(token.group());
      } else if (token.group("close") != null) {
        String opening = groups.poll();
        // JavaScript cannot repeat a lookahead.
        if (opening == null || (opening.matches(".*[=!]") && token.group().length() > 1)) {
          return false;
        }
      }
    }
    return groups.isEmpty();
  }
}
