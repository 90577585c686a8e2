package dev.wizardkit.examples.compatibility;

import static dev.wizardkit.examples.compatibility.ReleasedDraft.OWNER;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.testing.ManualClock;
import dev.wizardkit.forms.admin.StoreAdmin;
import dev.wizardkit.forms.binding.BoundWizard;
import dev.wizardkit.forms.drafts.DraftResult;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.FileStore;
import dev.wizardkit.forms.drafts.store.JdbcSchema;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.time.Clock;
import java.time.Duration;
import javax.sql.DataSource;

/** Writes a release's fixtures. Run it once, with that release's jars first on the class path. */
public final class ReleasedDraftsWriter {
  private static final Clock CLOCK = new ManualClock(ReleasedDraft.WRITTEN);

  private ReleasedDraftsWriter() {}

  /** Takes the directory to make. */
  public static void main(String[] arguments) throws Exception {
    Path root = Files.createDirectory(Path.of(arguments[0]));
    DraftStore drafts = DraftStore.directory(root.resolve("directory"));
    FileStore files = FileStore.directory(root.resolve("directory"));
    ReleasedDraft.ALL.forEach(draft -> write(draft, drafts, files));
    Files.writeString(
        root.resolve("resume-token.txt"),
        ReleasedDraft.LINKED
            .sessions(drafts, files, CLOCK)
            .build()
            .resumeTokens()
            .create(OWNER, ReleasedDraft.LINKED.id(), Duration.ofDays(7))
            .orElseThrow());
    try (OutputStream out = Files.newOutputStream(root.resolve("export.jsonl"))) {
      StoreAdmin.of(drafts, files).withClock(CLOCK).export(out, System.err::println);
    }

    Path tables = Files.createDirectory(root.resolve("jdbc"));
    try (EmbeddedPostgres postgres = EmbeddedPostgres.start();
        Connection connection = postgres.getPostgresDatabase().getConnection();
        InputStream schema = JdbcSchema.class.getResourceAsStream("schema.sql")) {
      DataSource database = postgres.getPostgresDatabase();
      JdbcSchema.create(database);
      ReleasedDraft.ALL.forEach(
          draft -> write(draft, DraftStore.jdbc(database), FileStore.jdbc(database)));
      Files.copy(schema, tables.resolve("schema.sql"));
      TableRows.dump(connection, tables);
    }
  }

  private static <T> void write(ReleasedDraft<T> draft, DraftStore drafts, FileStore files) {
    WizardSessions<T> sessions = draft.sessions(drafts, files, CLOCK).build();
    DraftResult<T> now = sessions.create(OWNER, draft.id(), sessions.definition().emptyData());
    if (draft.equals(ReleasedDraft.RENUMBERED)) {
      now =
          sessions.run(
              OWNER,
              draft.id(),
              now.revision(),
              wizard -> {
                wizard.actions().addRow("members");
                return wizard.actions().removeRow("members", 0);
              });
    }
    while (now.kind() == DraftResult.Kind.OK
        && !now.wizard().state().isCompleted()
        && !now.wizard().state().currentStepId().equals(draft.step())) {
      now = sessions.runWithUploads(OWNER, draft.id(), now.revision(), draft.run()::passStep);
      if (now.outcome().orElseThrow() instanceof Outcome.Invalid invalid) {
        throw new IllegalStateException(draft + ": " + invalid);
      }
    }
    if (!draft.rejected().isEmpty()) {
      sessions.run(OWNER, draft.id(), now.revision(), wizard -> mistype(draft, wizard));
    }
  }

  private static Outcome mistype(ReleasedDraft<?> draft, Wizard<?> wizard) {
    BoundWizard form = draft.run().binder().bind(wizard);
    if (draft.step().equals("items")) {
      form.addRow("items", "items");
    }
    return form.applyValues(draft.step(), draft.rejected());
  }
}
