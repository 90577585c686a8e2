package dev.wizardkit.forms.web.internal.body;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.wizardkit.forms.internal.Disk;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.UUID;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/**
 * Holds a request's files, one after another, in a temporary file that the operating system removes
 * when it is closed, even if the process is killed.
 */
final class UploadSpool implements Closeable {
  /** Writes one file, and gives its whole size, of which it may have written less. */
  interface Source {
    long writeTo(OutputStream out) throws IOException;
  }

  record Copy(long size, Callable<InputStream> content) {}

  private @Nullable FileChannel channel;

  Copy add(Source source) throws IOException {
    if (channel == null) {
      channel = open();
    }
    FileChannel file = channel;
    long start = file.position();
    long size = source.writeTo(Channels.newOutputStream(file));
    long end = file.position();
    return new Copy(size, () -> new Part(file, start, end));
  }

  @Override
  public void close() throws IOException {
    if (channel != null) {
      channel.close();
    }
  }

  private static FileChannel open() throws IOException {
    Path path =
        Path.of(System.getProperty("java.io.tmpdir"), "wizardkit-" + UUID.randomUUID() + ".upload");
    return Disk.open(path, CREATE_NEW, READ, WRITE, DELETE_ON_CLOSE);
  }

  private static final class Part extends InputStream {
    private final FileChannel file;
    private final long end;
    private long position;

    Part(FileChannel file, long start, long end) {
      this.file = file;
      this.position = start;
      this.end = end;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      if (position == end) {
        return length == 0 ? 0 : -1;
      }
      int count =
          file.read(
              ByteBuffer.wrap(target, offset, (int) Math.min(length, end - position)), position);
      position += Math.max(0, count);
      return count;
    }
  }
}
