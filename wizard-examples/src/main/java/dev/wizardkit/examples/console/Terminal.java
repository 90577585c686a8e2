package dev.wizardkit.examples.console;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Lines in and out, from a keyboard or from a file as an editor saved it. */
final class Terminal {
  private static final char BYTE_ORDER_MARK = '\uFEFF';
  private static final char UNDECODABLE = '\uFFFD';

  private final BufferedInputStream in;
  private final PrintStream out;
  private final Charset charset;
  private final boolean piped;
  private @Nullable BufferedReader lines;
  private int lineNumber;

  Terminal(InputStream in, OutputStream out, Charset charset, boolean piped) {
    this.in = new BufferedInputStream(in);
    this.out = new PrintStream(out, true, piped ? UTF_8 : charset);
    this.charset = charset;
    this.piped = piped;
  }

  void say(String line) {
    out.println(line);
  }

  /** Throws, with a message for the user, if there is no further line or it cannot be decoded. */
  String ask(String question, String prompt) throws IOException {
    out.print(prompt);
    out.flush();
    if (lines == null) {
      lines = new BufferedReader(new InputStreamReader(in, piped ? markedCharset() : charset));
    }
    String line = lines.readLine();
    lineNumber++;
    if (line == null || piped) {
      // Nobody pressed Enter.
      out.println();
    }
    if (line == null) {
      throw new EOFException("The input ended before \"" + question + "\" was answered.");
    }
    if (line.indexOf(UNDECODABLE) >= 0 || line.indexOf('\0') >= 0) {
      throw new IOException(
          "Line %d of the input is not %s text. Name its encoding, as in --encoding windows-1252."
              .formatted(lineNumber, charset));
    }
    return !line.isEmpty() && line.charAt(0) == BYTE_ORDER_MARK ? line.substring(1) : line;
  }

  /** Asks until the answer is yes or no. An empty line is no. */
  boolean agrees(String question) throws IOException {
    while (true) {
      String line = ask(question, question + " (yes/no) [no]: ").strip();
      if (line.matches("(?i)y|yes|n|no|")) {
        return line.matches("(?i)y|yes");
      }
      say("  ! Type yes or no.");
    }
  }

  /** The item whose number, from 1, was typed. */
  static <V> Optional<V> numbered(List<V> items, String typed) {
    String digits = typed.strip().replaceFirst("\\.$", "");
    int number = digits.matches("\\d{1,9}") ? Integer.parseInt(digits) : 0;
    return number < 1 || number > items.size()
        ? Optional.empty()
        : Optional.of(items.get(number - 1));
  }

  /** A byte-order mark outranks the encoding that was asked for. */
  private Charset markedCharset() throws IOException {
    in.mark(1);
    int first = in.read();
    in.reset();
    if (first < 0xEF) {
      return charset;
    }
    in.mark(2);
    int mark = in.read() << 8 | in.read();
    in.reset();
    return mark == 0xFEFF || mark == 0xFFFE ? UTF_16 : mark == 0xEFBB ? UTF_8 : charset;
  }
}
