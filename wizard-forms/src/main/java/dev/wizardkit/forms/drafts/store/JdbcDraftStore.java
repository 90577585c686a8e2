package dev.wizardkit.forms.drafts.store;

import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Drafts as rows. A load is one statement, and so is a save. */
final class JdbcDraftStore implements DraftStore {
  private static final String SELECT = select(StoredDraft.MAX_DOCUMENT_BYTES);

  /** A scan loads a larger document by itself, so that a page of rows stays small. */
  private static final String SELECT_PAGE = select(16 << 10);

  /** A row whose state is damaged might be one of those asked for. */
  private static final String IN_STATE =
      "(state = ? or state not in ('OPEN', 'FINISHED', 'EXPIRED'))";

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
          .flatMap(Supplier::get);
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
            database, SELECT_PAGE, List.of("tenant", "wizard", "id"), row -> readInPage(row, query))
            .where("tenant = ?", query.tenant())
            .where("wizard = ?", query.wizard())
            .where("owner = ?", query.owner())
            .where(IN_STATE, state == null ? null : state.name())
            .where("due_at <= ?", query.dueBy())
            .where("expires_at <= ?", query.expiredBy())
            .stream()
            .flatMap(
                row -> {
                  try {
                    return row.get().stream();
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

  private static String select(int maxDocumentBytes) {
    return "select tenant, wizard, id, revision, owner, state, updated_at, expires_at, due_at,"
        + " case when octet_length(document) <= "
        + maxDocumentBytes
        + " then document end as document from wizard_drafts";
  }

  private Supplier<Optional<StoredDraft>> readInPage(SqlRow row, DraftQuery query)
      throws SQLException {
    if (row.textOrNull("document") != null) {
      return read(row);
    }
    DraftKey key = keyOf(row);
    return () -> load(key).filter(query::matches);
  }

  /** A damaged row throws only when it is asked for, so that the rest of its page is read. */
  private static Supplier<Optional<StoredDraft>> read(SqlRow row) throws SQLException {
    String document = row.textOrNull("document");
    if (document == null) {
      return damaged(row, "its document is larger than 16 MiB");
    }
    try {
      StoredDraft draft =
          new StoredDraft(
              keyOf(row),
              row.result().getLong("revision"),
              row.text("owner"),
              StoredDraft.State.valueOf(row.text("state")),
              row.time("updated_at"),
              row.time("expires_at"),
              row.timeOrNull("due_at"),
              document);
      return () -> Optional.of(draft);
    } catch (IllegalArgumentException e) {
      return damaged(row, "its revision, owner or state is wrong (" + e.getMessage() + ")");
    }
  }

  private static DraftKey keyOf(SqlRow row) throws SQLException {
    return new DraftKey(row.text("tenant"), row.text("wizard"), row.text("id"));
  }

  private static Supplier<Optional<StoredDraft>> damaged(SqlRow row, String reason)
      throws SQLException {
    var damage = new UnreadableDraftException(keyOf(row), row.text("owner"), reason);
    return () -> {
      throw damage;
    };
  }
}
