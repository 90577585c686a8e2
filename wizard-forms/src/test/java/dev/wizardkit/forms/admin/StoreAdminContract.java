package dev.wizardkit.forms.admin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wizardkit.forms.admin.Finding.Severity;
import dev.wizardkit.forms.admin.Report.Count;
import dev.wizardkit.forms.admin.StoreAdmin.ImportOption;
import dev.wizardkit.forms.drafts.Actor;
import dev.wizardkit.forms.drafts.DraftFormat;
import dev.wizardkit.forms.drafts.DraftResult;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.FileStore;
import dev.wizardkit.forms.drafts.store.StoredDraft;
import dev.wizardkit.forms.drafts.store.StoredDraft.State;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

abstract class StoreAdminContract extends AdminFixture {
  @TempDir Path elsewhere;

  private StoreAdmin here() {
    return StoreAdmin.of(store, files).withClock(clock);
  }

  private StoreAdmin there() {
    return StoreAdmin.of(DraftStore.directory(elsewhere), FileStore.directory(elsewhere));
  }

  private String export(StoreAdmin from) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    from.export(out, findings::add);
    return out.toString(UTF_8);
  }

  private Report read(StoreAdmin into, String export, ImportOption... options) throws IOException {
    return into.importFrom(
        new ByteArrayInputStream(export.getBytes(UTF_8)), findings::add, options);
  }

  @Test
  void draftsAndFilesMoveToAnotherStoreAndBackExactly() throws IOException {
    use(DraftFormat.builder(wizard().secret("card").build()).keys(aesKey(32)).build());
    String id = draft(ADA);
    files.delete(key(id), "receipt");
    plantFile(key(id), "receipt", 2 * 192 * 1024);
    byte[] content = contentOf(id);
    setDocument(draft(Actor.of("zoë")), "{\"cut\n");
    List<StoredDraft> before = draftsIn(store);

    String export = export(here());
    assertThat(export).doesNotContain("4111-secret");
    assertThat(read(there(), export).count(Count.ADDED)).isEqualTo(2);
    here().ofWizard("form").purgeAll(count -> true, findings::add);
    read(here(), export(there()));

    assertThat(draftsIn(store)).isEqualTo(before);
    assertThat(contentOf(id)).isEqualTo(content);
    assertThat(read(here(), export))
        .hasToString("2 drafts, 0 added, 2 skipped, 0 errors, 0 warnings");
    assertThat(findings).isEmpty();
  }

  private byte[] contentOf(String id) throws IOException {
    try (InputStream in = files.read(key(id), "receipt").orElseThrow()) {
      return in.readAllBytes();
    }
  }

  @Test
  void anExportKeepsToItsTenantOwnerWizardAndLimit() throws IOException {
    String adas = draft(ADA);
    String bobs = draft(Actor.of("bob"));
    String acmes = draft(ADA.inTenant("acme"));
    damageRecord(draft(Actor.of("cy")));
    assertThat(export(here())).contains(adas, bobs).doesNotContain(acmes);
    assertThat(findings).singleElement().matches(finding -> finding.severity() == Severity.ERROR);
    assertThat(export(here().ownedBy("ada"))).contains(adas).doesNotContain(bobs, acmes);
    assertThat(export(here().ofWizard("other"))).hasLineCount(2);
    assertThat(
            here().export(OutputStream.nullOutputStream(), 1, findings::add).count(Count.EXPORTED))
        .isOne();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void importTakesAByteOrderMarkCrlfAndBlankLines(Charset charset) throws IOException {
    draft(Actor.of("zoë"));
    String saved = "\uFEFF" + export(here()).replace("\n", " \r\n\r\n").strip();
    there().importFrom(new ByteArrayInputStream(saved.getBytes(charset)), findings::add);
    assertThat(findings).isEmpty();
    assertThat(draftsIn(DraftStore.directory(elsewhere))).isEqualTo(draftsIn(store));
  }

  @Test
  void aBadRecordIsNamedByItsLineAndTheRestIsImported() throws IOException {
    sessions.create(ADA);
    List<String> lines = export(here()).lines().toList();
    String good = lines.get(1);
    String text =
        String.join(
            "\r\n",
            lines.get(0),
            "",
            good.substring(0, 90),
            good.replace("\"OPEN\"", "\"ajar\""),
            good.replace("\"ada\"", "\"zoë\""),
            "[]",
            good.replace("\"owner\"", "\"user\""),
            good);
    Report report =
        there()
            .importFrom(
                new ByteArrayInputStream(text.getBytes(Charset.forName("windows-1252"))),
                findings::add);

    assertThat(report.count(Count.ADDED)).isOne();
    assertThat(findings)
        .extracting(Finding::place)
        .containsExactly("line 3", "line 4", "line 5", "line 6", "line 7", "line 1");
    assertThat(findings)
        .asString()
        .containsSubsequence(
            "not valid JSON",
            "\"state\" must be one of",
            "not UTF-8",
            "not a JSON object",
            "no \"owner\"",
            "cut short");
  }

  @Test
  void anEmptyFileIsNotTakenForAnEmptyExport() throws IOException {
    assertThat(read(there(), export(here())).hasFindings()).isFalse();
    assertThat(read(there(), "\n").hasFindings()).isTrue();
  }

  @Test
  void aDraftIsNotImportedWithoutItsFiles() throws IOException {
    draft(ADA);
    String export = export(here());
    read(there(), export.replaceAll("(?m)^\\{\"type\":\"file\".*$", ""));
    read(StoreAdmin.of(DraftStore.directory(elsewhere)), export);
    assertThat(findings)
        .asString()
        .containsSubsequence("line 2: piece 0 of its file receipt", "no file store");
    assertThat(draftsIn(DraftStore.directory(elsewhere))).isEmpty();
    assertThat(filesIn(FileStore.directory(elsewhere))).isEmpty();
  }

  @Test
  void draftsChangeTenantOnlyWhenAsked() throws IOException {
    String id = draft(ADA);
    String export = export(here());
    assertThat(read(here().inTenant("acme"), export).count(Count.ERRORS)).isOne();
    assertThat(draftsIn(store)).hasSize(1);
    read(here().inTenant("acme"), export, ImportOption.FROM_ANY_TENANT);
    assertThat(sessions.find(ADA.inTenant("acme"), id).kind()).isEqualTo(DraftResult.Kind.OK);
  }

  @Test
  void aDraftIsReplacedOnlyWhenAskedAndAFinishedRunNever() throws IOException {
    String moved = draft(ADA);
    String finished = draft(ADA);
    String export = export(here());
    long revision = run(moved, w -> w.navigation().goNext()).revision();
    run(finished, w -> w.actions().cancel());

    assertThat(read(here(), export).count(Count.WARNINGS)).isEqualTo(2);
    assertThat(stored(moved).revision()).isEqualTo(revision);
    read(here(), export, ImportOption.REPLACE);
    assertThat(sessions.find(ADA, moved).wizard().state().currentStepId()).isEqualTo("pay");
    assertThat(stored(moved).revision()).isGreaterThan(revision);
    assertThat(stored(finished).state()).isEqualTo(State.FINISHED);
  }

  @Test
  void aPurgeAsksFirstAndTakesOneOwnersFilesWithIt() throws IOException {
    draft(ADA);
    String bobs = draft(Actor.of("bob"));
    draft(ADA.inTenant("acme"));
    here().ownedBy("ada").purgeAll(count -> false, findings::add);
    assertThat(draftsIn(store)).hasSize(3);

    assertThat(
            here().ownedBy("ada").purgeAll(count -> count == 1, findings::add).count(Count.DELETED))
        .isOne();
    assertThat(filesIn(files)).hasSize(2).contains(key(bobs) + "/receipt");
    assertThatThrownBy(() -> here().purgeAll(count -> true, findings::add))
        .isInstanceOf(IllegalStateException.class);
  }

  @Test
  void aWholeWizardGoesWithItsDamagedDraftsAndOrphans() throws IOException {
    draft(ADA);
    damageRecord(draft(ADA));
    plantFile(key("gone"), "left", 1);
    String acmes = draft(ADA.inTenant("acme"));
    here().ofWizard("form").purgeAll(count -> count == 2, findings::add);
    assertThat(admin.audit(findings::add).count(Count.DRAFTS)).isZero();
    assertThat(filesIn(files)).containsExactly("acme/form/" + acmes + "/receipt");
  }

  @Test
  void onlyExpiredDraftsWithoutAPendingTimerArePurgedAsExpired() {
    String waiting = draft(ADA);
    run(draft(ADA), w -> w.navigation().goNext());
    clock.advance(Duration.ofDays(40));
    String fresh = sessions.create(ADA).id();
    here().purgeExpired(count -> count == 1, findings::add);
    assertThat(draftsIn(store))
        .extracting(draft -> draft.key().id())
        .containsExactlyInAnyOrder(waiting, fresh);
    assertThat(filesIn(files)).containsExactly(key(waiting) + "/receipt");
  }
}
