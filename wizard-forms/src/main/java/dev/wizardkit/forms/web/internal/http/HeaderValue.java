package dev.wizardkit.forms.web.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A header such as {@code Content-Type}: a token in lower case, and parameters. */
public record HeaderValue(String token, Map<String, String> parameters) {
  /**
   * Browsers write a quote as %22 and leave a backslash as it is. Other clients put a backslash
   * before a quote, which is taken so unless the value can end there.
   */
  private static final Pattern PARAMETER =
      Pattern.compile(
          ";\\s*+([\\w*-]++)\\s*+=\\s*+(?:\"((?:\\\\\"(?!\\s*+(?:$|;\\s*+[\\w*-]++=))|[^\"])*+)\"|([^;\\s]*+))");

  public static HeaderValue of(String header) {
    if (header.indexOf(';') < 0) {
      return new HeaderValue(header.strip().toLowerCase(Locale.ROOT), Map.of());
    }
    Map<String, String> parameters = new HashMap<>();
    for (Matcher each = PARAMETER.matcher(header); each.find(); ) {
      parameters.putIfAbsent(
          each.group(1).toLowerCase(Locale.ROOT),
          each.group(2) != null ? each.group(2).replace("\\\"", "\"") : each.group(3));
    }
    return new HeaderValue(header.split(";", 2)[0].strip().toLowerCase(Locale.ROOT), parameters);
  }

  public boolean is(String expected) {
    return token.equals(expected);
  }

  /** The name that a part's {@code Content-Disposition} gives its file; null if it is no file. */
  public @Nullable String fileName() {
    String[] extended = parameters.getOrDefault("filename*", "").split("'", 3);
    if (extended.length == 3) {
      try {
        return URLDecoder.decode(extended[2].replace("+", "%2B"), Charset.forName(extended[0]));
      } catch (IllegalArgumentException malformed) {
        // The plain name will do.
      }
    }
    String name = parameters.get("filename");
    return name == null ? null : unescapeFileName(name);
  }

  /** Browsers escape just these three, and not the percent sign. */
  public static String unescapeFileName(String name) {
    return name.replace("%22", "\"").replace("%0D", "\r").replace("%0A", "\n");
  }

  public Charset charset() {
    try {
      String name = parameters.get("charset");
      return name == null ? UTF_8 : Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new Problem(Problem.Type.MEDIA_TYPE, Problem.Detail.of("charset"));
    }
  }
}
