package dev.wizardkit.forms.admin;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.HubPart;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.WizardSnapshot;
import dev.wizardkit.core.testing.Journey;
import dev.wizardkit.forms.drafts.DraftFormat;
import dev.wizardkit.forms.drafts.Migration;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.drafts.store.DraftStore;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.node.ArrayNode;

/** Drafts of wizards with hubs: their format, migrations, audit, seed and statistics. */
class HubDraftsTest {
  record Pet(String name, String vet) {}

  record Address(String street) {}

  record Owner(Address home, List<Pet> pets) {}

  private static final DraftKey KEY = new DraftKey("default", "owner", "1");

  private final List<String> registered = new ArrayList<>();

  private WizardDefinition.Builder<Pet> pet(String vetStep) {
    return WizardDefinition.createLinearWizard("pet", Pet.class)
        .step("name", s -> s.required(Pet::name))
        .step(vetStep, s -> s.required(Pet::vet));
  }

  private static WizardDefinition.Builder<Owner> owner(
      String hub, WizardDefinition.Builder<Pet> pet) {
    return WizardDefinition.createLinearWizard("owner", Owner.class)
        .taskList("tasks", "home", hub)
        .include(
            "home",
            Owner::home,
            WizardDefinition.createLinearWizard("address", Address.class)
                .step("street", s -> s.required(Address::street))
                .build())
        .repeat(hub, Owner::pets, pet.build())
        .step("review");
  }

  private static Journey<Owner> withPets(WizardDefinition<Owner> definition, int count) {
    Journey<Owner> journey = Journey.start(definition).goTo("pets");
    for (int i = 0; i < count; i++) {
      journey
          .addEntry("pets")
          .fill("pets[" + i + "].name", "Pet " + i)
          .next()
          .fill("pets[" + i + "].vet", "Vet")
          .next();
    }
    return journey;
  }

  private static Wizard<Owner> open(DraftFormat<Owner> format, String document) {
    WizardSnapshot<Owner> snapshot = format.read(KEY, document);
    return Wizard.builder(format.definition(), snapshot.data()).restore(snapshot);
  }

  @Test
  void aDraftGrowsInStepWithItsEntriesAndKeepsWhatTheirHooksSaw() {
    WizardDefinition<Owner> definition =
        owner(
                "pets",
                pet("vet")
                    .configureStep(
                        "vet",
                        s ->
                            s.onSubmitAsync(
                                (pet, ctx) -> {
                                  registered.add(pet.name());
                                  return completedFuture(pet);
                                })))
            .build();
    DraftFormat<Owner> format = DraftFormat.of(definition);
    String few = format.write(KEY, withPets(definition, 10).wizard().snapshot());
    String many =
        format.write(KEY, withPets(definition, 100).removeRow("pets", 0).wizard().snapshot());
    assertThat(many.length()).isLessThan(11 * few.length());

    Wizard<Owner> wizard = open(format, many);
    assertThat(wizard.navigation().parts("pets"))
        .extracting(HubPart::status)
        .hasSize(99)
        .containsOnly(HubPart.Status.DONE);
    assertThat(wizard.navigation().currentId("pets[0]")).isEmpty();
    assertThat(registered).hasSize(110);
  }

  @Test
  void anEntrysSecretIsEncrypted() {
    WizardDefinition<Owner> definition = owner("pets", pet("vet").secret(Pet::name)).build();
    DraftFormat<Owner> format =
        DraftFormat.builder(definition).keys(new SecretKeySpec(new byte[32], "AES")).build();
    assertThat(format.write(KEY, withPets(definition, 1).wizard().snapshot()))
        .doesNotContain("Pet 0");
  }

  @Test
  void migrationsReachTheStepsOfEveryEntry() {
    WizardDefinition<Owner> first = owner("pets", pet("vet")).build();
    String document =
        DraftFormat.of(first)
            .write(KEY, withPets(first, 2).goTo("pets[1].vet").wizard().snapshot());

    Wizard<Owner> renamed =
        open(
            DraftFormat.builder(owner("animals", pet("clinic")).version(2).build())
                .migrateFrom(
                    1,
                    Migration.renameStep("pets[].vet", "pets[].clinic")
                        .andThen(Migration.renameStep("pets", "animals")))
                .build(),
            document);
    assertThat(renamed.state().currentStepId()).isEqualTo("animals[1].clinic");
    assertThat(renamed.navigation().parts("animals"))
        .extracting(HubPart::status)
        .containsOnly(HubPart.Status.DONE);

    Wizard<Owner> shortened =
        open(
            DraftFormat.builder(
                    owner(
                            "pets",
                            WizardDefinition.createLinearWizard("pet", Pet.class).step("name"))
                        .version(2)
                        .build())
                .migrateFrom(1, Migration.removeStep("pets[].vet", "pets"))
                .build(),
            document);
    assertThat(shortened.state().currentStepId()).isEqualTo("pets[1].name");

    Wizard<Owner> emptied =
        open(
            DraftFormat.builder(owner("pets", pet("vet")).version(2).build())
                .migrateFrom(
                    1, Migration.editData(data -> ((ArrayNode) data.get("pets")).removeAll()))
                .build(),
            document);
    assertThat(emptied.state().currentStepId()).isEqualTo("pets");
  }

  @Test
  void seededDraftsStopInEntriesAreSoundAndAreCountedByStep() {
    WizardAdmin<Owner> admin =
        WizardAdmin.of(
            WizardSessions.builder(owner("pets", pet("vet")).build(), DraftStore.inMemory())
                .build());
    List<Finding> findings = new ArrayList<>();
    admin.seed(
        30,
        random ->
            new Owner(
                new Address("High Street"),
                IntStream.range(0, 2).mapToObj(i -> new Pet("Pet " + i, "Vet")).toList()),
        SeedStops.even(),
        findings::add);
    admin.audit(findings::add);

    assertThat(findings).isEmpty();
    assertThat(admin.stats().rows())
        .extracting(Stats.Row::stepId)
        .containsExactly("tasks", "home.street", "pets", "pets[].name", "pets[].vet", "review");
    assertThat(admin.stats().rows()).extracting(Stats.Row::stopped).containsOnly(5L);
  }
}
