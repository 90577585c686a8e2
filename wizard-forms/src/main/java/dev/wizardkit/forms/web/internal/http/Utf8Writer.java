package dev.wizardkit.forms.web.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;

/** Encodes without the 8 kB buffer of the JDK's writer. Each write must hold whole characters. */
public final class Utf8Writer extends Writer {
  private final OutputStream out;
  private final byte[] pending = new byte[256];
  private int count;

  public Utf8Writer(OutputStream out) {
    this.out = out;
  }

  @Override
  public void write(char[] text, int offset, int length) throws IOException {
    for (int i = offset; i < offset + length; i++) {
      if (!addAscii(text[i])) {
        addEncoded(new String(text, i, offset + length - i));
        return;
      }
    }
  }

  @Override
  public void write(String text, int offset, int length) throws IOException {
    for (int i = offset; i < offset + length; i++) {
      if (!addAscii(text.charAt(i))) {
        addEncoded(text.substring(i, offset + length));
        return;
      }
    }
  }

  private boolean addAscii(char c) throws IOException {
    if (c >= 128) {
      return false;
    }
    if (count == pending.length) {
      flush();
    }
    pending[count++] = (byte) c;
    return true;
  }

  private void addEncoded(String text) throws IOException {
    flush();
    out.write(text.getBytes(UTF_8));
  }

  @Override
  public void flush() throws IOException {
    out.write(pending, 0, count);
    count = 0;
  }

  @Override
  public void close() throws IOException {
    flush();
  }
}
