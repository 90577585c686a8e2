package dev.wizardkit.examples.compatibility;

import static dev.wizardkit.examples.compatibility.ReleasedDraft.OWNER;
import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.WizardPlugin;
import dev.wizardkit.core.WizardStatus;
import dev.wizardkit.core.testing.ManualClock;
import dev.wizardkit.examples.claim.Claim;
import dev.wizardkit.forms.admin.Finding;
import dev.wizardkit.forms.admin.StoreAdmin;
import dev.wizardkit.forms.admin.WizardAdmin;
import dev.wizardkit.forms.binding.Upload;
import dev.wizardkit.forms.drafts.Actor;
import dev.wizardkit.forms.drafts.DraftResult;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.FileStore;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** What a release stored opens whole, and completes. */
@ParameterizedClass
@ValueSource(strings = {"0.1.0", "0.2.0"})
class ReleasedDraftsTest {
  private final Path stored;
  private final List<ReleasedDraft<?>> released;

  @TempDir Path temp;
  private final ManualClock clock = new ManualClock(ReleasedDraft.WRITTEN.plusSeconds(1));

  ReleasedDraftsTest(String release) {
    stored = Path.of("src/test/resources/released", release, "drafts");
    released = ReleasedDraft.of(release);
  }

  @Test
  void aDirectoryResumes() throws IOException {
    Path copy = copyOfDirectory("copy");
    resumeAll(DraftStore.directory(copy), FileStore.directory(copy));
    if (released.contains(ReleasedDraft.LINKED)) {
      followResumeLink(copyOfDirectory("linked"));
    }
  }

  private void followResumeLink(Path copy) throws IOException {
    ReleasedDraft<?> draft = ReleasedDraft.LINKED;
    String token = Files.readString(stored.resolve("resume-token.txt"));
    WizardSessions<?> sessions =
        draft.sessions(DraftStore.directory(copy), FileStore.directory(copy), clock).build();
    assertThat(sessions.resumeTokens().resume(Actor.of("bob"), draft.id(), token).kind())
        .isEqualTo(DraftResult.Kind.OK);
  }

  private Path copyOfDirectory(String name) throws IOException {
    Path directory = stored.resolve("directory");
    Path copy = temp.resolve(name);
    try (Stream<Path> all = Files.walk(directory)) {
      for (Path path : all.toList()) {
        Files.copy(path, copy.resolve(directory.relativize(path)));
      }
    }
    return copy;
  }

  @Test
  void anExportIsImportedAndResumes() throws IOException {
    DraftStore drafts = DraftStore.inMemory();
    FileStore files = FileStore.directory(temp);
    List<Finding> findings = new ArrayList<>();
    try (InputStream export = Files.newInputStream(stored.resolve("export.jsonl"))) {
      StoreAdmin.of(drafts, files).withClock(clock).importFrom(export, findings::add);
    }
    assertThat(findings).isEmpty();
    resumeAll(drafts, files);
  }

  @Test
  void rowsInPostgresResumeWithoutAChangeOfSchema() throws Exception {
    try (EmbeddedPostgres postgres =
        EmbeddedPostgres.builder().setErrorRedirector(ProcessBuilder.Redirect.DISCARD).start()) {
      resumeRows(postgres.getJdbcUrl("postgres", "postgres"));
    }
  }

  @Test
  void rowsInH2ResumeWithoutAChangeOfSchema() throws Exception {
    resumeRows("jdbc:h2:mem:" + temp.getFileName());
  }

  private void resumeRows(String url) throws Exception {
    try (HikariDataSource pool = new HikariDataSource()) {
      pool.setJdbcUrl(url);
      pool.setMaximumPoolSize(3);
      try (Connection connection = pool.getConnection()) {
        TableRows.load(stored.resolve("jdbc"), connection);
      }
      resumeAll(DraftStore.jdbc(pool), FileStore.jdbc(pool));
    }
  }

  private void resumeAll(DraftStore drafts, FileStore files) throws IOException {
    for (ReleasedDraft<?> draft : released) {
      if (draft.step().equals(ReleasedDraft.FINISHED)) {
        WizardSessions<?> sessions = draft.sessions(drafts, files, clock).build();
        assertThat(sessions.find(OWNER, draft.id()).kind())
            .as("%s", draft)
            .isEqualTo(DraftResult.Kind.FINISHED);
        List<Finding> findings = new ArrayList<>();
        WizardAdmin.of(sessions).audit(findings::add);
        assertThat(findings).as("the audit of %s", draft.run()).isEmpty();
      }
    }
    for (ReleasedDraft<?> draft : released) {
      if (!draft.step().equals(ReleasedDraft.FINISHED)) {
        resume(draft, drafts, files);
      }
    }
  }

  private <T> void resume(ReleasedDraft<T> draft, DraftStore drafts, FileStore files)
      throws IOException {
    List<T> delivered = new ArrayList<>();
    WizardPlugin<T> receiver =
        new WizardPlugin<>() {
          @Override
          public void onEnd(Wizard<T> wizard, WizardStatus status, String stepId) {
            assertThat(status).isEqualTo(WizardStatus.COMPLETED);
            delivered.add(wizard.state().answers());
          }
        };
    WizardSessions<T> sessions =
        draft.sessions(drafts, files, clock).configure(wizard -> wizard.use(receiver)).build();
    DraftResult<T> now = sessions.find(OWNER, draft.id());
    assertThat(now.kind()).as("%s: %s", draft, now.problem()).isEqualTo(DraftResult.Kind.OK);
    assertIsAsItWasLeft(draft, now);

    if (draft.id().equals("timer")) {
      clock.advance(Duration.ofSeconds(2));
      sessions.sweep();
    }
    while (delivered.isEmpty()) {
      assertThat(draft.id()).as("a run that its timer should have ended").isNotEqualTo("timer");
      now = sessions.runWithUploads(OWNER, draft.id(), now.revision(), draft.run()::passStep);
      assertThat(now.outcome().orElseThrow())
          .as("%s", draft)
          .isInstanceOfAny(Outcome.Moved.class, Outcome.Completed.class);
    }
    assertThat(delivered)
        .as("%s", draft)
        .singleElement()
        .usingRecursiveComparison()
        .ignoringFields("receipts")
        .isEqualTo(draft.run().answers());
    assertThat(sessions.find(OWNER, draft.id()).kind()).isEqualTo(DraftResult.Kind.FINISHED);
  }

  private static <T> void assertIsAsItWasLeft(ReleasedDraft<T> draft, DraftResult<T> opened)
      throws IOException {
    Wizard<T> wizard = opened.wizard();
    WizardDefinition<T> definition = draft.run().definition();
    List<String> path = wizard.snapshot().path();
    assertThat(path)
        .as("%s", draft)
        .startsWith(definition.initialStep().id())
        .endsWith(draft.step());

    Map<String, String> rejected = new HashMap<>();
    wizard.state().rejectedInputs().forEach((field, input) -> rejected.put(field, input.text()));
    assertThat(rejected).as("%s", draft).isEqualTo(draft.rejected());

    boolean behindBarrier = List.of("processing", "submitted", "review").contains(draft.step());
    assertThat(wizard.navigation().isClosed(path.get(0))).as("%s", draft).isEqualTo(behindBarrier);

    if (draft.equals(ReleasedDraft.RENUMBERED)) {
      assertThat(wizard.navigation().permanentId(draft.step())).isEqualTo("members[2].person");
    }

    if (wizard.state().data() instanceof Claim claim && path.contains("bank")) {
      assertThat(claim.receipts()).extracting(Upload::fileName).containsExactly("Quittung ü.pdf");
      try (InputStream content = opened.uploads().open(claim.receipts().get(0))) {
        assertThat(content).hasBinaryContent(ExampleRun.RECEIPT);
      }
    }
  }
}
