package dev.wizardkit.examples.console;

import java.io.Console;
import org.jspecify.annotations.Nullable;

/** Tells a person at a terminal from a pipe. */
public final class Keyboard {
  private Keyboard() {}

  /** The terminal, or null. From Java 22 a pipe may have a console too. */
  @SuppressWarnings("SystemConsoleNull")
  public static @Nullable Console console() {
    Console console = System.console();
    try {
      return console == null || (Boolean) Console.class.getMethod("isTerminal").invoke(console)
          ? console
          : null;
    } catch (ReflectiveOperationException beforeJava22) {
      return console;
    }
  }
}
