package dev.wizardkit.core;

/**
 * Text that could not become a value. It keeps its step invalid until the field is set.
 *
 * @param text what was typed
 * @param message why it was not taken
 */
public record RejectedInput(String text, String message) {
  /** Leaves out the text, which may be a secret. */
  @Override
  public String toString() {
    return "RejectedInput";
  }
}
