package dev.wizardkit.forms.web.internal.page;

import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a page says about the request before it. It gets through a redirect as a word in the URL.
 */
public enum Notice {
  CHANGED,
  CLOSED,
  BUSY,
  REFUSED,
  FAILED,
  MORE,
  COOKIES,
  UNCONFIRMED,
  KEPT,
  EARLIER,
  LARGE;

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static @Nullable Notice of(@Nullable String word) {
    return word == null
        ? null
        : Stream.of(values()).filter(each -> each.word().equals(word)).findFirst().orElse(null);
  }
}
