package dev.wizardkit.forms.admin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.drafts.Actor;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.store.DraftStore;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DraftToolsTest {
  record Note(String text) {}

  private static final Actor ADA = Actor.of("ada");

  @TempDir Path temp;
  private final DraftStore store = DraftStore.inMemory();
  private final WizardSessions<Note> notes = sessions("note", "write", store);
  private final WizardSessions<Note> memos = sessions("memo", "write", store);

  private static WizardSessions<Note> sessions(String id, String step, DraftStore store) {
    return WizardSessions.of(
        WizardDefinition.createLinearWizard(id, Note.class)
            .step(step, s -> s.fields("text"))
            .build(),
        store);
  }

  private static String run(int status, DraftTools tools, String... arguments) {
    PrintStream out = System.out;
    PrintStream err = System.err;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, Charset.defaultCharset()));
    System.setErr(System.out);
    try {
      assertThat(tools.run(arguments)).as("%s", printed).isEqualTo(status);
      return printed.toString(Charset.defaultCharset());
    } finally {
      System.setOut(out);
      System.setErr(err);
    }
  }

  @Test
  void anAuditAndARepairUseTheApplicationsOwnDefinition() {
    String id = notes.create(ADA).id();
    assertThat(run(0, DraftTools.of(notes, memos), "audit")).contains("note", "memo");
    assertThat(run(0, DraftTools.of(notes), "repair")).contains("nothing that a repair would");
    assertThat(run(1, DraftTools.of(sessions("note", "renamed", store)), "audit")).contains(id);
  }

  @Test
  void draftsAreExportedPurgedAndImported() {
    notes.create(ADA);
    memos.create(ADA);
    DraftTools tools = DraftTools.of(notes, memos);
    String file = temp.resolve("all.jsonl").toString();
    run(0, tools, "export", file);
    run(0, tools, "purge", "--owner", "ada", "--wizard", " NOTE", "--yes");
    assertThat(notes.list(ADA)).isEmpty();
    assertThat(memos.list(ADA)).hasSize(1);
    assertThat(run(0, tools, "import", file)).contains("1 added");
    assertThat(notes.list(ADA)).hasSize(1);
  }

  @Test
  void wizardsInDifferentStoresArePurgedOneAtATime() {
    WizardSessions<Note> apart = sessions("apart", "write", DraftStore.inMemory());
    apart.create(ADA);
    DraftTools tools = DraftTools.of(notes, apart);
    assertThat(run(2, tools, "purge", "--owner=ada", "-y")).contains("--wizard");
    run(0, tools, "purge", "--owner=ada", "-y", "--wizard=apart");
    assertThat(apart.list(ADA)).isEmpty();
  }

  @Test
  void seedIsOfferedOnlyWithSampleAnswers() {
    DraftTools tools = DraftTools.of(notes, memos);
    assertThat(run(0, tools, "--help")).contains("audit").doesNotContain("seed");
    DraftTools seeding = tools.withSampleAnswers(notes.definition(), random -> new Note("a"));
    assertThat(run(0, seeding, "seed", "--wizard=note", "--count=3")).contains("3 added");
    assertThat(run(2, seeding, "seed", "--wizard=memo")).contains("no sample answers");
  }

  @Test
  void aWrongCallSaysWhatIsOnOffer() {
    DraftTools tools = DraftTools.of(notes, memos);
    assertThat(run(2, tools)).contains("audit", "purge");
    assertThat(run(0, tools, "audit", "--help")).contains("note or memo");
    assertThat(run(2, tools, "stats", "--wizard=nope")).contains("Wizards are: note, memo");
    assertThat(run(2, tools, "purge", "--owner=Zo\uFFFD", "-y")).contains("Nothing was done");
    assertThatThrownBy(() -> DraftTools.of(notes, notes)).hasMessageContaining("each once");
  }
}
