package dev.wizardkit.forms.internal;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Names media types as people know them. */
public final class MediaTypes {
  private MediaTypes() {}

  /** Makes "images, PDF" of {@code image/*} and {@code application/pdf}. */
  public static String inWords(List<String> mediaTypes, String images) {
    return mediaTypes.stream()
        .map(type -> type.equals("image/*") ? images : abbreviated(type))
        .collect(Collectors.joining(", "));
  }

  private static String abbreviated(String mediaType) {
    String subtype = mediaType.substring(mediaType.indexOf('/') + 1);
    return subtype.matches("[a-z0-9]{2,4}") ? subtype.toUpperCase(Locale.ROOT) : mediaType;
  }
}
