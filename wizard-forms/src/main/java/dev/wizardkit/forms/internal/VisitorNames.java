package dev.wizardkit.forms.internal;

import java.util.regex.Pattern;

/** The names under which the web view stores the drafts of those who are not signed in. */
public final class VisitorNames {
  private static final String PREFIX = "visitor:";
  private static final Pattern NAME = Pattern.compile(PREFIX + "[0-9a-f]{32}");

  private VisitorNames() {}

  /** The name for a cookie's digest, which has 32 hexadecimal digits. */
  public static String of(String digest) {
    return PREFIX + digest;
  }

  /** An application may have put text of its own around the name. */
  public static boolean isIn(String name) {
    return NAME.matcher(name).find();
  }
}
