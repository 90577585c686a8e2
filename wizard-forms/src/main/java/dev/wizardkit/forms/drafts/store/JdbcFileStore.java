package dev.wizardkit.forms.drafts.store;

import java.io.IOException;
import java.io.InputStream;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Files as rows of pieces, since drivers read a whole value into memory, and packets are limited.
 */
final class JdbcFileStore implements FileStore {
  private static final int PIECE_BYTES = 256 << 10;
  private static final String BY_DRAFT = " where tenant = ? and wizard = ? and draft_id = ?";
  private static final String BY_FILE = BY_DRAFT + " and id = ?";

  private final Database database;

  JdbcFileStore(Database database) {
    this.database = database;
  }

  @Override
  public void write(DraftKey draft, String id, InputStream content) throws IOException {
    try {
      database.update(
          "insert into wizard_files (written_at, tenant, wizard, draft_id, id)"
              + " values (?, ?, ?, ?, ?)",
          arguments(draft, id, Instant.now()));
      try {
        int pieces = writePieces(draft, id, content);
        database.update(
            "update wizard_files set pieces = ?" + BY_FILE, arguments(draft, id, pieces));
      } catch (IOException | SQLException | RuntimeException e) {
        try {
          delete(draft, id);
        } catch (StoreException alsoFailed) {
          e.addSuppressed(alsoFailed);
        }
        throw e;
      }
    } catch (SQLException e) {
      throw Database.failure("A file of draft " + draft + " was not saved", e);
    }
  }

  @Override
  public Optional<InputStream> read(DraftKey draft, String id) {
    try {
      return database
          .query(
              "select pieces from wizard_files" + BY_FILE + " and pieces is not null",
              row -> row.result().getInt(1),
              arguments(draft, id))
          .stream()
          .findFirst()
          .map(pieces -> new Pieces(draft, id, pieces));
    } catch (SQLException e) {
      throw Database.failure("Could not read a file of draft " + draft, e);
    }
  }

  @Override
  public void delete(DraftKey draft, String id) {
    try {
      database.update("delete from wizard_files" + BY_FILE, arguments(draft, id));
    } catch (SQLException e) {
      throw Database.failure("A file of draft " + draft + " was not deleted", e);
    }
  }

  @Override
  public void deleteAll(DraftKey draft) {
    try {
      database.update(
          "delete from wizard_files" + BY_DRAFT, draft.tenant(), draft.wizard(), draft.id());
    } catch (SQLException e) {
      throw Database.failure("The files of draft " + draft + " were not deleted", e);
    }
  }

  @Override
  public Stream<StoredFile> scan(@Nullable String tenant, @Nullable String wizard) {
    return new TableScan<>(
            database,
            "select tenant, wizard, draft_id, id, written_at from wizard_files",
            List.of("tenant", "wizard", "draft_id", "id"),
            row ->
                new StoredFile(
                    new DraftKey(row.text("tenant"), row.text("wizard"), row.text("draft_id")),
                    row.text("id"),
                    row.time("written_at")))
        .where("tenant = ?", tenant).where("wizard = ?", wizard).stream();
  }

  private int writePieces(DraftKey draft, String id, InputStream content)
      throws IOException, SQLException {
    for (int count = 0; ; count++) {
      byte[] piece = content.readNBytes(PIECE_BYTES);
      if (piece.length == 0) {
        return count;
      }
      database.update(
          "insert into wizard_file_pieces (piece, content, tenant, wizard, draft_id, id)"
              + " values (?, ?, ?, ?, ?, ?)",
          arguments(draft, id, count, piece));
    }
  }

  /** The given values, followed by the four that name the file. */
  private static Object[] arguments(DraftKey draft, String id, Object... first) {
    StorableNames.check("file id", id, StorableNames.KEY_BYTES);
    return Stream.concat(
            Stream.of(first), Stream.of(draft.tenant(), draft.wizard(), draft.id(), id))
        .toArray();
  }

  private final class Pieces extends InputStream {
    private final DraftKey draft;
    private final String id;
    private final int count;
    private int fetched;
    private byte[] piece = {};
    private int position;

    Pieces(DraftKey draft, String id, int count) {
      this.draft = draft;
      this.id = id;
      this.count = count;
    }

    @Override
    public int read() throws IOException {
      return hasMore() ? piece[position++] & 0xFF : -1;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      Objects.checkFromIndexSize(offset, length, target.length);
      if (length == 0) {
        return 0;
      }
      if (!hasMore()) {
        return -1;
      }
      int copied = Math.min(length, piece.length - position);
      System.arraycopy(piece, position, target, offset, copied);
      position += copied;
      return copied;
    }

    private boolean hasMore() throws IOException {
      if (position == piece.length && fetched < count) {
        piece = fetch();
        position = 0;
        fetched++;
      }
      return position < piece.length;
    }

    private byte[] fetch() throws IOException {
      try {
        return database
            .query(
                "select content from wizard_file_pieces"
                    + " where piece = ? and tenant = ? and wizard = ? and draft_id = ? and id = ?",
                row -> row.result().getBytes(1),
                arguments(draft, id, fetched))
            .stream()
            .findFirst()
            .orElseThrow(() -> new IOException("The file was deleted while it was being read"));
      } catch (SQLException e) {
        throw new IOException("Could not read a file of draft " + draft, e);
      }
    }
  }
}
