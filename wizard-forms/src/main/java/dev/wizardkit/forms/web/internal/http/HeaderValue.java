package dev.wizardkit.forms.web.internal.http;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A header such as {@code Content-Type}: a token in lower case, and parameters. */
public record HeaderValue(String token, Map<String, String> parameters) {
  /** Browsers write a quote as %22 and leave a backslash as it is, so there are no escapes. */
  private static final Pattern PARAMETER =
      Pattern.compile(";\\s*+([\\w*-]++)\\s*+=\\s*+(?:\"([^\"]*+)\"|([^;\\s]*+))");

  public static HeaderValue of(String header) {
    Map<String, String> parameters = new HashMap<>();
    for (Matcher each = PARAMETER.matcher(header); each.find(); ) {
      parameters.putIfAbsent(
          each.group(1).toLowerCase(Locale.ROOT),
          each.group(2) != null ? each.group(2) : each.group(3));
    }
    return new HeaderValue(header.split(";", 2)[0].strip().toLowerCase(Locale.ROOT), parameters);
  }

  public boolean is(String expected) {
    return token.equals(expected);
  }

  public Charset charset() {
    try {
      return Charset.forName(parameters.getOrDefault("charset", "UTF-8"));
    } catch (IllegalArgumentException e) {
      throw new Problem(Problem.Type.MEDIA_TYPE, "The charset is not known. Send UTF-8.");
    }
  }
}
