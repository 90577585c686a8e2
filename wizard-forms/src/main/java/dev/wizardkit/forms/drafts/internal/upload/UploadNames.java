package dev.wizardkit.forms.drafts.internal.upload;

/** Makes a file's name fit to be shown: no directory, and nothing that hides or reorders it. */
public final class UploadNames {
  private static final int MAX_LENGTH = 255;

  private UploadNames() {}

  public static String onOneLine(String given) {
    return of(given.replaceAll("[\\r\\n]", ""));
  }

  static String of(String given) {
    String name =
        given
            .substring(Math.max(given.lastIndexOf('/'), given.lastIndexOf('\\')) + 1)
            .replaceAll("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069&&[^\\r\\n]]", "")
            .strip();
    if (name.codePointCount(0, name.length()) > MAX_LENGTH) {
      name = name.substring(name.offsetByCodePoints(name.length(), -MAX_LENGTH));
    }
    return name.chars().allMatch(c -> c == '.') ? "file" : name;
  }
}
