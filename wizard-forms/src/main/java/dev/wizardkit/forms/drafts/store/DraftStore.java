package dev.wizardkit.forms.drafts.store;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.sql.DataSource;

/**
 * Keeps drafts, and changes them only by compare-and-set on their revision. A store is safe from
 * any thread, needs no closing and throws {@link StoreException} when it fails. It returns an
 * expired draft like any other until that is deleted.
 */
public interface DraftStore {
  /** The expected revision of a draft that must not exist yet. */
  long ABSENT = 0;

  /** The expected revision that deletes a draft whatever it holds, also a damaged one. */
  long ANY_REVISION = -1;

  /** A store in this JVM's memory, of at most 64 Mi characters. */
  static DraftStore inMemory() {
    return inMemory(64 << 20);
  }

  /**
   * A store in this JVM's memory. Past the given total length of documents it drops the least used
   * drafts, and it drops any draft a day after it has expired.
   */
  static DraftStore inMemory(long maxCharacters) {
    return new MemoryDraftStore(maxCharacters);
  }

  /**
   * A store of one {@code .json} file a draft, under a directory that is created at the first save.
   * Saves are atomic and synced, and several processes may share the directory. It has no index: a
   * scan reads every draft of the tenants and wizards that it covers.
   */
  static DraftStore directory(Path directory) {
    return new DirectoryDraftStore(directory);
  }

  /**
   * A store in PostgreSQL, MariaDB, MySQL or H2, in the tables of {@link JdbcSchema}. Each call
   * takes a connection and commits, so the data source should be a pool, and not tied to a
   * transaction of the caller.
   */
  static DraftStore jdbc(DataSource dataSource) {
    return new JdbcDraftStore(new Database(dataSource));
  }

  /**
   * The draft with this key.
   *
   * @throws UnreadableDraftException if it is there, but too damaged to be a {@link StoredDraft}
   */
  Optional<StoredDraft> load(DraftKey key);

  /**
   * Saves the draft, whole, if the stored one has the expected revision.
   *
   * @param expectedRevision the revision that was loaded, or {@link #ABSENT}
   * @return false, with nothing changed, if the store holds something else
   */
  boolean save(StoredDraft draft, long expectedRevision);

  /**
   * Deletes the draft if it has the expected revision.
   *
   * @param expectedRevision the revision that was loaded, or {@link #ANY_REVISION}
   * @return whether a draft was deleted
   */
  boolean delete(DraftKey key, long expectedRevision);

  /**
   * The drafts that match, in no stated order, read as the stream is consumed and in constant
   * memory. Close the stream. The store may be changed meanwhile; a draft that is saved or deleted
   * during the scan may be seen in either state, in both or in neither.
   *
   * @param damaged told of each draft that {@link #load} would throw for and that might match; the
   *     scan goes on past it
   */
  Stream<StoredDraft> scan(DraftQuery query, Consumer<UnreadableDraftException> damaged);

  /** Whether drafts leave this JVM's memory, so that secrets need the application's key. */
  default boolean isDurable() {
    return true;
  }
}
