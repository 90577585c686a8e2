package dev.wizardkit.forms.drafts;

import static dev.wizardkit.forms.drafts.Orders.ADA;
import static dev.wizardkit.forms.drafts.Orders.next;
import static dev.wizardkit.forms.drafts.Orders.run;
import static dev.wizardkit.forms.drafts.Orders.stored;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.WizardSnapshot;
import dev.wizardkit.forms.drafts.DraftResult.Kind;
import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.StoredDraft;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MigrationTest {
  record OldItem(int qty) {}

  record Old(String surname, String city, String fax, List<OldItem> items) {}

  record Item(int quantity) {}

  record Address(String city) {}

  record New(String name, Address address, List<Item> items, String consent) {}

  private final DraftStore store = DraftStore.inMemory();
  private final List<String> calls = new ArrayList<>();
  private final WizardSessions<Old> old =
      WizardSessions.of(
          oldWizard("who", "items", "review")
              .configureStep(
                  "who",
                  s -> s.fields("surname", "city", "fax").onSubmit((d, ctx) -> calls.add("submit")))
              .configureStep("items", s -> s.fields("items"))
              .build(),
          store);
  private final WizardDefinition<New> third =
      WizardDefinition.createLinearWizard("w", New.class)
          .version(3)
          .step(
              "person", s -> s.fields("name", "address").onSubmit((d, ctx) -> calls.add("submit")))
          .step("consent", s -> s.fields("consent").required("consent"))
          .step("items", s -> s.fields("items"))
          .step("review")
          .onComplete((d, ctx) -> calls.add("complete"))
          .build();

  private static WizardDefinition.Builder<Old> oldWizard(String... steps) {
    WizardDefinition.Builder<Old> builder = WizardDefinition.createLinearWizard("w", Old.class);
    List.of(steps).forEach(builder::step);
    return builder;
  }

  private DraftResult<Old> oldDraftAfter(int moves) {
    DraftResult<Old> draft =
        old.create(ADA, new Old("Lovelace", "London", "123", List.of(new OldItem(2))));
    for (int i = 0; i < moves; i++) {
      draft = run(old, draft, Orders::next);
    }
    return draft;
  }

  private WizardSessions<New> migrating() {
    DraftFormat<New> format =
        DraftFormat.builder(third)
            .migrateFrom(2, Migration.renameField("lastName", "name"))
            .migrateFrom(2, Migration.renameField("city", "address.city"))
            .migrateFrom(1, Migration.renameStep("who", "person"))
            .migrateFrom(
                1,
                Migration.renameField("surname", "lastName").andThen(Migration.removeField("fax")))
            .migrateFrom(2, Migration.renameField("items[].qty", "items[].quantity"))
            .build();
    return WizardSessions.builder(format, store).build();
  }

  private DraftResult<Old> openWith(Migration migration, String id, String... steps) {
    DraftFormat<Old> format =
        DraftFormat.builder(oldWizard(steps).version(2).build()).migrateFrom(1, migration).build();
    return WizardSessions.builder(format, store).build().find(ADA, id);
  }

  @Test
  void migrationsChainByVersion() {
    Wizard<New> wizard = migrating().find(ADA, oldDraftAfter(1).id()).wizard();
    assertThat(wizard.state().data())
        .isEqualTo(new New("Lovelace", new Address("London"), List.of(new Item(2)), null));
    assertThat(wizard.navigation().visits().get(0).stepId()).isEqualTo("person");
  }

  @Test
  void aFieldThatAnOlderDraftLacksIsEmpty() {
    DraftResult<Old> draft = openWith(Migration.removeField("items"), oldDraftAfter(0).id(), "who");
    assertThat(draft.wizard().state().data().items()).isEmpty();
  }

  @Test
  void unparsedTextAndErrorsFollowTheirField() {
    DraftResult<Old> draft =
        run(
            old,
            oldDraftAfter(1),
            w -> {
              w.actions().rejectInput("items[0].qty", "two", "is not a number");
              return next(w);
            });
    Wizard<New> wizard = migrating().find(ADA, draft.id()).wizard();
    assertThat(wizard.state().rejectedInputs()).containsOnlyKeys("items[0].quantity");
    assertThat(wizard.validation().errors()).containsOnlyKeys("items[0].quantity");
  }

  @Test
  void aNewRequiredStepIsAskedForBeforeTheFinish() {
    WizardSessions<New> sessions = migrating();
    DraftResult<New> draft = run(sessions, sessions.find(ADA, oldDraftAfter(2).id()), Orders::next);
    assertThat(draft.outcome()).contains(new Outcome.Moved("review", "consent"));

    draft = run(sessions, draft, w -> w.actions().updateField("consent", "yes"));
    assertThat(run(sessions, draft, w -> w.actions().finish().join()).kind())
        .isEqualTo(Kind.FINISHED);
    assertThat(calls).containsExactly("submit", "complete");
  }

  @Test
  void aRenamedStepWithoutAMigrationIsAClearErrorAndTheDraftIsKept() {
    String id = oldDraftAfter(1).id();
    StoredDraft before = stored(old, id);
    assertThat(openWith(document -> {}, id, "person", "items").problem().orElseThrow())
        .hasMessageContaining("step \"who\"")
        .hasMessageEndingWith("Steps are: person, items");
    assertThat(stored(old, id)).isEqualTo(before);
  }

  @Test
  void anOlderNodeLeavesANewerDraftAlone() {
    DraftResult<New> newer = migrating().create(ADA);
    DraftResult<Old> result = old.run(ADA, newer.id(), newer.revision(), Orders::next);
    assertThat(result.problem().orElseThrow())
        .hasMessageContaining("version 3 of the wizard wrote it");
    assertThat(stored(old, newer.id()).revision()).isEqualTo(newer.revision());
  }

  @Test
  void aRenameNeverOverwritesAnAnswer() {
    DraftResult<Old> result =
        openWith(Migration.renameField("fax", "city"), oldDraftAfter(0).id(), "who");
    assertThat(result.problem().orElseThrow())
        .hasMessageContaining("from version 1 failed")
        .hasMessageContaining("both \"fax\" and \"city\"");
  }

  @Test
  void aDraftOnARemovedStepMovesToANeighbour() {
    Migration noItems = Migration.removeStep("items", "review");
    assertThat(
            openWith(noItems, oldDraftAfter(1).id(), "who", "review")
                .wizard()
                .navigation()
                .stepHistory())
        .containsExactly("who");
    assertThat(
            openWith(noItems, oldDraftAfter(2).id(), "who", "review")
                .wizard()
                .navigation()
                .stepHistory())
        .containsExactly("who", "review");
    assertThat(
            openWith(Migration.removeStep("who", "items"), oldDraftAfter(0).id(), "items")
                .wizard()
                .navigation()
                .visits())
        .singleElement()
        .matches(visit -> visit.stepId().equals("items"));
  }

  @Test
  void editDataReachesEveryCopy() {
    WizardSnapshot<Old> snapshot =
        openWith(
                Migration.editData(data -> data.put("fax", "none")),
                oldDraftAfter(1).id(),
                "who",
                "items")
            .wizard()
            .snapshot();
    assertThat(
            List.of(
                snapshot.data(), snapshot.initialData(), snapshot.marks().get("who").submitted()))
        .extracting(Old::fax)
        .containsOnly("none");
  }

  @Test
  void aMigrationThatCanNeverRunIsRefused() {
    assertThatThrownBy(() -> DraftFormat.builder(third).migrateFrom(3, document -> {}))
        .hasMessageContaining("is at version 3");
    assertThatThrownBy(() -> Migration.renameField("items[].qty", "qty"))
        .hasMessageContaining("same list");
  }

  record Reading(float single, double wide, Map<String, Object> loose) {}

  @ParameterizedTest
  @ValueSource(floats = {7.038531E-26f, -0.0f, 0.1f, Float.MIN_VALUE, Float.MAX_VALUE, Float.NaN})
  void aMigrationLeavesFloatsAsTheyWere(float value) {
    var builder = WizardDefinition.createLinearWizard("meter", Reading.class).step("read");
    WizardDefinition<Reading> first = builder.build();
    DraftKey key = new DraftKey("t", "meter", "id");
    Reading data = new Reading(value, value, Map.of("single", value, "wide", (double) value));
    String document = DraftFormat.of(first).write(key, Wizard.start(first, data).snapshot());

    assertThat(DraftFormat.of(builder.version(2).build()).read(key, document).data())
        .isEqualTo(data);
  }
}
