package dev.wizardkit.forms.drafts.store;

import dev.wizardkit.forms.internal.Disk;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Stream;

/**
 * The right to change a draft's file, among threads and processes. Drafts share a fixed number of
 * lock files, and the system frees the lock of a process that dies.
 */
final class DraftLock implements AutoCloseable {
  private static final int STRIPES = 32;
  private static final long PATIENCE_SECONDS = 30;

  /** Static, since a file lock is held by the whole JVM, whichever store object took it. */
  private static final List<ReentrantLock> THREADS =
      Stream.generate(ReentrantLock::new).limit(STRIPES).toList();

  private final ReentrantLock thread;
  private final FileChannel process;
  private final Path scratchFile;

  private DraftLock(ReentrantLock thread, FileChannel process, Path scratchFile) {
    this.thread = thread;
    this.process = process;
    this.scratchFile = scratchFile;
  }

  static DraftLock acquire(Path folder, String id) throws IOException {
    int stripe = Math.floorMod(id.hashCode(), STRIPES);
    Path locks = folder.resolve(".locks");
    Disk.createDirectories(locks);
    ReentrantLock thread = THREADS.get(stripe);
    DraftLock lock = null;
    thread.lock();
    try {
      lock =
          new DraftLock(
              thread, lockFile(locks.resolve(stripe + ".lock")), locks.resolve(stripe + ".tmp"));
      return lock;
    } finally {
      if (lock == null) {
        thread.unlock();
      }
    }
  }

  /** A file that only the holder writes, so that crashes do not pile up temporary files. */
  Path scratchFile() {
    return scratchFile;
  }

  @Override
  public void close() throws IOException {
    try {
      process.close();
    } finally {
      thread.unlock();
    }
  }

  /** Polls, because a blocking lock reports false deadlocks between threaded processes. */
  private static FileChannel lockFile(Path file) throws IOException {
    FileChannel channel = Disk.overwrite(file);
    try {
      long start = System.nanoTime();
      while (channel.tryLock() == null) {
        if (System.nanoTime() - start > TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS)) {
          throw new IOException(
              "Another process has held " + file + " for " + PATIENCE_SECONDS + " seconds");
        }
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
      }
      return channel;
    } catch (IOException | RuntimeException e) {
      channel.close();
      throw e;
    }
  }
}
