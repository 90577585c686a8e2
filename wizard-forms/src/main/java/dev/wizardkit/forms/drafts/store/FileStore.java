package dev.wizardkit.forms.drafts.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the files uploaded to drafts, streamed in and out. A file is named by its draft and an id
 * that follows the rules for a part of a {@link DraftKey}. A store is safe from any thread, needs
 * no closing and throws {@link StoreException} when it fails.
 */
public interface FileStore {
  /**
   * A store under a directory that is created at the first upload. It may be the directory of the
   * drafts.
   */
  static FileStore directory(Path directory) {
    return new DirectoryFileStore(directory);
  }

  /**
   * A store in PostgreSQL, MariaDB, MySQL or H2, in the tables of {@link JdbcSchema}. Files are
   * kept in pieces of 256 KiB, and no connection is held while a slow client sends or receives one.
   */
  static FileStore jdbc(DataSource dataSource) {
    return new JdbcFileStore(new Database(dataSource));
  }

  /**
   * Stores the rest of the stream under a new id, durably, and leaves the stream open. If it
   * throws, the file cannot be read.
   *
   * @throws IOException only if the given stream does
   */
  void write(DraftKey draft, String id, InputStream content) throws IOException;

  /** The file's content, which the caller closes, or nothing if there is no such file. */
  Optional<InputStream> read(DraftKey draft, String id);

  /** Deletes one file, if it is there. */
  void delete(DraftKey draft, String id);

  /** Deletes every file of a draft. */
  void deleteAll(DraftKey draft);

  /**
   * The files of a tenant and a wizard, where null means all, read as the stream is consumed and in
   * constant memory. Close the stream. Files that a crash left half written are among them.
   */
  Stream<StoredFile> scan(@Nullable String tenant, @Nullable String wizard);
}
