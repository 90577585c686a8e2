package dev.wizardkit.forms.drafts.store;

import dev.wizardkit.forms.internal.Disk;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Files as {@code tenant/wizard/draft/id.bin}. */
final class DirectoryFileStore implements FileStore {
  private static final String SUFFIX = ".bin";
  private static final int BUFFER_BYTES = 64 << 10;

  private final Path root;

  DirectoryFileStore(Path root) {
    this.root = root.toAbsolutePath();
  }

  @Override
  public void write(DraftKey draft, String id, InputStream content) throws IOException {
    Path file = fileOf(draft, id);
    boolean reading = false;
    boolean written = false;
    try {
      Disk.createDirectories(folderOf(draft));
      try (FileChannel channel = Disk.overwrite(file)) {
        byte[] buffer = new byte[BUFFER_BYTES];
        int length;
        do {
          reading = true;
          length = content.readNBytes(buffer, 0, buffer.length);
          reading = false;
          Channels.newOutputStream(channel).write(buffer, 0, length);
        } while (length == buffer.length);
        channel.force(true);
      }
      Disk.sync(folderOf(draft));
      written = true;
    } catch (IOException e) {
      if (reading) {
        throw e;
      }
      throw new StoreException("A file of draft " + draft + " was not saved: " + e, e);
    } finally {
      if (!written && Files.exists(file)) {
        delete(draft, id);
      }
    }
  }

  @Override
  public Optional<InputStream> read(DraftKey draft, String id) {
    try {
      return Optional.of(Files.newInputStream(fileOf(draft, id)));
    } catch (NoSuchFileException e) {
      return Optional.empty();
    } catch (IOException e) {
      throw new StoreException("Could not read a file of draft " + draft + ": " + e, e);
    }
  }

  @Override
  public void delete(DraftKey draft, String id) {
    try {
      Files.deleteIfExists(fileOf(draft, id));
    } catch (IOException e) {
      throw new StoreException("A file of draft " + draft + " was not deleted: " + e, e);
    }
  }

  @Override
  public void deleteAll(DraftKey draft) {
    Path folder = folderOf(draft);
    try {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*" + SUFFIX)) {
        for (Path file : files) {
          Files.deleteIfExists(file);
        }
      }
      Files.delete(folder);
    } catch (NoSuchFileException | DirectoryNotEmptyException e) {
      // The draft had no files, or the folder holds something that is not this store's to delete.
    } catch (IOException e) {
      throw new StoreException("The files of draft " + draft + " were not deleted: " + e, e);
    }
  }

  @Override
  public Stream<StoredFile> scan(@Nullable String tenant, @Nullable String wizard) {
    return DirectoryWalk.of(root, SUFFIX, Arrays.asList(tenant, wizard, null, null))
        .flatMap(this::describe);
  }

  private Stream<StoredFile> describe(List<String> parts) {
    DraftKey draft = new DraftKey(parts.get(0), parts.get(1), parts.get(2));
    String id = parts.get(3);
    try {
      return Stream.of(
          new StoredFile(draft, id, Files.getLastModifiedTime(fileOf(draft, id)).toInstant()));
    } catch (NoSuchFileException e) {
      return Stream.empty();
    } catch (IOException e) {
      throw new StoreException("Could not read a file of draft " + draft + ": " + e, e);
    }
  }

  private Path folderOf(DraftKey draft) {
    return FileNames.folderOf(root, draft).resolve(FileNames.escape(draft.id()));
  }

  private Path fileOf(DraftKey draft, String id) {
    StorableNames.check("file id", id, StorableNames.KEY_BYTES);
    return folderOf(draft).resolve(FileNames.escape(id) + SUFFIX);
  }
}
