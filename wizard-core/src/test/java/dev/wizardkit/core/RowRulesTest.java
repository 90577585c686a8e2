package dev.wizardkit.core;

import static dev.wizardkit.core.Commands.missing;
import static dev.wizardkit.core.Commands.next;
import static dev.wizardkit.core.Commands.set;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class RowRulesTest {
  record Pet(String kind, String breed, boolean ill, String vet) {}

  record Owner(List<Pet> pets) {}

  private static final Pet CAT = new Pet("cat", "cat of the house", false, null);
  private static final Pet DOG = new Pet("dog", "dog of the house", true, "Town vets");

  private static Wizard<Owner> start(Consumer<Step.Builder<Owner>> more, Pet... pets) {
    WizardDefinition<Owner> definition =
        WizardDefinition.createLinearWizard("owner", Owner.class)
            .step(
                "pets",
                s ->
                    s.rows(
                        Owner::pets,
                        row ->
                            row.required(Pet::kind, Pet::vet)
                                .showWhen(Pet::vet, Pet::ill)
                                .options(Pet::breed, pet -> List.of(pet.kind() + " of the house"))
                                .dependsOn(Pet::breed, Pet::kind)))
            .configureStep("pets", more)
            .build();
    return Wizard.builder(definition, new Owner(List.of(pets))).locale(Locale.ENGLISH).start();
  }

  @Test
  void eachRowHasItsOwnRules() {
    Wizard<Owner> wizard = start(s -> {}, CAT, DOG);
    assertThat(wizard.state().isHidden("pets", "pets[0].vet")).isTrue();
    assertThat(wizard.state().options("pets[1].breed")).contains(List.of("dog of the house"));
    assertThat(wizard.state().currentStep().requiredFields()).contains("pets[1].vet");
    set(wizard, "pets[0].ill", true);
    assertThat(next(wizard)).isEqualTo(missing("pets", "pets[0].vet"));
    set(wizard, "pets[0].ill", false);
    set(wizard, "pets[1].ill", false);
    set(wizard, "pets[1].kind", "hen");
    next(wizard);
    assertThat(wizard.state().answers().pets())
        .containsExactly(CAT, new Pet("hen", null, false, null));
  }

  @Test
  void removingARowEmptiesNothingInThoseAfterIt() {
    Wizard<Owner> wizard =
        start(s -> {}, CAT, new Pet("hen", "cat of the house", false, null), DOG);
    wizard.actions().removeRow("pets", 0);
    assertThat(wizard.state().data().pets()).extracting(Pet::breed).doesNotContainNull();
  }

  @Test
  void nextDropsABlankRowThatIsInvalid() {
    Wizard<Owner> wizard = start(s -> {}, CAT);
    wizard.actions().addRow("pets");
    wizard.actions().addRow("pets");
    assertThat(wizard.actions().canFinish()).isCompletedWithValue(true);
    wizard.actions().rejectInput("pets[2].ill", "maybe", "is no answer");
    assertThat(next(wizard))
        .isInstanceOfSatisfying(
            Outcome.Invalid.class,
            invalid ->
                assertThat(invalid.errors()).containsOnlyKeys("pets[1].kind", "pets[1].ill"));
    set(wizard, "pets[1].ill", false);
    assertThat(next(wizard)).isEqualTo(new Outcome.Completed());
    assertThat(wizard.state().answers().pets()).containsExactly(CAT);
  }

  @Test
  void aBlankRowStaysWhereTheListNeedsIt() {
    Wizard<Owner> wizard = start(s -> s.required(Owner::pets));
    wizard.actions().addRow("pets");
    assertThat(next(wizard)).isEqualTo(missing("pets", "pets[0].kind"));
  }
}
