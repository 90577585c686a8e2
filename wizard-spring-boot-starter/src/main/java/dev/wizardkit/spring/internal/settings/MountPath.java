package dev.wizardkit.spring.internal.settings;

import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Where a servlet goes within the application.
 *
 * @param what the servlet, in words for the log
 * @param property the property that moves it
 */
public record MountPath(String what, String path, String property) {
  private static final Pattern SEGMENT = Pattern.compile("(?!\\.\\.?$)[^\\p{Cc}*?#%;\\\\:{}]+");

  public MountPath {
    path = normalized(property, path);
    if (path.isEmpty()) {
      throw InvalidSettingException.of(
          property, "must not be /, where it would take every request of the application");
    }
  }

  public String mapping() {
    return path + "/*";
  }

  /** With a first slash and without a last one, however it was typed. */
  static String normalized(String property, String path) {
    String inner = path.strip().replaceAll("^/|/$", "");
    if (inner.isEmpty()) {
      return "";
    }
    if (!Stream.of(inner.split("/", -1)).allMatch(SEGMENT.asMatchPredicate())) {
      throw InvalidSettingException.of(
          property, "must be a plain path such as /apply, not \"" + path + "\"");
    }
    return "/" + inner;
  }
}
