package dev.wizardkit.forms.admin;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.forms.admin.Report.Count;
import dev.wizardkit.forms.admin.internal.export.ExportReader;
import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.drafts.store.DraftQuery;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.FileStore;
import dev.wizardkit.forms.drafts.store.StoreException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Exports, imports and purges the drafts of one tenant, with their files. It needs no definition
 * and no key, and checks nobody's access. Each operation pages through the store, goes on past a
 * damaged draft, and throws {@link StoreException} if the store fails. Immutable.
 */
public final class StoreAdmin {
  /** What an import may do beyond adding the tenant's missing drafts. */
  public enum ImportOption {
    /**
     * Overwrite a draft that is there, with whatever was typed since. A finished run is never
     * opened again.
     */
    REPLACE,
    /** Take drafts that were exported from another tenant into this one. */
    FROM_ANY_TENANT
  }

  private final DraftStore store;
  private final @Nullable FileStore files;
  private final DraftQuery scope;
  private final Clock clock;
  private final LongConsumer progress;

  private StoreAdmin(
      DraftStore store,
      @Nullable FileStore files,
      DraftQuery scope,
      Clock clock,
      LongConsumer progress) {
    this.store = requireNonNull(store, "store");
    this.files = files;
    this.scope = scope;
    this.clock = clock;
    this.progress = progress;
  }

  /** The tools for every wizard of the default tenant, in a store without uploads. */
  public static StoreAdmin of(DraftStore store) {
    return new StoreAdmin(
        store,
        null,
        DraftQuery.all().inTenant(DraftKey.DEFAULT_TENANT),
        Clock.systemUTC(),
        done -> {});
  }

  /** The tools for every wizard of the default tenant. */
  public static StoreAdmin of(DraftStore store, FileStore files) {
    StoreAdmin plain = of(store);
    return new StoreAdmin(
        store, requireNonNull(files, "files"), plain.scope, plain.clock, plain.progress);
  }

  /** The same tools for another tenant. */
  public StoreAdmin inTenant(String tenant) {
    return within(scope.inTenant(requireNonNull(tenant, "tenant")));
  }

  /** The same tools for one wizard only. */
  public StoreAdmin ofWizard(String id) {
    return within(scope.ofWizard(requireNonNull(id, "id")));
  }

  /** The same tools for one owner only. */
  public StoreAdmin ownedBy(String owner) {
    return within(scope.ownedBy(requireNonNull(owner, "owner")));
  }

  /** The same tools with the clock that says what has expired; the system's by default. */
  public StoreAdmin withClock(Clock other) {
    return new StoreAdmin(store, files, scope, requireNonNull(other, "clock"), progress);
  }

  /** The same tools, telling the listener at each draft how many the operation has reached. */
  public StoreAdmin onProgress(LongConsumer listener) {
    return new StoreAdmin(store, files, scope, clock, requireNonNull(listener, "listener"));
  }

  /**
   * Writes the drafts and their files as JSON Lines, and leaves the stream open. Encrypted answers
   * stay so.
   */
  public Report export(OutputStream out, Consumer<Finding> findings) throws IOException {
    return export(out, Long.MAX_VALUE, findings);
  }

  /**
   * As {@link #export(OutputStream, Consumer)}, for at most so many drafts, in the store's order.
   */
  public Report export(OutputStream out, long limit, Consumer<Finding> findings)
      throws IOException {
    if (limit < 1) {
      throw new IllegalArgumentException("The limit must be 1 or more, not " + limit);
    }
    Operation operation = new Operation(scope, progress, findings, Count.EXPORTED);
    try {
      ExportWriter export = new ExportWriter(out, scope, clock.instant());
      operation.scanWhile(
          store,
          draft -> {
            export.draftWithFiles(draft, files, operation::report);
            return operation.add(Count.EXPORTED) < limit;
          });
      export.end();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    return operation.totals();
  }

  /**
   * Adds the drafts of an export, and leaves the stream open. A bad record is a finding that names
   * its line, and the rest are imported all the same.
   */
  public Report importFrom(InputStream in, Consumer<Finding> findings, ImportOption... options)
      throws IOException {
    Operation operation = new Operation(scope, progress, findings, Count.ADDED, Count.SKIPPED);
    new Importer(store, files, scope, Set.copyOf(List.of(options)), operation, new ExportReader(in))
        .run();
    return operation.totals();
  }

  /**
   * Deletes the drafts that have expired, and their files. One whose timer has yet to fire is left
   * for the sweep.
   *
   * @param confirm is given their number; nothing is deleted unless it agrees
   */
  public Report purgeExpired(LongPredicate confirm, Consumer<Finding> findings) {
    return purge(findings).expired(clock.instant(), confirm);
  }

  /**
   * Deletes every draft of the wizard or the owner, and their files, without {@code onCancel}.
   *
   * @param confirm is given their number; nothing is deleted unless it agrees
   * @throws IllegalStateException if neither a wizard nor an owner was named
   */
  public Report purgeAll(LongPredicate confirm, Consumer<Finding> findings) {
    if (scope.wizard() == null && scope.owner() == null) {
      throw new IllegalStateException("Name what to purge with ofWizard or ownedBy");
    }
    return purge(findings).all(confirm);
  }

  private Purge purge(Consumer<Finding> findings) {
    return new Purge(store, files, scope, new Operation(scope, progress, findings, Count.DELETED));
  }

  private StoreAdmin within(DraftQuery other) {
    return new StoreAdmin(store, files, other, clock, progress);
  }
}
