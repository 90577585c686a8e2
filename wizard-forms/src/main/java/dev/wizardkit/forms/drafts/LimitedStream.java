package dev.wizardkit.forms.drafts;

import java.io.IOException;
import java.io.InputStream;

/** Counts what is read from a stream, and stops one that is too long. */
final class LimitedStream extends InputStream {
  private final InputStream source;
  private final long maxBytes;
  private long count;

  LimitedStream(InputStream source, long maxBytes) {
    this.source = source;
    this.maxBytes = maxBytes;
  }

  long count() {
    return count;
  }

  @Override
  public int read() throws IOException {
    int value = source.read();
    add(value < 0 ? 0 : 1);
    return value;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    int read = source.read(target, offset, length);
    add(Math.max(0, read));
    return read;
  }

  private void add(int bytes) throws UploadTooLargeException {
    count += bytes;
    if (count > maxBytes) {
      throw new UploadTooLargeException(maxBytes);
    }
  }
}
