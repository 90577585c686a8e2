package dev.wizardkit.forms.binding.internal.text;

import java.util.regex.Pattern;

/** Completes a web address that is typed as people say it. */
final class WebAddresses {
  private static final Pattern STARTS_WITH_HOST =
      Pattern.compile(
          "[\\p{L}\\d][\\p{L}\\p{M}\\d.-]{0,250}\\.(?:\\p{L}[\\p{L}\\p{M}]+|xn--[a-z\\d-]+)(?::\\d{1,5})?(?:[/?#].*)?");

  private WebAddresses() {}

  static String withScheme(String text) {
    return STARTS_WITH_HOST.matcher(text).matches() ? "https://" + text : text;
  }
}
