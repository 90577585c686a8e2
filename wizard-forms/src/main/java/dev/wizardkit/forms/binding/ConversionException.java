package dev.wizardkit.forms.binding;

import dev.wizardkit.forms.binding.internal.wording.FormWording;
import java.util.List;

/** Thrown by a {@link Converter} to tell the user why their text is not a value. */
public final class ConversionException extends RuntimeException {
  private final String key;
  private final List<String> arguments;

  /**
   * Creates the exception, without a stack trace.
   *
   * @param message a key of the application's messages or, if there is no such key, the message
   * @param arguments put in as they are for <code>{0}</code>, <code>{1}</code> and so on
   */
  public ConversionException(String message, String... arguments) {
    super(message, null, false, false);
    this.key = message;
    this.arguments = List.of(arguments);
  }

  String messageIn(FormWording texts) {
    return texts.message(key, arguments);
  }
}
