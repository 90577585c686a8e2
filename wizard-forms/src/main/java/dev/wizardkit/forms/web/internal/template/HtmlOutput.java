package dev.wizardkit.forms.web.internal.template;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;

/** Collects a page's many small pieces in UTF-8, and hands them on in a few large ones. */
final class HtmlOutput {
  private final OutputStream out;
  private final byte[] pending = new byte[1024];
  private int count;

  HtmlOutput(OutputStream out) {
    this.out = out;
  }

  /** Escapes for text and quoted attributes alone, so that URLs stay readable in the source. */
  static String escape(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (needsEscape(text.charAt(i))) {
        String inText = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
        return inText.replace("\"", "&quot;").replace("'", "&#39;");
      }
    }
    return text;
  }

  private static boolean needsEscape(char c) {
    return c == '&' || c == '<' || c == '>' || c == '"' || c == '\'';
  }

  void writeText(String text) throws IOException {
    if (text.length() <= pending.length - count) {
      int at = 0;
      for (char c; at < text.length() && (c = text.charAt(at)) < 128 && !needsEscape(c); at++) {
        pending[count + at] = (byte) c;
      }
      if (at == text.length()) {
        count += at;
        return;
      }
    }
    writeMarkup(escape(text));
  }

  void writeMarkup(String markup) throws IOException {
    writeMarkup(markup.getBytes(UTF_8));
  }

  void writeMarkup(byte[] markup) throws IOException {
    if (markup.length > pending.length - count) {
      flush();
    }
    if (markup.length > pending.length) {
      out.write(markup);
    } else {
      System.arraycopy(markup, 0, pending, count, markup.length);
      count += markup.length;
    }
  }

  void flush() throws IOException {
    out.write(pending, 0, count);
    count = 0;
  }
}
