package dev.wizardkit.forms.drafts.store;

import dev.wizardkit.forms.internal.Disk;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Drafts as {@code tenant/wizard/id.json}. A file is replaced whole, so readers take no lock. */
final class DirectoryDraftStore implements DraftStore {
  private static final String SUFFIX = ".json";
  private static final int MAX_FILE_BYTES = StoredDraft.MAX_DOCUMENT_BYTES + 1024;

  private final Path root;

  DirectoryDraftStore(Path root) {
    this.root = root.toAbsolutePath();
  }

  @Override
  public Optional<StoredDraft> load(DraftKey key) {
    Path file = fileOf(key);
    try {
      if (Files.size(file) > MAX_FILE_BYTES) {
        throw new UnreadableDraftException(key, "its file is larger than 16 MiB");
      }
      return Optional.of(DraftFile.read(key, Files.readAllBytes(file)));
    } catch (NoSuchFileException e) {
      return Optional.empty();
    } catch (IOException e) {
      throw new StoreException("Could not read draft " + key + ": " + e, e);
    }
  }

  @Override
  public boolean save(StoredDraft draft, long expectedRevision) {
    DraftKey key = draft.key();
    Path folder = FileNames.folderOf(root, key);
    byte[] content = DraftFile.write(draft);
    try (DraftLock lock = DraftLock.acquire(folder, key.id())) {
      if (!hasRevision(key, expectedRevision)) {
        return false;
      }
      try (FileChannel scratch = Disk.overwrite(lock.scratchFile())) {
        Channels.newOutputStream(scratch).write(content);
        scratch.force(true);
      }
      Files.move(lock.scratchFile(), fileOf(key), StandardCopyOption.ATOMIC_MOVE);
      Disk.sync(folder);
      return true;
    } catch (IOException e) {
      throw new StoreException("Draft " + key + " was not saved: " + e, e);
    }
  }

  @Override
  public boolean delete(DraftKey key, long expectedRevision) {
    Path folder = FileNames.folderOf(root, key);
    if (Files.notExists(fileOf(key))) {
      return false;
    }
    try (DraftLock lock = DraftLock.acquire(folder, key.id())) {
      boolean deleted =
          (expectedRevision == ANY_REVISION || hasRevision(key, expectedRevision))
              && Files.deleteIfExists(fileOf(key));
      Disk.sync(folder);
      return deleted;
    } catch (IOException e) {
      throw new StoreException("Draft " + key + " was not deleted: " + e, e);
    }
  }

  @Override
  public Stream<StoredDraft> scan(DraftQuery query, Consumer<UnreadableDraftException> damaged) {
    return DirectoryWalk.of(root, SUFFIX, Arrays.asList(query.tenant(), query.wizard(), null))
        .map(parts -> new DraftKey(parts.get(0), parts.get(1), parts.get(2)))
        .flatMap(key -> loadOrReport(key, query, damaged).stream())
        .filter(query::matches);
  }

  private Optional<StoredDraft> loadOrReport(
      DraftKey key, DraftQuery query, Consumer<UnreadableDraftException> damaged) {
    try {
      return load(key);
    } catch (UnreadableDraftException e) {
      if (query.owner() == null
          || e.owner().map(owner -> owner.equals(query.owner())).orElse(true)) {
        damaged.accept(e);
      }
    } catch (StoreException e) {
      damaged.accept(new UnreadableDraftException(key, String.valueOf(e.getCause())));
    }
    return Optional.empty();
  }

  private boolean hasRevision(DraftKey key, long revision) {
    try {
      return load(key).map(StoredDraft::revision).orElse(ABSENT) == revision;
    } catch (UnreadableDraftException e) {
      return false;
    }
  }

  private Path fileOf(DraftKey key) {
    return FileNames.folderOf(root, key).resolve(FileNames.escape(key.id()) + SUFFIX);
  }
}
