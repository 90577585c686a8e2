package dev.wizardkit.core;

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

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/** Where hubs meet hooks, skips, dependent answers and each other. */
class HubInterplayTest {
  record Pet(String name, String breed, String vet, String chip) {}

  record Owner(String town, List<Pet> pets) {}

  private static final Pet REX = new Pet("Rex", null, null, null);
  private static final Outcome COMPLETED = new Outcome.Completed();

  private final List<String> log = new ArrayList<>();

  private static WizardDefinition<Pet> entry(Consumer<Step.Builder<Pet>> step) {
    return WizardDefinition.createLinearWizard("pet", Pet.class).step("ask", step).build();
  }

  private static WizardDefinition.Builder<Owner> owner() {
    return WizardDefinition.createLinearWizard("owner", Owner.class);
  }

  private static WizardDefinition.Builder<Owner> withHub() {
    return owner().repeat("pets", Owner::pets, entry(s -> s.required(Pet::name)));
  }

  private static WizardDefinition.Builder<Owner> withCare(WizardDefinition.Builder<Owner> earlier) {
    return earlier.repeat(
        "care", Owner::pets, entry(s -> s.required(Pet::vet)), Repeat.Builder::fixed);
  }

  private static Wizard<Owner> start(WizardDefinition.Builder<Owner> builder, Pet... pets) {
    Wizard<Owner> wizard = Wizard.start(builder.build(), new Owner(null, null));
    if (pets.length > 0) {
      set(wizard, "pets", List.of(pets));
    }
    return wizard;
  }

  /** A rule over the whole list, such as a validator of beans is. */
  private static ValidationResult each(Owner owner, String field, Predicate<Pet> holds) {
    return owner.pets().stream().allMatch(holds)
        ? ValidationResult.valid()
        : ValidationResult.error("pets[0]." + field, "is wrong");
  }

  @Test
  void aHookInOneEntryKeepsTheAbandonedAnswersOfAll() {
    WizardDefinition<Pet> pet =
        entry(
            s ->
                s.fields(Pet::name, Pet::breed)
                    .showWhen(Pet::breed, p -> false)
                    .onSubmitAsync(
                        (p, ctx) -> completedFuture(new Pet(p.name(), null, null, "chip"))));
    Wizard<Owner> wizard =
        start(
            owner().repeat("pets", Owner::pets, pet),
            new Pet("Rex", "pug", null, null),
            new Pet("Tom", "manx", null, null));
    next(wizard, 2);
    assertThat(wizard.state().data().pets())
        .containsExactly(new Pet("Rex", "pug", null, "chip"), new Pet("Tom", "manx", null, null));
  }

  @Test
  void aJumpFromAHubStopsOnAnUnfinishedStepThatLoads() {
    WizardDefinition<Pet> pet =
        entry(s -> s.fields(Pet::name).loadAsync((p, ctx) -> completedFuture(REX)));
    Wizard<Owner> wizard =
        start(
            owner().repeat("pets", Owner::pets, pet).step("end"), new Pet("Tom", null, null, null));
    assertThat(jump(wizard, "end")).isEqualTo(moved("pets", "pets[0].ask"));
  }

  @Test
  void goingIntoAnEntryOfASkippedHubTakesTheSkipBack() {
    Wizard<Owner> wizard =
        start(withHub().configureStep("pets", Step.Builder::optional).step("end"));
    now(wizard.navigation().skip());
    assertThat(wizard.navigation().canAddEntry("pets")).isFalse();
    back(wizard);
    now(wizard.navigation().addEntry("pets"));
    assertThat(wizard.navigation().route()).contains("pets[0].ask");
    assertThat(next(wizard)).isInstanceOf(Outcome.Invalid.class);
  }

  @Test
  void anEditThatEmptiesTheListLeavesTheEntryForTheHub() {
    WizardDefinition<Pet> pet =
        entry(s -> s.fields(Pet::name).onLeave((p, ctx) -> log.add(p.name())));
    Wizard<Owner> wizard =
        start(
            owner()
                .repeat("pets", Owner::pets, pet)
                .configureStep("pets", s -> s.dependsOn("pets", "town")),
            REX);
    next(wizard);
    assertThat(set(wizard, "town", "Leeds")).isEqualTo(moved("pets[0].ask", "pets"));
    assertThat(log).containsExactly("Rex");
  }

  @Test
  void anEntryThatWasAddedAndDroppedSubmitsNothingAgain() {
    Wizard<Owner> wizard =
        start(withHub().step("pay", s -> s.onSubmit((o, ctx) -> log.add("paid"))).step("end"));
    next(wizard, 2);
    now(wizard.navigation().addEntry("pets"));
    back(wizard);
    assertThat(next(wizard, 3)).isEqualTo(COMPLETED);
    assertThat(log).containsExactly("paid");
  }

  @Test
  void aFixedRepeatHasNoEntriesWhileTheAnswerThatMadeThemIsAbandoned() {
    Wizard<Owner> wizard =
        start(withCare(withHub().configureStep("pets", Step.Builder::optional)), REX);
    now(wizard.navigation().skip());
    assertThat(wizard.navigation().parts("care")).isEmpty();
    assertThat(next(wizard)).isEqualTo(COMPLETED);
    assertThat(wizard.state().answers().pets()).isNullOrEmpty();
    assertThat(wizard.state().data().pets()).containsExactly(REX);
  }

  @Test
  void aFixedRepeatNeitherDeliversNorAsksForWhatARowHides() {
    Wizard<Owner> wizard =
        start(
            withCare(
                    owner()
                        .step(
                            "pets",
                            s -> s.rows(Owner::pets, row -> row.showWhen(Pet::breed, p -> false))))
                .configureStep(
                    "care", s -> s.validate((o, ctx) -> each(o, "breed", p -> p.breed() != null))),
            new Pet("Rex", "pug", "Town vets", null));
    assertThat(next(wizard, 4)).isEqualTo(COMPLETED);
    assertThat(wizard.state().answers().pets())
        .containsExactly(new Pet("Rex", null, "Town vets", null));
  }

  @Test
  void aHubDoesNotBlockTheWayToTheLaterStepWhereAnErrorIsCorrected() {
    Wizard<Owner> wizard =
        start(
            withCare(withHub())
                .step("end")
                .configureStep(
                    "pets", s -> s.validate((o, ctx) -> each(o, "vet", p -> p.vet() != null))),
            new Pet("Rex", null, "Town vets", null));
    assertThat(next(wizard, 6)).isEqualTo(moved("care", "end"));
    jump(wizard, "pets");
    set(wizard, "pets[0].vet", null);
    assertThat(next(wizard)).isEqualTo(moved("pets", "care"));
    assertThat(finish(wizard)).isEqualTo(missing("care[0].ask", "pets[0].vet"));
  }

  @Test
  void anEntryOfAFixedRepeatIsSubmittedAgainWhenItsRowChanges() {
    WizardDefinition<Pet> care =
        entry(s -> s.fields(Pet::vet).onSubmit((p, ctx) -> log.add(p.name())));
    Wizard<Owner> wizard =
        start(
            owner()
                .step("pets", s -> s.fields(Owner::pets))
                .repeat("care", Owner::pets, care, Repeat.Builder::fixed),
            REX,
            REX);
    next(wizard, 5);
    set(wizard, "pets[1].name", "Max");
    assertThat(next(wizard, 3)).isEqualTo(COMPLETED);
    assertThat(log).containsExactly("Rex", "Rex", "Max");
  }

  @Test
  void alikeRowsKeepTheirEntriesWhenABlankOneBeforeThemIsDropped() {
    Wizard<Owner> wizard =
        start(
            withCare(
                owner().step("pets", s -> s.rows(Owner::pets, row -> row.required(Pet::name)))),
            new Pet(null, null, null, null),
            REX,
            REX,
            new Pet(null, "pug", null, null));
    String tab = wizard.navigation().permanentId("care[1].ask");
    assertThat(next(wizard)).isEqualTo(missing("pets", "pets[2].name"));
    assertThat(wizard.navigation().currentId(tab)).contains("care[0].ask");
  }

  @Test
  void aJumpFollowsItsEntryWhenABlankRowBeforeItIsDropped() {
    Wizard<Owner> wizard =
        start(
            withCare(
                owner().step("pets", s -> s.rows(Owner::pets, row -> row.required(Pet::name)))),
            new Pet(null, null, null, null),
            REX,
            REX);
    assertThat(jump(wizard, "care[1]")).isEqualTo(moved("pets", "care[0].ask"));
  }

  @Test
  void aBarrierDoesNotBringBackTheAnswersOfAnEntryWhoseStepsAreAllLeftOut() {
    WizardDefinition<Pet> care = entry(s -> s.fields(Pet::vet).enabledWhen(p -> p.breed() != null));
    Wizard<Owner> wizard =
        start(
            withHub()
                .repeat("care", Owner::pets, care, Repeat.Builder::fixed)
                .step("end", Step.Builder::noReturn),
            new Pet("Rex", null, "Town vets", null));
    assertThat(next(wizard, 5)).isEqualTo(COMPLETED);
    assertThat(wizard.state().answers().pets()).containsExactly(REX);
  }

  @Test
  void aJumpPastAHubInAnEntryLeadsIntoItsUnfinishedPart() {
    record Street(List<Owner> owners) {}
    WizardDefinition<Street> street =
        WizardDefinition.createLinearWizard("street", Street.class)
            .repeat("owners", Street::owners, withHub().step("end").build())
            .build();
    Wizard<Street> wizard =
        Wizard.start(street, new Street(List.of(new Owner(null, List.of(REX)))));
    next(wizard);
    assertThat(jump(wizard, "owners[0].end"))
        .isEqualTo(moved("owners[0].pets", "owners[0].pets[0].ask"));
  }

  @Test
  void aBarrierDoesNotBringBackTheEntriesOfAHubThatABranchWentRound() {
    Wizard<Owner> wizard =
        start(
            withCare(
                    owner()
                        .step("town", s -> s.branch(o -> true, "care").next("pets"))
                        .repeat("pets", Owner::pets, entry(s -> s.fields(Pet::name))))
                .step("end", Step.Builder::noReturn),
            REX);
    assertThat(next(wizard, 2)).isEqualTo(moved("care", "end"));
    assertThat(wizard.navigation().parts("care")).isEmpty();
  }

  @Test
  void navigationListenersHearNothingOfAnEntryThatIsTurnedOff() {
    WizardDefinition<Pet> care = entry(s -> s.fields(Pet::vet).enabledWhen(p -> false));
    Wizard<Owner> wizard =
        start(
            owner()
                .step("pets", s -> s.fields(Owner::pets))
                .repeat("care", Owner::pets, care, r -> r.fixed().enabledWhen(o -> false)));
    wizard.onNavigation(navigation -> log.add("heard"));
    wizard.actions().addRow("pets");
    assertThat(log).isEmpty();
  }

  @Test
  void aBlankEntryStaysWhenTheMoveLeadsToItInAnotherHub() {
    WizardDefinition<Pet> pet = entry(s -> s.fields(Pet::name));
    Wizard<Owner> wizard =
        start(withCare(owner().taskList("tasks", "pets", "care").repeat("pets", Owner::pets, pet)));
    now(wizard.navigation().addEntry("pets"));
    assertThat(jump(wizard, "care[0]")).isEqualTo(moved("pets[0].ask", "care[0].ask"));
  }

  /** A form shows only what has a setter, but a step may name the public field too. */
  public static final class Cat {
    public String name;
    private String breed;

    public String getBreed() {
      return breed;
    }

    public void setBreed(String breed) {
      this.breed = breed;
    }
  }

  record Home(List<Cat> cats) {}

  @Test
  void anAnswerInAPublicFieldOfABeanKeepsItsEntry() {
    WizardDefinition<Cat> cat =
        WizardDefinition.createLinearWizard("cat", Cat.class)
            .step("name", s -> s.fields("name"))
            .build();
    Wizard<Home> wizard =
        Wizard.start(
            WizardDefinition.createLinearWizard("home", Home.class)
                .repeat("cats", Home::cats, cat)
                .build(),
            new Home(null));
    now(wizard.navigation().addEntry("cats"));
    set(wizard, "cats[0].name", "Tom");
    next(wizard);
    assertThat(wizard.state().data().cats()).extracting(c -> c.name).containsExactly("Tom");
  }
}
