package dev.wizardkit.forms.web.internal.http;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.wizardkit.forms.internal.PooledBytes;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;

/** Holds a body until it is sent: in the heap, or in a temporary file once it is large. */
public final class ResponseBuffer extends OutputStream {
  private static final int MAX_IN_HEAP = 2 << 20;

  private final PooledBytes heap = new PooledBytes();
  private OutputStream target = heap;
  private @Nullable FileChannel file;
  private long size;

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    if (size <= MAX_IN_HEAP && size + length > MAX_IN_HEAP) {
      moveToFile();
    }
    target.write(bytes, offset, length);
    size += length;
  }

  public long size() {
    return size;
  }

  /** What was written. Closing it deletes the file. */
  public InputStream content() {
    try {
      return file == null ? heap.content() : Channels.newInputStream(file.position(0));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void moveToFile() throws IOException {
    try {
      file =
          FileChannel.open(
              Files.createTempFile("wizardkit-", ".body"), READ, WRITE, DELETE_ON_CLOSE);
    } catch (IOException readOnlyDisk) {
      // The heap may well have room.
      return;
    }
    target = Channels.newOutputStream(file);
    heap.writeTo(target);
  }
}
