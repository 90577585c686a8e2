package dev.wizardkit.forms.drafts;

import static dev.wizardkit.forms.drafts.Orders.ADA;
import static dev.wizardkit.forms.drafts.Orders.aesKey;
import static dev.wizardkit.forms.drafts.Orders.next;
import static dev.wizardkit.forms.drafts.Orders.onReview;
import static dev.wizardkit.forms.drafts.Orders.run;
import static dev.wizardkit.forms.drafts.Orders.set;
import static dev.wizardkit.forms.drafts.Orders.stored;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wizardkit.core.ValidationResult;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.WizardSnapshot;
import dev.wizardkit.forms.binding.Upload;
import dev.wizardkit.forms.drafts.Orders.Order;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.StoredDraft;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.node.ObjectNode;

class SecretsTest {
  private static final String SECRET = "hunter2";

  @TempDir Path directory;

  private final WizardDefinition<Order> definition =
      Orders.wizard()
          .secret("card")
          .configureStep(
              "card",
              s ->
                  s.validateOnce()
                      .validate(
                          (d, ctx) ->
                              d.card().endsWith("?")
                                  ? ValidationResult.error("card", d.card() + " is wrong")
                                  : ValidationResult.valid())
                      .onSubmit((d, ctx) -> {}))
          .build();

  private WizardSessions<Order> sessions(DraftFormat.Builder<Order> format) {
    return WizardSessions.builder(format.build(), DraftStore.directory(directory)).build();
  }

  private DraftFormat.Builder<Order> format() {
    return DraftFormat.builder(definition);
  }

  @Test
  void aSecretIsUnreadableWhereverASnapshotHoldsIt() {
    WizardSessions<Order> sessions = sessions(format().keys(aesKey(1)));
    DraftResult<Order> draft =
        run(
            sessions,
            sessions.create(ADA, new Order("Ada", SECRET, null)),
            w -> {
              next(w);
              next(w);
              w.navigation().goPrevious().join();
              w.actions().updateField("card", SECRET + "?");
              next(w);
              return w.actions().rejectInput("card", SECRET + "!", SECRET + "! is no card");
            });
    StoredDraft stored = stored(sessions, draft.id());
    WizardSnapshot<Order> snapshot = sessions.find(ADA, draft.id()).wizard().snapshot();

    assertThat(snapshot).isEqualTo(draft.wizard().snapshot());
    assertThat(
            sessions
                .settings()
                .format()
                .readTree(stored.key(), stored.document())
                .path("answers")
                .properties())
        .hasSizeGreaterThanOrEqualTo(5)
        .allMatch(part -> part.getValue().toString().contains(SECRET));
    assertThat(stored.document() + stored + draft + snapshot + draft.wizard())
        .doesNotContain(SECRET);
  }

  @Test
  void aDurableStoreWithoutAKeyIsRefusedAtStartUp() {
    assertThatThrownBy(() -> sessions(format()))
        .hasMessageContaining("[card]")
        .hasMessageContaining("needs a key");
    assertThatThrownBy(() -> Autosave.of(definition, DraftStore.directory(directory)))
        .hasMessageContaining("needs a key");
  }

  @Test
  void aStoreInMemoryNeedsNoKeyAndStillHoldsNoSecret() {
    WizardSessions<Order> sessions = WizardSessions.of(definition, DraftStore.inMemory());
    String id = sessions.create(ADA, new Order("Ada", SECRET, null)).id();
    assertThat(stored(sessions, id).document()).doesNotContain(SECRET);
    assertThat(sessions.find(ADA, id).wizard().state().data().card()).isEqualTo(SECRET);
  }

  @Test
  void anOlderKeyStillReadsAndTheNextSaveUsesTheNewOne() {
    DraftResult<Order> draft = onReview(sessions(format().keys(aesKey(1))));
    WizardSessions<Order> onlyNew = sessions(format().keys(aesKey(2)));
    assertThat(onlyNew.find(ADA, draft.id()).problem().orElseThrow())
        .hasMessageContaining("a key that this application was not given");

    run(sessions(format().keys(aesKey(2), aesKey(1))), draft, set("name", "Ada L."));
    assertThat(onlyNew.find(ADA, draft.id()).wizard().state().data().card()).isEqualTo("4111-1111");
  }

  @Test
  void encryptedAnswersOpenOnlyInTheirOwnDraft() {
    WizardSessions<Order> sessions = sessions(format().keys(aesKey(1)));
    String document = stored(sessions, onReview(sessions).id()).document();
    assertThatThrownBy(
            () -> sessions.settings().format().read(Orders.key(sessions, "other"), document))
        .hasMessageContaining("damaged or belong to another draft");
  }

  @Test
  void anErrorNamesTheFieldButNotItsValue() {
    record Numeric(String name, int card, List<Upload> receipts) {}
    WizardSessions<Order> sessions = sessions(format().keys(aesKey(1)));
    StoredDraft draft = stored(sessions, sessions.create(ADA, new Order("Ada", SECRET, null)).id());
    DraftFormat<Numeric> changed =
        DraftFormat.builder(
                WizardDefinition.createLinearWizard("order", Numeric.class).step("name").build())
            .keys(aesKey(1))
            .build();

    assertThatThrownBy(() -> changed.read(draft.key(), draft.document()))
        .hasMessageEndingWith("field \"card\" is not a valid int")
        .hasNoCause();
  }

  @Test
  void aTreeIsEncryptedAgainWhenItIsWritten() {
    WizardSessions<Order> sessions = sessions(format().keys(aesKey(1)));
    StoredDraft draft = stored(sessions, sessions.create(ADA, new Order("Ada", SECRET, null)).id());
    ObjectNode tree = sessions.settings().format().readTree(draft.key(), draft.document());
    String rewritten = sessions.settings().format().writeTree(draft.key(), tree);
    assertThat(rewritten).doesNotContain(SECRET);
    assertThat(sessions.settings().format().readTree(draft.key(), rewritten)).isEqualTo(tree);
  }
}
