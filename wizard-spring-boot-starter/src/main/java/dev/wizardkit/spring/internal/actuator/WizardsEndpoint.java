package dev.wizardkit.spring.internal.actuator;

import dev.wizardkit.forms.admin.Finding;
import dev.wizardkit.forms.admin.Report;
import dev.wizardkit.forms.admin.Stats;
import dev.wizardkit.forms.admin.WizardAdmin;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.spring.Wizards;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.actuate.endpoint.InvalidEndpointRequestException;
import org.springframework.boot.actuate.endpoint.annotation.Endpoint;
import org.springframework.boot.actuate.endpoint.annotation.ReadOperation;
import org.springframework.boot.actuate.endpoint.annotation.Selector;

/**
 * Statistics and the audit of stored drafts. Each reads all of a wizard's drafts and changes none.
 */
@Endpoint(id = "wizards")
public final class WizardsEndpoint {
  private static final int MOST_FINDINGS = 100;

  public record Listed(String id, int version) {}

  public record Listing(List<Listed> wizards) {}

  public record StepFigures(String step, long reached, long stopped, @Nullable Long medianMillis) {}

  public record Figures(long runs, long completed, long unreadable, List<StepFigures> steps) {}

  public record Found(
      Finding.Severity severity,
      Finding.Phase phase,
      @Nullable String draft,
      String place,
      String cause,
      boolean repairable) {}

  public record Audit(
      long drafts, long outdated, long errors, long warnings, List<Found> findings) {}

  private final Wizards wizards;

  WizardsEndpoint(Wizards wizards) {
    this.wizards = wizards;
  }

  @ReadOperation
  public Listing wizards() {
    return new Listing(
        wizards.allSessions().stream()
            .map(each -> new Listed(each.definition().id(), each.definition().version()))
            .toList());
  }

  /** Null, which Actuator answers with 404, for an unknown wizard or report. */
  @ReadOperation
  public @Nullable Object report(
      @Selector String id, @Selector String report, @Nullable String tenant) {
    for (WizardSessions<?> sessions : wizards.allSessions()) {
      if (sessions.definition().id().equals(id)) {
        return switch (report) {
          case "stats" -> figures(admin(sessions, tenant).stats());
          case "audit" -> audit(admin(sessions, tenant));
          default -> null;
        };
      }
    }
    return null;
  }

  private static WizardAdmin<?> admin(WizardSessions<?> sessions, @Nullable String tenant) {
    try {
      return WizardAdmin.of(sessions).inTenant(tenant == null ? DraftKey.DEFAULT_TENANT : tenant);
    } catch (IllegalArgumentException e) {
      String reason = "The tenant is not a valid name";
      throw new InvalidEndpointRequestException(reason, reason, e);
    }
  }

  private static Figures figures(Stats stats) {
    return new Figures(
        stats.runs(),
        stats.completed(),
        stats.unreadable(),
        stats.rows().stream()
            .map(
                row ->
                    new StepFigures(
                        row.stepId(),
                        row.reached(),
                        row.stopped(),
                        row.medianTime().map(Duration::toMillis).orElse(null)))
            .toList());
  }

  private static Audit audit(WizardAdmin<?> admin) {
    List<Found> first = new ArrayList<>();
    Report report =
        admin.audit(
            each -> {
              if (first.size() < MOST_FINDINGS) {
                first.add(
                    new Found(
                        each.severity(),
                        each.phase(),
                        each.draft().map(DraftKey::id).orElse(null),
                        each.place(),
                        each.cause(),
                        each.isRepairable()));
              }
            });
    return new Audit(
        report.count(Report.Count.DRAFTS),
        report.count(Report.Count.OUTDATED),
        report.count(Report.Count.ERRORS),
        report.count(Report.Count.WARNINGS),
        first);
  }
}
