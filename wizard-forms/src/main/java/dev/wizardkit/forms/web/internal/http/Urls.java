package dev.wizardkit.forms.web.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wizardkit.forms.internal.BoundedCache;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.HexFormat;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The addresses under a wizard's mount. */
public record Urls(String base, String start) {
  public static final String FILES = "files";
  public static final String RESUME = "resume";
  public static final String RETURN = "return";
  public static final String TOKEN = "token";
  private static final Pattern ESCAPE = Pattern.compile("%7E(\\p{XDigit}{2})");
  private static final Function<String, String> NAMES =
      BoundedCache.ofTexts(
          1024, slug -> URLDecoder.decode(ESCAPE.matcher(encode(slug)).replaceAll("%$1"), UTF_8));

  /** A last slash stays in the first page's address: a container redirects a context without it. */
  public static Urls under(String mount) {
    String base = mount.endsWith("/") ? mount.substring(0, mount.length() - 1) : mount;
    return new Urls(base, mount.isEmpty() ? "/" : mount);
  }

  public String draft(String id) {
    return base + "/" + encode(id);
  }

  public String step(String id, String stepId) {
    return draft(id) + "/" + slug(stepId);
  }

  public String file(String id, String uploadId) {
    return draft(id) + "/" + FILES + "/" + encode(uploadId);
  }

  public String resume(String id) {
    return draft(id) + "/" + RESUME + "/confirm";
  }

  /** Browsers send a fragment to no server, so the token reaches no log. */
  public String resumeLink(String id, String query, String token) {
    return resume(id) + query + "#" + TOKEN + "=" + token;
  }

  /** It has no query, so that any site can append its own. */
  public String returnTo(String id, String token) {
    return draft(id) + "/" + RETURN + "/" + token;
  }

  /** Containers refuse or rewrite an escaped slash or percent sign, so a slug has no escapes. */
  public static String slug(String name) {
    if (isPlain(name)) {
      return name;
    }
    StringBuilder slug = new StringBuilder();
    for (byte each : name.getBytes(UTF_8)) {
      if (isPlain(each, slug.isEmpty())) {
        slug.append((char) each);
      } else {
        slug.append('~').append(HexFormat.of().toHexDigits(each));
      }
    }
    return slug.toString();
  }

  private static boolean isPlain(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (!isPlain(name.charAt(i), i == 0)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isPlain(int c, boolean first) {
    return (c >= 'a' && c <= 'z')
        || (c >= '0' && c <= '9')
        || (c >= 'A' && c <= 'Z')
        || c == '-'
        || c == '_'
        || (c == '.' && !first);
  }

  /** The reverse of {@link #slug}. */
  public static String nameOf(String slug) {
    return NAMES.apply(slug);
  }

  public static String withParameter(String url, String name, @Nullable String value) {
    return value == null
        ? url
        : url + (url.contains("?") ? "&" : "?") + encode(name) + "=" + encode(value);
  }

  /** The address with this value in place of any that it has for the parameter. */
  public static String replacingParameter(String url, String name, String value) {
    String[] sides = url.split("\\?", 2);
    String others =
        Stream.of(sides.length == 1 ? new String[0] : sides[1].split("&", -1))
            .filter(pair -> !pair.isEmpty() && !pair.startsWith(name + "="))
            .collect(Collectors.joining("&"));
    return withParameter(others.isEmpty() ? sides[0] : sides[0] + "?" + others, name, value);
  }

  public static String encode(String text) {
    return isPlain(text) ? text : URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }

  public static String encodePath(String path) {
    for (int i = 0; i < path.length(); i++) {
      char c = path.charAt(i);
      if (c != '/' && c != '~' && !isPlain(c, false)) {
        return encode(path).replace("%2F", "/").replace("%7E", "~");
      }
    }
    return path;
  }
}
