package dev.wizardkit.forms.admin;

import static dev.wizardkit.forms.drafts.store.TestDrafts.revised;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.drafts.Actor;
import dev.wizardkit.forms.drafts.DraftFormat;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.StoredDraft;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.json.JsonMapper;

class OwnMapperTest {
  record Patient(LocalDate birthDate) {}

  private final DraftStore store = DraftStore.inMemory();

  private WizardSessions<Patient> sessions(WizardDefinition.Builder<Patient> definition) {
    JsonMapper own =
        JsonMapper.builder().propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE).build();
    return WizardSessions.builder(
            DraftFormat.builder(definition.build()).mapper(own).build(), store)
        .build();
  }

  private static WizardDefinition.Builder<Patient> intake() {
    return WizardDefinition.createLinearWizard("intake", Patient.class)
        .step("about", s -> s.fields("birthDate"));
  }

  @Test
  void aRepairQuotesNoSecretThatIsStoredUnderAnotherName() {
    sessions(intake()).create(Actor.of("ada"), "id", new Patient(LocalDate.of(1990, 3, 25)));
    StoredDraft draft = store.load(new DraftKey("default", "intake", "id")).orElseThrow();
    store.save(revised(draft, draft.document().replace("1990-03-25", "25.03.1990")), 1);

    List<Object> lines = new ArrayList<>();
    Report report =
        WizardAdmin.of(sessions(intake().secret("birthDate"))).dryRun(lines::add, lines::add);

    assertThat(lines.toString()).contains("birth_date").doesNotContain("1990");
    assertThat(report.toString()).contains("1 to change");
  }
}
