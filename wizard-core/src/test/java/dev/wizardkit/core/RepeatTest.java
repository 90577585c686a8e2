package dev.wizardkit.core;

import static dev.wizardkit.core.Commands.assertRefused;
import static dev.wizardkit.core.Commands.back;
import static dev.wizardkit.core.Commands.finish;
import static dev.wizardkit.core.Commands.jump;
import static dev.wizardkit.core.Commands.missing;
import static dev.wizardkit.core.Commands.moved;
import static dev.wizardkit.core.Commands.next;
import static dev.wizardkit.core.Commands.now;
import static dev.wizardkit.core.Commands.set;
import static dev.wizardkit.core.Commands.step;
import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.wizardkit.core.HubPart.Status;
import dev.wizardkit.core.Outcome.Reason;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RepeatTest {
  record Pet(String name, boolean ill, String vet, String chip) {}

  record Owner(String name, List<Pet> pets) {}

  record Street(boolean anyone, List<Owner> owners) {}

  private static final Outcome COMPLETED = new Outcome.Completed();

  private final List<Object> results = new ArrayList<>();
  private final List<String> log = new ArrayList<>();

  private static WizardDefinition.Builder<Pet> pet() {
    return WizardDefinition.createLinearWizard("pet", Pet.class)
        .step("name", s -> s.required(Pet::name).fields(Pet::ill))
        .step("vet", s -> s.required(Pet::vet).enabledWhen(Pet::ill));
  }

  private static WizardDefinition.Builder<Owner> owner(WizardDefinition.Builder<Pet> pet) {
    return WizardDefinition.createLinearWizard("owner", Owner.class)
        .step("name", s -> s.fields(Owner::name))
        .repeat("pets", Owner::pets, pet.build(), r -> r.label(Pet::name))
        .step("review");
  }

  private <T> Wizard<T> start(WizardDefinition.Builder<T> builder) {
    WizardDefinition<T> definition = builder.onComplete((data, ctx) -> results.add(data)).build();
    return Wizard.builder(definition, definition.emptyData()).locale(Locale.ENGLISH).start();
  }

  private Wizard<Owner> onHub(WizardDefinition.Builder<Owner> owner, String... pets) {
    Wizard<Owner> wizard = start(owner);
    next(wizard);
    for (String name : pets) {
      addPet(wizard, "pets", name);
    }
    return wizard;
  }

  private static void addPet(Wizard<?> wizard, String hub, String name) {
    now(wizard.navigation().addEntry(hub));
    set(wizard, step(wizard), name);
    assertThat(next(wizard))
        .isInstanceOfSatisfying(Outcome.Moved.class, move -> assertThat(move.to()).isEqualTo(hub));
  }

  private static List<Status> statuses(Wizard<?> wizard, String hub) {
    return wizard.navigation().parts(hub).stream().map(HubPart::status).toList();
  }

  private static Pet named(String name) {
    return new Pet(name, false, null, null);
  }

  @Test
  void eachEntryTakesItsOwnBranchAndLeadsBackToTheHub() {
    Wizard<Owner> wizard = onHub(owner(pet()), "Rex");
    assertThat(now(wizard.navigation().addEntry("pets"))).isEqualTo(moved("pets", "pets[1].name"));
    assertThat(next(wizard)).isEqualTo(missing("pets[1].name", "pets[1].name"));
    wizard
        .actions()
        .updateFields(
            Map.of(
                "pets[1].name",
                "Tom",
                "pets[1].ill",
                true,
                "pets[1].vet",
                "Town vets",
                "pets[0].vet",
                "abandoned"));
    assertThat(next(wizard)).isEqualTo(moved("pets[1].name", "pets[1].vet"));
    assertThat(wizard.navigation().stepHistory())
        .containsExactly("name", "pets", "pets[1].name", "pets[1].vet");
    assertThat(wizard.navigation().isLastStep()).isFalse();
    assertThat(next(wizard)).isEqualTo(moved("pets[1].vet", "pets"));
    assertThat(wizard.navigation().route())
        .containsExactly("name", "pets", "pets[0].name", "pets[1].name", "pets[1].vet", "review");
    assertThat(wizard.navigation().parts("pets"))
        .extracting(HubPart::label)
        .containsExactly("Rex", "Tom");
    assertThat(next(wizard)).isEqualTo(moved("pets", "review"));
    assertThat(back(wizard)).isEqualTo(moved("review", "pets"));
    assertThat(next(wizard, 2)).isEqualTo(COMPLETED);
    assertThat(results)
        .containsExactly(
            new Owner(null, List.of(named("Rex"), new Pet("Tom", true, "Town vets", null))));
  }

  @Test
  void anEntryLeftWithNoAnswerIsDroppedAndOneWithAnswersIsUnfinished() {
    Wizard<Owner> wizard = onHub(owner(pet()));
    now(wizard.navigation().addEntry("pets"));
    assertThat(back(wizard)).isEqualTo(moved("pets[0].name", "pets"));
    assertThat(wizard.state().data().pets()).isEmpty();

    now(wizard.navigation().addEntry("pets"));
    set(wizard, "pets[0].ill", true);
    back(wizard);
    assertThat(statuses(wizard, "pets")).containsExactly(Status.IN_PROGRESS);
    assertThat(jump(wizard, "pets[0].vet")).isEqualTo(moved("pets", "pets[0].name"));
    back(wizard);
    assertThat(next(wizard)).isEqualTo(moved("pets", "pets[0].name"));
    back(wizard);
    assertThat(finish(wizard)).isEqualTo(moved("pets", "pets[0].name"));
    assertThat(results).isEmpty();
  }

  @Test
  void laterEntriesKeepEverythingWhenOneIsRemoved() {
    Wizard<Owner> wizard =
        onHub(
            owner(
                pet()
                    .configureStep(
                        "name",
                        s ->
                            s.onSubmitAsync(
                                    (pet, ctx) -> {
                                      log.add(ctx.submissionKey());
                                      return completedFuture(
                                          new Pet(
                                              pet.name(),
                                              pet.ill(),
                                              pet.vet(),
                                              "chip of " + pet.name()));
                                    })
                                .onLeave((pet, ctx) -> results.add(ctx.submissionKey())))),
            "Rex",
            "Rex",
            "Tom");
    wizard.actions().rejectInput("pets[2].ill", "maybe", "is no answer");
    String second = wizard.navigation().permanentId("pets[1].name");
    String first = wizard.navigation().permanentId("pets[0].name");

    wizard.actions().removeRow("pets", 0);

    assertThat(statuses(wizard, "pets")).containsExactly(Status.DONE, Status.IN_PROGRESS);
    assertThat(wizard.state().rejectedInputs()).containsOnlyKeys("pets[1].ill");
    Wizard<Owner> restored =
        Wizard.builder(wizard.definition(), wizard.definition().emptyData())
            .restore(wizard.snapshot());
    assertThat(restored.navigation()).isEqualTo(wizard.navigation());
    assertThat(restored.navigation().currentId(second)).contains("pets[0].name");
    jump(restored, "pets[0]");
    next(restored);
    assertThat(log).hasSize(3).doesNotHaveDuplicates();
    assertThat(results).last().isEqualTo(log.get(1));
    addPet(restored, "pets", "Kit");
    assertThat(restored.navigation().currentId(first)).isEmpty();
    assertThat(restored.state().answers().pets())
        .extracting(Pet::chip)
        .containsExactly("chip of Rex", "chip of Tom", "chip of Kit");
  }

  @Test
  void entriesThatCodeReordersKeepTheirPassedSteps() {
    Wizard<Owner> wizard = onHub(owner(pet()), "Rex");
    wizard.actions().updateData(owner -> new Owner(null, List.of(named("Tom"), named("Rex"))));
    assertThat(statuses(wizard, "pets")).containsExactly(Status.IN_PROGRESS, Status.DONE);
  }

  @Test
  void removingTheCurrentEntryLeavesItForTheHub() {
    Wizard<Owner> wizard =
        onHub(
            owner(pet().configureStep("name", s -> s.onLeave((pet, ctx) -> log.add(pet.name())))),
            "Rex",
            "Tom");
    jump(wizard, "pets[0]");
    assertThat(wizard.actions().removeRow("pets", 0)).isEqualTo(moved("pets[0].name", "pets"));
    assertThat(log).containsExactly("Rex", "Tom", "Rex");
    assertThat(wizard.navigation().visitedSteps()).containsExactly("name", "pets", "pets[0].name");
  }

  @Test
  void entriesNestInsideEntriesAndSections() {
    WizardDefinition<Street> street =
        WizardDefinition.createLinearWizard("street", Street.class)
            .repeat("owners", Street::owners, owner(pet().secret(Pet::chip)).build())
            .build();
    record Town(Street street) {}
    Wizard<Town> wizard =
        start(
            WizardDefinition.createLinearWizard("town", Town.class)
                .include("street", Town::street, street));
    for (int i = 0; i < 2; i++) {
      now(wizard.navigation().addEntry("street.owners"));
      next(wizard);
      addPet(wizard, "street.owners[" + i + "].pets", "Pet " + i);
      next(wizard, 2);
    }
    wizard.actions().removeRow("street.owners", 0);

    assertThat(jump(wizard, "street.owners[0].pets[0].name")).isInstanceOf(Outcome.Moved.class);
    assertThat(wizard.navigation().stepHistory())
        .containsExactly(
            "street.owners",
            "street.owners[0].name",
            "street.owners[0].pets",
            "street.owners[0].pets[0].name");
    assertThat(finish(wizard)).isEqualTo(moved("street.owners[0].pets[0].name", "street.owners"));
    assertThat(next(wizard)).isEqualTo(COMPLETED);
    assertThat(wizard.state().answers().street().owners())
        .containsExactly(new Owner(null, List.of(named("Pet 1"))));
    assertThat(wizard.definition().isSecret("street.owners[3].pets[7].chip")).isTrue();
    assertThat(wizard.definition().step("street.owners[3].pets[7].vet").fields())
        .containsExactly("street.owners[3].pets[7].vet");
    assertThat(wizard.definition().steps()).hasSize(1);
  }

  @Test
  void aRuleAcrossEntriesIsCheckedOnTheHubOnceTheyAreFinished() {
    Wizard<Owner> wizard =
        onHub(
            owner(pet())
                .configureStep(
                    "pets",
                    s ->
                        s.required("pets")
                            .validate(
                                (owner, ctx) ->
                                    owner.pets().size() == 2
                                            && owner.pets().get(0).equals(owner.pets().get(1))
                                        ? ValidationResult.error("pets[1].name", "is taken")
                                        : ValidationResult.valid())));
    assertThat(next(wizard)).isEqualTo(missing("pets", "pets"));
    addPet(wizard, "pets", "Rex");
    addPet(wizard, "pets", "Rex");
    assertThat(next(wizard))
        .isEqualTo(new Outcome.Invalid("pets", Map.of("pets[1].name", List.of("is taken"))));
  }

  @Test
  void aFixedRepeatAsksAboutTheRowsOfAnEarlierStep() {
    WizardDefinition<Pet> care =
        WizardDefinition.createLinearWizard("care", Pet.class)
            .step("vet", s -> s.required(Pet::vet))
            .build();
    Wizard<Owner> wizard =
        start(
            WizardDefinition.createLinearWizard("owner", Owner.class)
                .step(
                    "pets",
                    s -> s.fields(Owner::pets).onSubmit((owner, ctx) -> log.add("submitted")))
                .step("sent", Step.Builder::noReturn)
                .repeat("care", Owner::pets, care, Repeat.Builder::fixed));
    set(wizard, "pets", List.of(named("Rex"), named("Tom")));
    assertThat(wizard.state().isHidden("pets", "pets[1].vet")).isTrue();
    next(wizard, 2);
    assertThat(statuses(wizard, "care")).containsOnly(Status.NOT_STARTED);
    assertRefused(now(wizard.navigation().addEntry("care")), Reason.UNREACHABLE);
    assertRefused(set(wizard, "pets[0].name", "Max"), Reason.CLOSED);
    for (int i = 0; i < 2; i++) {
      assertThat(next(wizard)).isEqualTo(moved("care", "care[" + i + "].vet"));
      set(wizard, "pets[" + i + "].vet", "Vet " + i);
      next(wizard);
    }
    assertThat(next(wizard)).isEqualTo(COMPLETED);
    assertThat(log).hasSize(1);
    assertThat(wizard.state().answers().pets())
        .extracting(Pet::vet)
        .containsExactly("Vet 0", "Vet 1");
  }

  @Test
  void aHubThatIsTurnedOffDeliversNoEntryAndKeepsThem() {
    Wizard<Street> wizard =
        start(
            WizardDefinition.createLinearWizard("street", Street.class)
                .step("any", s -> s.fields(Street::anyone))
                .repeat(
                    "owners",
                    Street::owners,
                    owner(pet()).build(),
                    r -> r.enabledWhen(Street::anyone)));
    set(wizard, "owners", List.of(new Owner("Ada", List.of(named("Rex")))));
    assertRefused(now(wizard.navigation().addEntry("owners")), Reason.UNREACHABLE);
    assertThat(next(wizard)).isEqualTo(COMPLETED);
    assertThat(results).containsExactly(new Street(false, List.of()));
    assertThat(wizard.state().data().owners()).hasSize(1);
  }

  @Test
  void aRejectionAtTheFinishLeadsToTheEntrysStep() {
    Wizard<Owner> wizard =
        onHub(
            owner(pet())
                .onComplete(
                    (owner, ctx) -> {
                      throw new RejectedException("pets[0].name", "is taken");
                    }),
            "Rex",
            "Tom");
    assertThat(next(wizard, 2))
        .isEqualTo(
            new Outcome.Invalid("pets[0].name", Map.of("pets[0].name", List.of("is taken"))));
  }

  @Test
  void aBarrierAfterTheHubClosesItsEntries() {
    Wizard<Owner> wizard =
        onHub(owner(pet()).configureStep("review", Step.Builder::noReturn), "Rex");
    next(wizard);
    assertRefused(wizard.actions().removeRow("pets", 0), Reason.CLOSED);
    assertRefused(set(wizard, "pets[0].name", "Max"), Reason.CLOSED);
    assertRefused(now(wizard.navigation().addEntry("pets")), Reason.CLOSED);
    assertThat(
            next(
                Wizard.builder(wizard.definition(), wizard.definition().emptyData())
                    .restore(wizard.snapshot())))
        .isEqualTo(COMPLETED);
  }

  @Test
  void navigationListenersHearOfALabelButNotOfOtherAnswers() {
    Wizard<Owner> wizard = onHub(owner(pet()), "Rex");
    wizard.onNavigation(navigation -> log.add(navigation.parts("pets").get(0).label()));
    set(wizard, "name", "Ada");
    set(wizard, "pets[0].name", "Max");
    assertThat(log).containsExactly("Max");
  }

  @Test
  void tooManyEntriesAreRefused() {
    Wizard<Owner> wizard = onHub(owner(pet()));
    set(wizard, "pets", Collections.nCopies(1_000, named("Rex")));
    assertThat(wizard.navigation().canAddEntry("pets")).isFalse();
    assertRefused(wizard.actions().addRow("pets"), Reason.UNREACHABLE);
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                Wizard.start(
                    wizard.definition(), new Owner(null, Collections.nCopies(1_001, named("Rex")))))
        .withMessageContaining("at most 1000 entries");
  }

  @Test
  void anEntryCanHaveNoBarrier() {
    assertThatExceptionOfType(WizardDefinitionException.class)
        .isThrownBy(() -> owner(pet().configureStep("vet", Step.Builder::noReturn)).build())
        .withMessageContaining("\"pets[0].vet\" is in an entry");
  }

  @Test
  void anExitInAnEntryKeepsTheRunFromCompleting() {
    Wizard<Owner> wizard = onHub(owner(pet().configureStep("vet", Step.Builder::exit)));
    now(wizard.navigation().addEntry("pets"));
    wizard
        .actions()
        .updateFields(Map.of("pets[0].name", "Rex", "pets[0].ill", true, "pets[0].vet", "any"));
    next(wizard);
    assertRefused(finish(wizard), Reason.UNREACHABLE);
    jump(wizard, "pets");
    assertThat(finish(wizard)).isEqualTo(moved("pets", "pets[0].vet"));
  }
}
