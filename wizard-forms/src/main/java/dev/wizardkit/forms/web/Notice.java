package dev.wizardkit.forms.web;

import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a page says about the request before it. It gets through a redirect as a word in the URL.
 */
enum Notice {
  CHANGED,
  CLOSED,
  BUSY,
  REFUSED,
  FAILED,
  MORE,
  LARGE;

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  static @Nullable Notice of(@Nullable String word) {
    return Stream.of(values()).filter(each -> each.word().equals(word)).findFirst().orElse(null);
  }
}
