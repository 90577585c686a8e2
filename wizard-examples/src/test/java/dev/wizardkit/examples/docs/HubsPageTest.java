package dev.wizardkit.examples.docs;

import static dev.wizardkit.core.HubPart.Status.CANNOT_START_YET;
import static dev.wizardkit.core.HubPart.Status.DONE;
import static dev.wizardkit.core.HubPart.Status.NOT_STARTED;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.StepValidator;
import dev.wizardkit.core.ValidationResult;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.testing.Journey;
import dev.wizardkit.forms.validation.BeanRules;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class HubsPageTest {
  record Pet(@NotBlank String name, boolean ill, @NotBlank String vet) {}

  record Owner(@NotBlank String name, @Size(max = 5) List<@Valid Pet> pets) {}

  record Adoption(@Valid Owner owner, List<@Valid Pet> others, @Valid Pet wanted) {}

  WizardDefinition<Pet> pet =
      WizardDefinition.createLinearWizard("pet", Pet.class)
          .step("name", s -> s.fields(Pet::name, Pet::ill))
          .step("vet", s -> s.fields(Pet::vet).enabledWhen(Pet::ill))
          .build();

  WizardDefinition<Owner> owner =
      WizardDefinition.createLinearWizard("owner", Owner.class)
          .step("name", s -> s.fields(Owner::name))
          .repeat("pets", Owner::pets, pet, r -> r.label(Pet::name))
          .step("review")
          .validateEachStep(BeanRules.ofFields())
          .build();

  WizardDefinition<Adoption> adoption =
      WizardDefinition.createLinearWizard("adoption", Adoption.class)
          .taskList("tasks", "owner", "others", "wanted")
          .include("owner", Adoption::owner, owner)
          .repeat("others", Adoption::others, pet, r -> r.title("Other pets in the house"))
          .include("wanted", Adoption::wanted, pet, s -> s.after("owner"))
          .step("review")
          .validateEachStep(BeanRules.ofFields())
          .build();

  @Test
  void eachPetIsCheckedAndTheListHasItsLimit() {
    Journey<Owner> journey = Journey.start(owner).fill(Owner::name, "Ada").next();
    for (int i = 0; i < 5; i++) {
      journey
          .addEntry("pets")
          .next()
          .expectErrors("pets[" + i + "].name")
          .fill("pets[" + i + "].name", "Rex")
          .next();
    }
    journey
        .addEntry("pets")
        .expectRefused(Outcome.Reason.UNREACHABLE)
        .fill("pets[3].ill", true)
        .next()
        .expectStep("pets[3].vet")
        .next()
        .expectErrors("pets[3].vet")
        .fill("pets[3].vet", "Town vets")
        .next()
        .next()
        .next()
        .expectCompleted();
  }

  @Test
  void aRuleAcrossEntriesLeadsToItsField() {
    StepValidator<Owner> distinctNames =
        (data, ctx) -> {
          Set<String> seen = new HashSet<>();
          for (int i = 0; data.pets() != null && i < data.pets().size(); i++) {
            if (!seen.add(data.pets().get(i).name())) {
              return ValidationResult.error("pets[" + i + "].name", "Another pet has this name");
            }
          }
          return ValidationResult.valid();
        };
    Journey.start(
            WizardDefinition.createLinearWizard("owner", Owner.class)
                .repeat("pets", Owner::pets, pet)
                .configureStep("pets", s -> s.validate(distinctNames))
                .build())
        .addEntry("pets")
        .fill("pets[0].name", "Rex")
        .next()
        .addEntry("pets")
        .fill("pets[1].name", "Rex")
        .next()
        .next()
        .expectErrors("pets[1].name")
        .goTo("pets[1]")
        .expectErrors("pets[1].name")
        .fill("pets[1].name", "Max")
        .next()
        .next()
        .expectCompleted();
  }

  @Test
  void theWantedPetWaitsForTheOwner() {
    Journey.start(adoption)
        .expectParts("tasks", NOT_STARTED, NOT_STARTED, CANNOT_START_YET)
        .next()
        .fill("owner.name", "Ada")
        .next()
        .next()
        .next()
        .expectParts("tasks", DONE, NOT_STARTED, NOT_STARTED)
        .goTo("wanted")
        .fill("wanted.name", "Rex")
        .next()
        .next()
        .next()
        .next()
        .next()
        .expectCompleted();
  }
}
