package dev.wizardkit.examples.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.ValidationResult;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.admin.DraftTools;
import dev.wizardkit.forms.admin.Finding;
import dev.wizardkit.forms.admin.Finding.Severity;
import dev.wizardkit.forms.admin.Report;
import dev.wizardkit.forms.admin.StoreAdmin;
import dev.wizardkit.forms.admin.WizardAdmin;
import dev.wizardkit.forms.drafts.Actor;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.FileStore;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The code of docs/admin.md. */
class AdminPageTest {
  record Order(String name) {}

  private final DraftStore store = DraftStore.inMemory();
  private final WizardSessions<Order> sessions =
      WizardSessions.of(
          WizardDefinition.createLinearWizard("order", Order.class)
              .step("name", s -> s.required("name"))
              .step("review")
              .build(),
          store);
  private final List<Finding> findings = new ArrayList<>();

  @Test
  void auditsWithACheckOfTheApplication() {
    sessions.create(Actor.of("ada").inTenant("acme"), new Order("test"));

    WizardAdmin<Order> admin = WizardAdmin.of(sessions).inTenant("acme");
    Report report = admin.withCheck(Severity.WARNING, this::isReal).audit(findings::add);

    assertThat(report.hasFindings()).isTrue();
  }

  @Test
  void runsTheCommandsOnTheApplicationsWizard() {
    sessions.create(Actor.of("ada"));
    assertThat(drafts(sessions, "purge", "--owner", "ada", "--yes")).isZero();
    assertThat(sessions.list(Actor.of("ada"))).isEmpty();
  }

  static int drafts(WizardSessions<Order> sessions, String... args) {
    return DraftTools.of(sessions).run(args);
  }

  ValidationResult isReal(Wizard<Order> draft) {
    return "test".equals(draft.state().data().name())
        ? ValidationResult.error("name", "is test data")
        : ValidationResult.valid();
  }

  @Test
  void seedsAndExports(@TempDir Path directory) throws IOException {
    WizardAdmin<Order> admin = WizardAdmin.of(sessions);
    FileStore files = FileStore.directory(directory);
    Path file = directory.resolve("export.jsonl");

    admin.seed(1_000, random -> new Order("Customer " + random.nextInt(100)), findings::add);
    try (OutputStream out = Files.newOutputStream(file)) {
      StoreAdmin.of(store, files).ofWizard("order").export(out, findings::add);
    }

    assertThat(file).content().hasLineCount(1_002);
  }
}
