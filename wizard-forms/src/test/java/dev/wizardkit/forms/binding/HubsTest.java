package dev.wizardkit.forms.binding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Repeat;
import dev.wizardkit.core.ValidationResult;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.validation.BeanRules;
import jakarta.validation.constraints.Size;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;

class HubsTest {
  record Pet(String kind, String breed, boolean ill, String vet) {}

  record Owner(@Size(min = 1) List<Pet> pets) {}

  private final Map<String, String> bundle = new HashMap<>();
  private Wizard<?> wizard;
  private BoundWizard form;

  private <T> void start(WizardDefinition.Builder<T> builder) {
    WizardDefinition<T> definition = builder.build();
    wizard = Wizard.builder(definition, definition.emptyData()).locale(Locale.ENGLISH).start();
    form = Binder.builder().messages((key, locale) -> bundle.get(key)).build().bind(wizard);
  }

  private void next(Map<String, ?> values) {
    form.applyValues(wizard.state().currentStepId(), values);
    wizard.navigation().goNext().join();
  }

  private void household(String... names) {
    start(Households.household());
    next(Map.of("town", "Leeds"));
    for (String name : names) {
      wizard.navigation().addEntry("members").join();
      next(Map.of(wizard.state().currentStepId(), name));
    }
  }

  private void startAJobOfAda() {
    household();
    wizard.navigation().addEntry("members").join();
    next(Map.of("members[0].name", "Ada", "members[0].works", true, "members[0].pin", "4711"));
    wizard.navigation().addEntry("members[0].jobs").join();
  }

  private List<String> outline() {
    return form.outline().items().stream().map(Outline.Item::title).toList();
  }

  @Test
  void aShortTitleNamesAStepWhoseQuestionStaysItsHeading() {
    bundle.put("kind.label", "What kind of pet is it?");
    bundle.put("step.kind.shortTitle", "Species");
    start(
        WizardDefinition.createLinearWizard("clinic", Pet.class)
            .step("kind", s -> s.fields(Pet::kind)));

    assertThat(form.step().heading()).isEqualTo("What kind of pet is it?");
    assertThat(form.stepTitle("kind")).isEqualTo("Species");
    assertThat(outline()).containsExactly("Species");
  }

  @Test
  void aHubInAnEntryQuotesThatEntryInItsButtonAndItsNote() {
    bundle.put("step.members.jobs.add", "Add a job for {{name}}");
    bundle.put("step.members.jobs.empty", "{{name}} has no job yet.");
    startAJobOfAda();
    wizard.navigation().goPrevious().join();

    assertThat(form.hub().orElseThrow().addLabel()).isEqualTo("Add a job for Ada");
    assertThat(form.hub().orElseThrow().note()).isEqualTo("Ada has no job yet.");
  }

  @Test
  void theOutlineNamesAnExitOnlyOnceTheUserIsOnIt() {
    start(
        WizardDefinition.createLinearWizard("clinic", Pet.class)
            .step("ill", s -> s.fields(Pet::ill))
            .step("turnedAway", s -> s.exit().enabledWhen(pet -> !pet.ill()))
            .step("vet", s -> s.fields(Pet::vet)));
    assertThat(outline()).containsExactly("Ill", "Depends on your answers");

    next(Map.of());
    assertThat(outline()).containsExactly("Ill", "Turned away");
    wizard.navigation().goPrevious().join();
    assertThat(outline()).containsExactly("Ill", "Depends on your answers");
  }

  @Test
  void aHubListsItsEntriesAndTakesNoValues() {
    household("Ada");
    wizard.navigation().addEntry("members").join();
    form.applyValues("members[1].name", Map.of("members[1].works", true));
    wizard.navigation().goPrevious().join();
    form.applyForm("members", Map.of("members[0].name", List.of("Eve")));

    assertThat(form.step().fields()).isEmpty();
    assertThat(form.hub().orElseThrow().addLabel()).isEqualTo("Add member");
    assertThat(form.hub().orElseThrow().items())
        .extracting(Hub.Item::label, Hub.Item::statusText, Hub.Item::openLabel)
        .containsExactly(
            tuple("Ada", "Done", "Change"), tuple("Member 2", "In progress", "Continue"));
  }

  @Test
  void anEntryIsRemovedByItsPermanentIdAndOnlyOnce() {
    household("Ada", "Bob", "Cy");
    List<Hub.Item> before = form.hub().orElseThrow().items();
    form.removeEntry(before.get(0).permanentId());
    form.removeEntry(before.get(1).permanentId());

    assertThat(form.removeEntry(before.get(0).permanentId())).isInstanceOf(Outcome.Refused.class);
    assertThat(form.hub().orElseThrow().items()).extracting(Hub.Item::label).containsExactly("Cy");
  }

  @Test
  void anErrorAcrossEntriesNamesItsEntry() {
    household("Ada", "Ada");
    next(Map.of());

    assertThat(form.step().errors()).containsExactly("Ada: Name is in the list twice");
    assertThat(form.hub().orElseThrow().items())
        .extracting(Hub.Item::errors)
        .containsExactly(List.of(), List.of("Name is in the list twice"));
  }

  @Test
  void keysHaveNoIndex() {
    bundle.put("step.members.jobs.entry", "Post");
    bundle.put("step.members.add", "Add someone");
    bundle.put("step.members.jobs.employer.title", "Who pays?");
    bundle.put("job.step.pay.title", "How much?");
    bundle.put("members.jobs.employer.label", "Firm");
    startAJobOfAda();

    assertThat(form.caption(form.step().stepId())).contains("Ada – Post 1");
    assertThat(form.step().title()).isEqualTo("Who pays?");
    assertThat(form.step().fields().get(0).label()).isEqualTo("Firm");
    assertThat(form.stepTitle("members[0].jobs[0].pay")).isEqualTo("How much?");
    assertThat(form.hub("members").orElseThrow().addLabel()).isEqualTo("Add someone");
  }

  @Test
  void theReviewGoesByEntryAndKeepsSecrets() {
    startAJobOfAda();
    next(Map.of("members[0].jobs[0].employer", "Mill"));
    next(Map.of("members[0].jobs[0].pay", "12"));
    next(Map.of());
    next(Map.of());

    assertThat(form.review().sections())
        .extracting(Review.Section::title)
        .containsExactly(null, "Ada", "Ada – Mill");
    assertThat(form.review().toString()).doesNotContain("4711");
    assertThat(form.values())
        .hasToString(
            "{town=Leeds, members=[{name=Ada, works=true, jobs=[{employer=Mill, pay=12, payslip=null}]}]}");
  }

  @Test
  void aTaskListSaysWhatCannotStartYet() {
    start(Households.application());

    assertThat(form.hub().orElseThrow().items())
        .extracting(Hub.Item::label, Hub.Item::statusText, Hub.Item::openLabel)
        .containsExactly(
            tuple("Contact", "Not started", "Start"),
            tuple("Members", "Not started", "Start"),
            tuple("Declaration", "Cannot start yet", null));
    assertThat(outline()).containsExactly("Tasks", "Review");
  }

  @Test
  void eachRowIsDescribedByItsOwnRules() {
    start(
        WizardDefinition.createLinearWizard("owner", Owner.class)
            .step(
                "pets",
                s ->
                    s.rows(
                        Owner::pets,
                        row ->
                            row.required(Pet::vet)
                                .showWhen(Pet::vet, Pet::ill)
                                .options(Pet::breed, pet -> List.of("wild " + pet.kind())))));
    form.applyValues(
        "pets",
        Map.of(
            "pets",
            List.of(
                Map.of("kind", "cat"),
                Map.of("kind", "dog", "ill", true, "breed", "wild dog", "vet", "Jo"))));

    assertThat(form.step().field("pets[0].vet")).isEmpty();
    assertThat(form.step().field("pets[1].vet").orElseThrow().description().required()).isTrue();
    assertThat(form.step().field("pets[1].breed").orElseThrow().kind()).isEqualTo(FieldKind.CHOICE);
    assertThat(((Owner) wizard.state().data()).pets().get(1))
        .isEqualTo(new Pet("dog", "wild dog", true, "Jo"));
  }

  @Test
  void aHubIsOneItemOfTheOutlineWithThePlaceInItsPartApart() {
    startAJobOfAda();

    assertThat(outline()).containsExactly("Home", "Members", "Review");
    assertThat(form.outline().position()).isEqualTo(2);
    assertThat(form.outline().placeInPart()).isEqualTo("Job 1: page 1 of 2");
  }

  @Test
  void theOutlineNamesABranchOnlyOnceItIsChosen() {
    WizardDefinition<Households.Note> note =
        WizardDefinition.createLinearWizard("note", Households.Note.class)
            .step("text", s -> s.fields(Households.Note::text))
            .build();
    record Visit(boolean ill, Households.Note symptoms) {}
    start(
        WizardDefinition.createLinearWizard("visit", Visit.class)
            .step("health", s -> s.fields(Visit::ill).branch(Visit::ill, "symptoms"))
            .step("diet")
            .step("walks", s -> s.next("review"))
            .include("symptoms", Visit::symptoms, note)
            .step("review"));

    assertThat(outline()).containsExactly("Health", "Depends on your answers", "Review");
    next(Map.of());
    assertThat(outline()).containsExactly("Health", "Diet", "Walks", "Review");
  }

  @Test
  void thePlaceInAPartHasNoTotalWhileAnAnswerCouldChangeIt() {
    household();
    wizard.navigation().addEntry("members").join();
    assertThat(form.outline().placeInPart()).isEqualTo("Member 1: page 1");

    next(Map.of("members[0].name", "Ada", "members[0].works", true));
    assertThat(form.outline().placeInPart()).isEqualTo("Ada: page 2 of 2");
  }

  @Test
  void insideATaskListThePlaceAndThePercentageCountTheTasks() {
    start(Households.application());
    wizard.navigation().goToStep("contact").join();
    assertThat(form.outline().placeInPart()).isEqualTo("0 of 3 sections done");

    next(Map.of("contact.text", "By post"));
    assertThat(form.outline().percent()).isEqualTo(20);
    wizard.navigation().goToStep("members").join();
    wizard.navigation().addEntry("members").join();
    assertThat(form.outline().placeInPart()).isEqualTo("Member 1: page 1 · 1 of 3 sections done");
  }

  @Test
  void anEarlyExitIsNotShownAsNearlyFinished() {
    start(
        WizardDefinition.createLinearWizard("clinic", Pet.class)
            .step("health", s -> s.fields(Pet::ill))
            .step("tooIll", s -> s.exit().enabledWhen(Pet::ill))
            .step("kind")
            .step("breed")
            .step("review"));
    next(Map.of("ill", true));

    assertThat(form.outline().percent()).isEqualTo(20);
  }

  @Test
  void theReviewHeadsASectionOnceThoughARepeatLiesWithinIt() {
    record Flat(String street, List<Pet> pets, String remarks) {}
    record Let(Flat flat) {}
    WizardDefinition<Pet> pet =
        WizardDefinition.createLinearWizard("pet", Pet.class)
            .step("kind", s -> s.fields("kind"))
            .build();
    WizardDefinition<Flat> flat =
        WizardDefinition.createLinearWizard("flat", Flat.class)
            .step("street", s -> s.fields("street"))
            .repeat("pets", Flat::pets, pet, r -> r.label(Pet::kind))
            .step("remarks", s -> s.fields("remarks"))
            .build();
    start(
        WizardDefinition.createLinearWizard("let", Let.class)
            .include("flat", Let::flat, flat)
            .step("review"));
    next(Map.of());
    wizard.navigation().addEntry("flat.pets").join();
    next(Map.of("flat.pets[0].kind", "Cat"));
    next(Map.of());
    next(Map.of());

    assertThat(form.review().sections())
        .extracting(Review.Section::title, section -> section.steps().size())
        .containsExactly(tuple("Flat", 3), tuple("Cat", 1));
  }

  @Test
  void anErrorOnTheWholeListDoesNotWarnOfTheEntriesQuotations() {
    bundle.put("Pet.vet.label", "Who treats the {{kind}}?");
    start(
        owner(r -> {})
            .configureStep(
                "pets",
                s -> s.validate((owner, ctx) -> ValidationResult.error("pets", "No pets"))));
    wizard.navigation().goNext().join();
    List<String> warnings = new ArrayList<>();
    Logger log = Logger.getLogger(QuotedAnswers.class.getName());
    log.setFilter(entry -> !warnings.add(entry.getMessage()));
    try {
      assertThat(form.step().errors()).containsExactly("No pets");
    } finally {
      log.setFilter(null);
    }
    assertThat(warnings).isEmpty();
  }

  private static WizardDefinition.Builder<Owner> owner(
      Consumer<Repeat.Builder<Owner, Pet>> settings) {
    WizardDefinition<Pet> pet =
        WizardDefinition.createLinearWizard("pet", Pet.class)
            .step("vet", s -> s.fields(Pet::vet))
            .build();
    return WizardDefinition.createLinearWizard("owner", Owner.class)
        .repeat("pets", Owner::pets, pet, settings)
        .step("review");
  }

  @Test
  void anEmptyFixedHubDoesNotAskForAnEntry() {
    start(owner(r -> r.fixed()).validateEachStep(BeanRules.ofFields()));
    wizard.navigation().goNext().join();

    assertThat(form.hub().orElseThrow().note()).isEqualTo("There is nothing on this list.");
    assertThat(form.step().errors())
        .containsExactly("You cannot continue while this list is empty");
  }

  @Test
  void theNameOfARowQuotesOnAHub() {
    bundle.put("pets.row.label", "{{size}} pet");
    start(owner(r -> {}).value("size", owner -> "small"));

    assertThat(form.hub().orElseThrow().addLabel()).isEqualTo("Add small pet");
  }

  @Test
  void aLaterStepsErrorOnAnEntrysFieldQuotesThatEntry() {
    bundle.put("Pet.vet.label", "The vet of {{vet}}");
    start(
        owner(r -> {})
            .configureStep(
                "review",
                s ->
                    s.validate(
                        (owner, ctx) -> ValidationResult.error("pets[0].vet", "has retired"))));
    wizard.navigation().addEntry("pets").join();
    next(Map.of("pets[0].vet", "Soho"));
    next(Map.of());
    next(Map.of());

    assertThat(form.step().stepId()).isEqualTo("review");
    assertThat(form.step().errors()).containsExactly("The vet of Soho has retired");
  }
}
