package dev.wizardkit.forms.admin;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.ValidationResult;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.forms.admin.Finding.Severity;
import dev.wizardkit.forms.admin.Report.Count;
import dev.wizardkit.forms.admin.internal.audit.CustomCheck;
import dev.wizardkit.forms.admin.internal.audit.DraftAudit;
import dev.wizardkit.forms.admin.internal.audit.DraftAuditor;
import dev.wizardkit.forms.admin.internal.scope.AdminTarget;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.drafts.store.StoreException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Audits, repairs, seeds and counts the drafts of one wizard in one tenant. It checks nobody's
 * access. Each operation pages through the store, goes on past a damaged draft, and throws {@link
 * StoreException} if the store fails. Immutable.
 *
 * @param <T> the wizard's data
 */
public final class WizardAdmin<T> {
  private static final int MAX_SEEDED = 100_000;

  private final AdminTarget<T> target;
  private final List<CustomCheck<T>> checks;
  private final Duration orphanAge;
  private final LongConsumer progress;

  private WizardAdmin(
      AdminTarget<T> target,
      List<CustomCheck<T>> checks,
      Duration orphanAge,
      LongConsumer progress) {
    this.target = target;
    this.checks = checks;
    this.orphanAge = orphanAge;
    this.progress = progress;
  }

  /**
   * The tools for the default tenant, with the stores, format, services and clock of these
   * sessions.
   */
  public static <T> WizardAdmin<T> of(WizardSessions<T> sessions) {
    return new WizardAdmin<>(
        AdminTarget.of(sessions, DraftKey.DEFAULT_TENANT),
        List.of(),
        Duration.ofHours(1),
        done -> {});
  }

  /** The same tools for another tenant. */
  public WizardAdmin<T> inTenant(String tenant) {
    return new WizardAdmin<>(
        AdminTarget.of(target.sessions(), requireNonNull(tenant, "tenant")),
        checks,
        orphanAge,
        progress);
  }

  /**
   * The same tools with a further check of each open draft that can be read. Each error that it
   * gives is a finding of this severity.
   *
   * @param check is given a copy of the draft, whose changes are not saved
   */
  public WizardAdmin<T> withCheck(Severity severity, Function<Wizard<T>, ValidationResult> check) {
    List<CustomCheck<T>> more = new ArrayList<>(checks);
    more.add(
        new CustomCheck<>(requireNonNull(severity, "severity"), requireNonNull(check, "check")));
    return new WizardAdmin<>(target, more, orphanAge, progress);
  }

  /**
   * The same tools with another age from which a file that no draft refers to is removed: one hour
   * by default. A younger one may belong to a request that is under way.
   */
  public WizardAdmin<T> withOrphanAge(Duration age) {
    if (age.isNegative()) {
      throw new IllegalArgumentException("The age cannot be negative: " + age);
    }
    return new WizardAdmin<>(target, checks, age, progress);
  }

  /** The same tools, telling the listener at each draft how many the operation has reached. */
  public WizardAdmin<T> onProgress(LongConsumer listener) {
    return new WizardAdmin<>(target, checks, orphanAge, requireNonNull(listener, "listener"));
  }

  /**
   * Checks every draft and file, and changes nothing. No hook and no asynchronous validator runs.
   */
  public Report audit(Consumer<Finding> findings) {
    Operation audit = operation(findings, Count.OUTDATED);
    DraftAuditor<T> examiner = new DraftAuditor<>(target, checks);
    audit.scan(
        target.store(),
        draft -> {
          DraftAudit result = examiner.examine(draft);
          Finding.allOf(result).forEach(audit::report);
          if (result.isOutdated()) {
            audit.add(Count.OUTDATED);
          }
        });
    new Orphans<>(target, orphanAge).forEach(orphan -> audit.report(orphan.finding()));
    return audit.totals();
  }

  /**
   * Shows what {@link #repair} would do, and changes nothing.
   *
   * @param left told of each finding that a repair would leave
   */
  public Report dryRun(Consumer<Change> changes, Consumer<Finding> left) {
    return repair(changes, left, null).asDryRun();
  }

  /**
   * Mends what can be mended without a guess. Each write is a compare-and-set, and a draft that is
   * in use is skipped.
   *
   * @param originals gets an export of each draft and file, and is flushed, before that is changed;
   *     it is left open
   * @param left told of each finding that remains
   * @throws IOException if the originals cannot be written, at which the repair stops
   */
  public Report repair(OutputStream originals, Consumer<Change> changes, Consumer<Finding> left)
      throws IOException {
    try {
      ExportWriter export = new ExportWriter(originals, target.scope(), target.now());
      Report report = repair(changes, left, export);
      export.end();
      return report;
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private Report repair(
      Consumer<Change> changes, Consumer<Finding> left, @Nullable ExportWriter originals) {
    Operation operation = operation(left, Count.CHANGED, Count.ORPHANS, Count.SKIPPED);
    Repair<T> repair =
        new Repair<>(target, operation, requireNonNull(changes, "changes"), originals);
    DraftAuditor<T> examiner = new DraftAuditor<>(target, checks);
    operation.scan(target.store(), draft -> repair.mend(examiner.examine(draft)));
    new Orphans<>(target, orphanAge).forEach(repair::remove);
    return operation.totals();
  }

  /**
   * Adds those of the drafts {@code seed-000001} to {@code seed-COUNT} that are missing. Each is
   * walked through the wizard with generated answers, and left on a random step. Validators,
   * guards, {@code loadAsync}, {@code onSubmit} and {@code onLeave} run; {@code onEnter}, plugins
   * and {@code onComplete} do not.
   *
   * @param count 1 to 100,000
   * @param generator gives valid answers to every step, from a source that is the same for the same
   *     draft
   * @param findings told once of each step that the answers do not pass
   */
  public Report seed(
      int count, Function<RandomGenerator, T> generator, Consumer<Finding> findings) {
    return seed(count, generator, SeedStops.random(), findings);
  }

  /**
   * As {@link #seed(int, Function, Consumer)}, with a choice of the steps that the drafts are left
   * on. To reach a step, the generator and the callbacks may run many times for one draft.
   *
   * @param findings also told of each step with a weight that no generated answers reach
   * @throws IllegalArgumentException if a weight names no step on which a draft can stop, or if no
   *     step with a weight is reached; nothing is added then
   */
  public Report seed(
      int count,
      Function<RandomGenerator, T> generator,
      SeedStops stops,
      Consumer<Finding> findings) {
    if (count < 1 || count > MAX_SEEDED) {
      throw new IllegalArgumentException("The count must be 1 to 100,000, not " + count);
    }
    Operation operation = operation(findings, Count.ADDED, Count.SKIPPED);
    Seeder<T> seeder = new Seeder<>(target, requireNonNull(generator, "generator"), operation);
    Map<String, Double> weights = stops.weights(target.definition());
    if (weights.isEmpty()) {
      seeder.seedAtRandom(count);
    } else {
      seeder.seedByWeight(count, weights, stops.namesSteps());
    }
    return operation.totals();
  }

  /** How far the stored runs came, finished and expired ones included while they are remembered. */
  public Stats stats() {
    Operation operation = operation(finding -> {});
    StatsCounter<T> counter = new StatsCounter<>(target);
    operation.scan(target.store(), counter::add);
    return counter.stats(operation.totals().count(Count.DRAFTS));
  }

  private Operation operation(Consumer<Finding> findings, Count... shown) {
    return new Operation(target.scope(), progress, findings, shown);
  }
}
