package dev.wizardkit.forms.drafts.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Drafts as rows. A load is one statement, and so is a save. */
final class JdbcDraftStore implements DraftStore {
  private static final String SELECT =
      "select tenant, wizard, id, revision, owner, state, updated_at, expires_at, due_at,"
          + " case when octet_length(document) <= "
          + StoredDraft.MAX_DOCUMENT_BYTES
          + " then document end as document from wizard_drafts";
  private static final String BY_KEY = " where tenant = ? and wizard = ? and id = ?";
  private static final String INSERT =
      "insert into wizard_drafts"
          + " (revision, owner, state, updated_at, expires_at, due_at, document, tenant, wizard, id)"
          + " values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)";
  private static final String UPDATE =
      "update wizard_drafts set revision = ?, owner = ?, state = ?, updated_at = ?,"
          + " expires_at = ?, due_at = ?, document = ?"
          + BY_KEY
          + " and revision = ?";
  private static final String DELETE = "delete from wizard_drafts" + BY_KEY;

  private final Database database;

  JdbcDraftStore(Database database) {
    this.database = database;
  }

  @Override
  public Optional<StoredDraft> load(DraftKey key) {
    try {
      return database
          .query(SELECT + BY_KEY, JdbcDraftStore::read, key.tenant(), key.wizard(), key.id())
          .stream()
          .findFirst()
          .map(Supplier::get);
    } catch (SQLException e) {
      throw Database.failure("Could not read draft " + key, e);
    }
  }

  @Override
  public boolean save(StoredDraft draft, long expectedRevision) {
    DraftKey key = draft.key();
    boolean insert = expectedRevision == ABSENT;
    Object[] arguments =
        Stream.of(
                draft.revision(),
                draft.owner(),
                draft.state().name(),
                draft.updatedAt(),
                draft.expiresAt(),
                draft.dueAt(),
                draft.document(),
                key.tenant(),
                key.wizard(),
                key.id(),
                expectedRevision)
            .limit(insert ? 10 : 11)
            .toArray();
    return change("Draft " + key + " was not saved", insert ? INSERT : UPDATE, arguments);
  }

  @Override
  public boolean delete(DraftKey key, long expectedRevision) {
    String failure = "Draft " + key + " was not deleted";
    return expectedRevision == ANY_REVISION
        ? change(failure, DELETE, key.tenant(), key.wizard(), key.id())
        : change(
            failure,
            DELETE + " and revision = ?",
            key.tenant(),
            key.wizard(),
            key.id(),
            expectedRevision);
  }

  @Override
  public Stream<StoredDraft> scan(DraftQuery query, Consumer<UnreadableDraftException> damaged) {
    StoredDraft.State state = query.state();
    return new TableScan<>(
            database, SELECT, List.of("tenant", "wizard", "id"), JdbcDraftStore::read)
            .where("tenant = ?", query.tenant())
            .where("wizard = ?", query.wizard())
            .where("owner = ?", query.owner())
            .where("state = ?", state == null ? null : state.name())
            .where("due_at <= ?", query.dueBy())
            .where("expires_at <= ?", query.expiredBy())
            .stream()
            .flatMap(
                row -> {
                  try {
                    return Stream.of(row.get());
                  } catch (UnreadableDraftException e) {
                    damaged.accept(e);
                    return Stream.empty();
                  }
                });
  }

  private boolean change(String failure, String sql, Object... arguments) {
    try {
      return database.update(sql, arguments) == 1;
    } catch (SQLException e) {
      if (Database.isDuplicateKey(e)) {
        return false;
      }
      throw Database.failure(failure, e);
    }
  }

  /** A damaged row throws only when it is asked for, so that the rest of its page is read. */
  private static Supplier<StoredDraft> read(ResultSet row) throws SQLException {
    DraftKey key =
        new DraftKey(row.getString("tenant"), row.getString("wizard"), row.getString("id"));
    String document = row.getString("document");
    if (document == null) {
      return damaged(key, "its document is larger than 16 MiB");
    }
    Instant dueAt = row.getObject("due_at") == null ? null : Database.time(row, "due_at");
    try {
      StoredDraft draft =
          new StoredDraft(
              key,
              row.getLong("revision"),
              row.getString("owner"),
              StoredDraft.State.valueOf(row.getString("state")),
              Database.time(row, "updated_at"),
              Database.time(row, "expires_at"),
              dueAt,
              document);
      return () -> draft;
    } catch (IllegalArgumentException e) {
      return damaged(key, "its revision, owner or state is wrong (" + e.getMessage() + ")");
    }
  }

  private static Supplier<StoredDraft> damaged(DraftKey key, String reason) {
    return () -> {
      throw new UnreadableDraftException(key, reason);
    };
  }
}
