package dev.wizardkit.forms.drafts.internal.format;

import java.util.Set;

/** A document beside its text, and the ids of the uploads that it refers to. */
public record EncodedDocument<T>(Document<T> document, String text, Set<String> uploads) {
  @Override
  public String toString() {
    return "EncodedDocument[" + text.length() + " characters]";
  }
}
