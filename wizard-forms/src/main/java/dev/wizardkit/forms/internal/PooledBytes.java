package dev.wizardkit.forms.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;

/**
 * Bytes in a buffer that is used again once it is released. Growing a new one for each page and
 * each save would allocate three times their size. One that is never released is simply collected.
 */
public class PooledBytes extends ByteArrayOutputStream {
  private static final int FIRST_BYTES = 4 << 10;
  private static final int MAX_KEPT_BYTES = 128 << 10;
  private static final byte[] RELEASED = {};
  private static final Queue<byte[]> SPARE = new ArrayBlockingQueue<>(32);

  public PooledBytes() {
    super(0);
    buf = Objects.requireNonNullElseGet(SPARE.poll(), () -> new byte[FIRST_BYTES]);
  }

  /** What was written. Closing it releases the buffer. */
  public final InputStream content() {
    return new ByteArrayInputStream(buf, 0, count) {
      @Override
      public synchronized void close() {
        pos = 0;
        mark = 0;
        count = 0;
        release();
      }
    };
  }

  /** Wipes the buffer, which may hold secrets, and hands it on. */
  public final synchronized void release() {
    if (buf != RELEASED && buf.length <= MAX_KEPT_BYTES) {
      Arrays.fill(buf, 0, count, (byte) 0);
      SPARE.offer(buf);
    }
    buf = RELEASED;
    count = 0;
  }
}
