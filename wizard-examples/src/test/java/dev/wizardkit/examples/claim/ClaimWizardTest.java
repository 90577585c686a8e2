package dev.wizardkit.examples.claim;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.forms.binding.BoundWizard;
import dev.wizardkit.forms.binding.Upload;
import dev.wizardkit.forms.drafts.Uploads;
import dev.wizardkit.forms.drafts.store.FileStore;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The claim through the binding layer alone; the views have their own tests of it. */
class ClaimWizardTest {
  private Wizard<Claim> wizard;
  private BoundWizard form;
  private Uploads uploads;

  @BeforeEach
  void start(@TempDir Path files) {
    Wizard.Builder<Claim> session =
        Wizard.builder(ClaimWizard.DEFINITION, ClaimWizard.DEFINITION.emptyData())
            .locale(Locale.UK);
    uploads = Uploads.attach(FileStore.directory(files), session);
    wizard = session.start();
    form = ClaimWizard.BINDER.bind(wizard);
  }

  private Outcome answer(Map<String, ?> values) {
    form.applyValues(wizard.state().currentStepId(), values);
    return wizard.navigation().goNext().join();
  }

  private void answerUpToTheLoss() {
    answer(Map.of("name", "Ada", "email", "ada@example.com", "policyNumber", "hp123456"));
    answer(Map.of("home.country", "Ireland"));
    assertThat(
            answer(
                Map.of(
                    "home.street",
                    "1 Quay St",
                    "home.city",
                    "Galway",
                    "home.region",
                    "Connacht",
                    "home.postcode",
                    "H91")))
        .isEqualTo(new Outcome.Moved("home.street", "loss"));
  }

  @Test
  void aTheftAtHomeIsFiledWithoutWhatWasHiddenOrLeftOut() throws IOException {
    answerUpToTheLoss();
    answer(Map.of("loss", "theft", "lossDate", "4 March 2024", "story", "My bicycle is gone"));
    wizard.actions().updateField(Claim::policeReference, "hidden");
    answer(Map.of());
    assertThat(
            answer(
                Map.of(
                    "items",
                    List.of(
                        Map.of("description", "Bicycle", "amount", "1,200.50"),
                        Map.of("amount", "0")))))
        .isInstanceOfSatisfying(
            Outcome.Invalid.class,
            invalid ->
                assertThat(invalid.errors())
                    .containsOnlyKeys("items[1].description", "items[1].amount"));
    form.removeRow("items", "items", 1);
    answer(Map.of());
    Upload receipt =
        uploads.store(
            "receipt.pdf", "application/pdf", new ByteArrayInputStream(new byte[10]), 100);
    answer(Map.of("receipts", List.of(receipt)));
    answer(Map.of("accountHolder", "Ada", "iban", "GB33 BUKB 2020 1555 5555 55"));
    assertThat(form.review().toString())
        .contains("Your home address", "Connacht", "receipt.pdf")
        .doesNotContain("BUKB", "hidden");
    answer(Map.of());
    assertThat(answer(Map.of("declaration", true))).isEqualTo(new Outcome.Completed());
    assertThat(wizard.state().answers().scene()).isNull();
    assertThat(wizard.state().answers().policeReference()).isNull();
  }

  @Test
  void theRouteFollowsThePlaceAndTheKindOfLoss() {
    answerUpToTheLoss();
    form.applyValues("loss", Map.of("loss", "fire", "awayFromHome", "yes"));
    assertThat(wizard.navigation().route())
        .containsSequence("loss", "scene.country", "scene.street", "fire", "items");
    form.applyValues("loss", Map.of("loss", "water", "awayFromHome", "no"));
    assertThat(wizard.navigation().route()).containsSequence("loss", "water", "items");
  }

  @Test
  void anotherCountryAsksForTheRegionAgain() {
    answerUpToTheLoss();
    wizard.navigation().goToStep("home.country").join();
    form.applyValues("home.country", Map.of("home.country", "Belgium"));
    assertThat(wizard.navigation().goToStep("loss").join())
        .isEqualTo(new Outcome.Moved("home.country", "home.street"));
    assertThat(wizard.state().data().home().region()).isNull();
    assertThat(answer(Map.of("home.region", "Connacht"))).isInstanceOf(Outcome.Invalid.class);
  }
}
