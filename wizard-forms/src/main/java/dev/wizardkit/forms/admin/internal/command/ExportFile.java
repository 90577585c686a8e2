package dev.wizardkit.forms.admin.internal.command;

import dev.wizardkit.forms.internal.Disk;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** A new file that only its owner can read, and that is on the disk after each flush. */
final class ExportFile extends FilterOutputStream {
  private final FileChannel channel;

  private ExportFile(FileChannel channel) {
    super(Channels.newOutputStream(channel));
    this.channel = channel;
  }

  static OutputStream create(Path file) throws IOException {
    return new ExportFile(Disk.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE));
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    out.write(bytes, offset, length);
  }

  @Override
  public void flush() throws IOException {
    channel.force(false);
  }
}
