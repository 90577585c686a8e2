package dev.wizardkit.forms.drafts;

import java.util.Set;

/** A document beside its text, and the ids of the uploads that it refers to. */
record Coded<T>(Document<T> document, String text, Set<String> uploads) {
  @Override
  public String toString() {
    return "Coded[" + text.length() + " characters]";
  }
}
