package dev.wizardkit.forms.admin.internal.command;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.LongConsumer;

/** A count on a terminal's last line, which is taken away before anything else is printed. */
final class ProgressLine implements LongConsumer {
  private static final long REDRAW_NANOS = 100_000_000;

  private final PrintWriter terminal;
  private final boolean shown;
  private long drawnAt = System.nanoTime();
  private int width;

  ProgressLine(PrintWriter terminal, boolean shown) {
    this.terminal = terminal;
    this.shown = shown;
  }

  @Override
  public void accept(long drafts) {
    if (shown && System.nanoTime() - drawnAt > REDRAW_NANOS) {
      String text = String.format(Locale.ROOT, "%,d drafts...", drafts);
      clear();
      terminal.append(text).flush();
      width = text.length();
      drawnAt = System.nanoTime();
    }
  }

  void clear() {
    if (width > 0) {
      terminal.append("\r" + " ".repeat(width) + "\r").flush();
      width = 0;
    }
  }
}
