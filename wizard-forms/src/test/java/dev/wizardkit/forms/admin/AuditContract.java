package dev.wizardkit.forms.admin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wizardkit.core.StepStatus;
import dev.wizardkit.core.ValidationResult;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.WizardSnapshot;
import dev.wizardkit.forms.admin.Finding.Phase;
import dev.wizardkit.forms.admin.Finding.Severity;
import dev.wizardkit.forms.admin.Report.Count;
import dev.wizardkit.forms.drafts.DraftFormat;
import dev.wizardkit.forms.drafts.Migration;
import dev.wizardkit.forms.drafts.store.StoredDraft;
import dev.wizardkit.forms.drafts.store.StoredDraft.State;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each kind of damage is planted, found, and repaired or left as it is. */
abstract class AuditContract extends AdminFixture {
  private final List<Change> changes = new ArrayList<>();
  private final ByteArrayOutputStream originals = new ByteArrayOutputStream();

  private Report repair() throws IOException {
    return admin.repair(originals, changes::add, findings::add);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      /answers/data/plan        | " small business "    | /answers/data/plan        | SHAPE
      /answers/data/rows/0/plan | "Free"                | /answers/data/rows/0/plan | SHAPE
      /answers/data/born        | "1990/3/25"           | /answers/data/born        | SHAPE
      /answers/data/born        | "25.03.1990"          | /answers/data/born        | SHAPE
      /answers/initialData/receipts |                   | /answers/initialData/receipts | SHAPE
      /status                   | "active"              | /status                   | SHAPE
      /marks/plan/standing      | "Passed "             | /marks/plan/standing      | SHAPE
      /visits/0/leftBy          | "next"                | /visits/0/leftBy          | SHAPE
      /uploads                  |                       | /uploads                  | REFERENCES
      /path                     | ["plan","person","pay"] | /path                   | CONSISTENCY
      /path                     | ["person","pay"]      | /path                     | CONSISTENCY
      /path                     | ["person","plan"]     | /path                     | CONSISTENCY
      /path                     | ["person","plan","person","plan","pay"] | /path   | CONSISTENCY
      /path                     |                       | /path                     | CONSISTENCY
      /marks/plan               |                       | /marks/plan               | CONSISTENCY
      /visits/3                 |                       | /visits                   | CONSISTENCY
      /claimedUntil             | "2020-01-01T00:00:00Z" | /claimedUntil            | CONSISTENCY
      /claimedUntil             | "2999-01-01T00:00:00Z" | /claimedUntil            | CONSISTENCY
      """)
  void repairGivesBackTheUndamagedDraft(String member, String json, String place, Phase phase)
      throws IOException {
    String id = draft(ADA);
    WizardSnapshot<Form> whole = sessions.find(ADA, id).wizard().snapshot();
    damage(id, member, json);
    StoredDraft damaged = stored(id);

    assertThat(audit())
        .isNotEmpty()
        .allSatisfy(
            finding -> {
              assertThat(finding.draft()).contains(key(id));
              assertThat(finding.place()).isEqualTo(place);
              assertThat(finding.phase()).isEqualTo(phase);
              assertThat(finding.isRepairable()).isTrue();
            });
    List<Change> planned = new ArrayList<>();
    admin.dryRun(planned::add, findings::add);
    assertThat(stored(id)).isEqualTo(damaged);

    assertThat(repair().count(Count.CHANGED)).isOne();
    assertThat(changes).hasToString(planned.toString());
    assertThat(findings).isEmpty();
    assertThat(audit()).isEmpty();
    assertThat(sessions.find(ADA, id).wizard().snapshot()).isEqualTo(whole);
    assertThat(stored(id).updatedAt()).isEqualTo(damaged.updatedAt());
    assertThat(originals.toString(UTF_8)).contains(damaged.document());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      /format              | 2                  | SHAPE       | a newer WizardKit
      /version             | 7                  | SHAPE       | version 7
      /wizard              | "other"            | SHAPE       | not a draft of wizard
      /runKey              |                    | SHAPE       | has no "runKey"
      /answers/data/seats  | "many"             | SHAPE       | "seats" is not a valid int
      /answers/data/plan   | "gold"             | SHAPE       | "plan" is not a valid Plan
      /answers/data/born   | "03/04/1990"       | SHAPE       | "born" is not a valid LocalDate
      /answers/data/born   | "1990-02-31"       | SHAPE       | "born" is not a valid LocalDate
      /answers/data/fax    | "123"              | SHAPE       | which the data type lacks
      /visits/0/entered    | "2026-01-01 09:00" | SHAPE       | a time in milliseconds
      /path                | ["person","gone"]  | REFERENCES  | step "gone" is gone
      /visits/0/step       | "gone"             | REFERENCES  | step "gone" is gone
      /answers/rejectedInputs | {"fax":{"text":"x","message":"y"}} | REFERENCES | a field that is gone
      /status              | "COMPLETED"        | CONSISTENCY | the store has the draft as OPEN
      """)
  void whatWouldTakeAGuessIsFoundAndLeft(String member, String json, Phase phase, String cause)
      throws IOException {
    String id = draft(ADA);
    damage(id, member, json);
    StoredDraft damaged = stored(id);
    clock.advance(Duration.ofDays(1));

    assertThat(audit())
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.phase()).isEqualTo(phase);
              assertThat(finding.cause()).contains(cause);
              assertThat(finding.isRepairable()).isFalse();
            });
    assertThat(repair().hasFindings()).isTrue();
    assertThat(changes).isEmpty();
    assertThat(stored(id)).isEqualTo(damaged);
    assertThat(filesIn(files)).hasSize(1);
  }

  @Test
  void anAuditOfSoundDraftsFindsNothingAndCallsNoHookOrService() {
    draft(ADA);
    run(draft(ADA), w -> w.actions().cancel());
    clock.advance(Duration.ofDays(3));
    calls.clear();
    assertThat(admin.audit(findings::add))
        .hasToString("form: 2 drafts, 0 outdated, 0 errors, 0 warnings");
    assertThat(calls).isEmpty();
  }

  @Test
  void everyWrongFieldOfADraftIsNamed() {
    String id = draft(ADA);
    damage(id, "/answers/data/born", "\"soon\"");
    damage(id, "/answers/data/plan", "\"free\"");
    damage(id, "/answers/data/seats", "[]");
    damage(id, "/answers/data/fax", "1");
    assertThat(audit())
        .noneMatch(Finding::isRepairable)
        .extracting(Finding::place)
        .containsExactlyInAnyOrder(
            "/answers/data/born", "/answers/data/plan", "/answers/data/seats", "/answers/data/fax");
  }

  @Test
  void timesWithAnOffsetAreMended() throws IOException {
    String id = draft(ADA);
    Instant deadline = stored(id).dueAt();
    damage(id, "/visits/0/entered", "\"2026-01-01 10:00:00 +0100\"");
    damage(id, "/timer/deadline", Long.toString(deadline.toEpochMilli()));
    repair();
    WizardSnapshot<Form> mended = sessions.find(ADA, id).wizard().snapshot();
    assertThat(mended.visits().get(0).entered()).isEqualTo("2026-01-01T09:00:00Z");
    assertThat(mended.timer().deadline()).isEqualTo(deadline);
  }

  @Test
  void itGoesOnPastDraftsThatAreNotEvenJson() throws IOException {
    damageRecord(draft(ADA));
    setDocument(draft(ADA), "{\"format\":1,");
    damage(draft(ADA), "/status", "\"active\"");
    clock.advance(Duration.ofDays(1));
    assertThat(repair())
        .hasToString(
            "form: 3 drafts, 1 changed, 0 orphaned files, 0 skipped, 2 errors, 0 warnings");
  }

  @Test
  void aPassedStepThatIsNoLongerValidIsAskedAgainWithItsAnswersKept() throws IOException {
    String id = draft(ADA);
    use(
        DraftFormat.of(
            wizard()
                .configureStep(
                    "plan",
                    s ->
                        s.validate(
                            (d, ctx) ->
                                d.seats() < 5
                                    ? ValidationResult.error("seats", "is too few")
                                    : ValidationResult.valid()))
                .build()));
    assertThat(audit())
        .singleElement()
        .asString()
        .contains("WARNING", id, "/marks/plan", "seats is too few");

    repair();
    assertThat(audit()).isEmpty();
    Wizard<Form> wizard = run(id, w -> w.actions().finish()).wizard();
    assertThat(wizard.state().currentStepId()).isEqualTo("plan");
    assertThat(wizard.state().data().seats()).isEqualTo(3);
  }

  @Test
  void whatTheStoreFindsADraftByIsSetFromItsDocument() throws IOException {
    String waiting = draft(ADA);
    String cancelled = draft(ADA);
    run(cancelled, w -> w.actions().cancel());
    Instant deadline = stored(waiting).dueAt();
    for (StoredDraft d : draftsIn(store)) {
      store.save(
          new StoredDraft(
              d.key(),
              d.revision() + 1,
              d.owner(),
              State.OPEN,
              d.updatedAt(),
              d.expiresAt(),
              null,
              d.document()),
          d.revision());
    }
    assertThat(audit()).extracting(Finding::place).containsExactlyInAnyOrder("/timer", "/status");
    repair();
    assertThat(stored(waiting).dueAt()).isEqualTo(deadline);
    assertThat(stored(cancelled).state()).isEqualTo(State.FINISHED);
  }

  @Test
  void aPathIsNeverRebuiltAcrossAPointOfNoReturn() throws IOException {
    use(DraftFormat.of(wizard().configureStep("pay", s -> s.noReturn()).build()));
    String id = draft(ADA);
    damage(id, "/visits/3/step", "\"person\"");
    assertThat(repair().count(Count.WARNINGS)).isOne();
    assertThat(changes).isEmpty();
  }

  @Test
  void aMissingUploadIsFoundAndItsAnswerKept() throws IOException {
    String id = draft(ADA);
    files.delete(key(id), "receipt");
    repair();
    assertThat(findings)
        .singleElement()
        .asString()
        .contains("ERROR", "file receipt", "not in the file store");
    assertThat(changes).isEmpty();
  }

  @Test
  void orphansAreRemovedOnlyOnceNoRequestCanStillNeedThem() throws IOException {
    String id = draft(ADA);
    plantFile(key(id), "stray", 5);
    plantFile(key("gone"), "left", 5);
    assertThat(audit()).singleElement().asString().contains("file left", "too new");
    assertThat(repair().count(Count.ORPHANS)).isZero();

    clock.advance(Duration.ofHours(1));
    assertThat(admin.dryRun(changes::add, findings::add).count(Count.ORPHANS)).isEqualTo(2);
    assertThat(filesIn(files)).hasSize(3);
    repair();
    assertThat(filesIn(files)).containsExactly(key(id) + "/receipt");
    assertThat(originals.toString(UTF_8)).contains("\"id\":\"stray\"", "\"id\":\"left\"");
  }

  @Test
  void anOlderVersionIsNoFindingAndARepairMigratesIt() throws IOException {
    String id = draft(ADA);
    WizardDefinition<Form> second =
        WizardDefinition.createLinearWizard("form", Form.class)
            .version(2)
            .step("who")
            .step("consent")
            .step("plan")
            .step("company")
            .step("pay")
            .build();
    use(DraftFormat.of(second));
    assertThat(audit()).singleElement().asString().contains("step \"person\" is gone");

    use(DraftFormat.builder(second).migrateFrom(1, Migration.renameStep("person", "who")).build());
    assertThat(admin.audit(findings::add))
        .hasToString("form: 1 draft, 1 outdated, 0 errors, 0 warnings");
    repair();
    use(DraftFormat.of(second));
    assertThat(audit()).isEmpty();
    assertThat(sessions.find(ADA, id).wizard().navigation().stepStatus("consent"))
        .isEqualTo(StepStatus.UPCOMING);
  }

  @Test
  void answersAreEncryptedOnceAFieldIsSecretAndMovedToANewKey() throws IOException {
    String id = draft(ADA);
    damage(id, "/answers/data/plan", "\"small business\"");
    WizardDefinition<Form> secret = wizard().secret("card", "plan").build();
    use(DraftFormat.builder(secret).keys(aesKey(16)).build());
    repair();
    assertThat(stored(id).document()).doesNotContain("4111-secret");
    assertThat(changes).hasSize(2).asString().doesNotContainIgnoringCase("business");

    use(DraftFormat.builder(secret).keys(aesKey(32)).build());
    assertThat(audit())
        .singleElement()
        .asString()
        .contains("a key that this application was not given");
    use(DraftFormat.builder(secret).keys(aesKey(32), aesKey(16)).build());
    repair();
    use(DraftFormat.builder(secret).keys(aesKey(32)).build());
    assertThat(sessions.find(ADA, id).wizard().state().data().card()).isEqualTo("4111-secret");
  }

  @Test
  void aUsersSaveDuringTheRepairWins() throws IOException {
    String id = draft(ADA);
    damage(id, "/claimedUntil", "\"2020-01-01T00:00:00Z\"");
    OutputStream overtaken =
        new ByteArrayOutputStream() {
          @Override
          public void flush() {
            sessions.run(
                ADA, id, stored(id).revision(), w -> w.actions().updateField("card", "new"));
          }
        };
    assertThat(admin.repair(overtaken, changes::add, findings::add).count(Count.SKIPPED)).isOne();
    assertThat(changes).isEmpty();
    assertThat(sessions.find(ADA, id).wizard().state().data().card()).isEqualTo("new");
  }

  @Test
  void aDraftIsLeftAloneWhileANodeIsInItsHook() throws IOException {
    String id = draft(ADA);
    damage(id, "/marks/plan", null);
    damage(id, "/claimedUntil", "\"" + clock.instant().plusSeconds(60) + "\"");
    StoredDraft claimed = stored(id);
    assertThat(repair().count(Count.SKIPPED)).isOne();
    assertThat(stored(id)).isEqualTo(claimed);
  }

  @Test
  void nothingIsChangedIfItsOriginalCannotBeKept() throws IOException {
    String id = draft(ADA);
    damage(id, "/status", "\"active\"");
    StoredDraft damaged = stored(id);
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    assertThatThrownBy(() -> admin.repair(closed, changes::add, findings::add))
        .isInstanceOf(IOException.class);
    assertThat(stored(id)).isEqualTo(damaged);
  }

  @Test
  void theApplicationAddsItsOwnChecks() {
    String id = draft(ADA);
    admin =
        admin.withCheck(
            Severity.ERROR,
            w -> ValidationResult.error("company", w.state().data().company() + "\nis bankrupt"));
    assertThat(audit())
        .singleElement()
        .extracting(Finding::toJson)
        .isEqualTo(
            "{\"severity\":\"ERROR\",\"phase\":\"CONSISTENCY\",\"tenant\":\"default\",\"wizard\":\"form\",\"draft\":\""
                + id
                + "\",\"place\":\"company\",\"cause\":\"Acme?is bankrupt\",\"repairable\":false}");
  }

  @Test
  void anotherTenantIsNeitherSeenNorChanged() throws IOException {
    damage(draft(ADA), "/status", "\"active\"");
    plantFile(key("gone"), "left", 5);
    clock.advance(Duration.ofDays(1));
    admin = admin.inTenant("acme");
    assertThat(repair().count(Count.DRAFTS)).isZero();
    assertThat(changes).isEmpty();
    assertThat(admin.stats().runs()).isZero();
  }
}
