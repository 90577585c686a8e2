package dev.wizardkit.forms.binding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.RejectedException;
import dev.wizardkit.core.ValidationResult;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The errors that an application's validators and hooks give: their words, and their place. */
class OwnErrorsTest {
  record Job(String title, String code) {}

  record Guest(String name, String email, List<Job> jobs) {}

  record Party(String host, List<Guest> guests) {}

  private final Map<String, String> texts = new HashMap<>();
  private final Binder binder =
      Binder.builder().messages((key, in) -> texts.get(in.getLanguage() + ":" + key)).build();

  private static Wizard<Party> start(WizardDefinition.Builder<Party> definition, Guest... guests) {
    return Wizard.builder(definition.build(), new Party("Ada", List.of(guests)))
        .locale(Locale.UK)
        .prefilled()
        .start();
  }

  private static WizardDefinition.Builder<Party> party() {
    return WizardDefinition.createLinearWizard("party", Party.class);
  }

  private static Wizard<Party> refused(String field, String message) {
    Wizard<Party> wizard =
        start(
            party()
                .step(
                    "a",
                    s ->
                        s.fields("host")
                            .validate((d, c) -> ValidationResult.error(field, message))));
    wizard.navigation().goNext().join();
    return wizard;
  }

  private String atHost(Wizard<?> wizard, Locale locale) {
    return binder.bind(wizard, locale).step().fields().get(0).errorTexts().get(0).atField();
  }

  @Test
  void aKeyIsShownInTheFormsLanguageAndStaysAKeyInTheSession() {
    texts.put("en:error.barred", "{{host}} cannot host");
    texts.put("fr:party.error.barred", "Refusé");
    Wizard<Party> wizard = refused("host", "error.barred");

    assertThat(atHost(wizard, Locale.UK)).isEqualTo("Ada cannot host");
    assertThat(atHost(wizard, Locale.FRANCE)).isEqualTo("Refusé");
    assertThat(wizard.validation().errors()).containsEntry("host", List.of("error.barred"));
  }

  @Test
  void aKeyServesTheWholeStepAndAFieldWithoutAControl() {
    texts.put("en:error.full", "We are full");
    for (String field : List.of("", "guests")) {
      assertThat(binder.bind(refused(field, "error.full")).step().errors())
          .containsExactly("We are full");
    }
  }

  @Test
  void aHooksRejectionMayBeAKey() {
    texts.put("en:error.declined", "Declined");
    Wizard<Party> wizard =
        start(
            party()
                .step("a", s -> s.fields("host"))
                .onComplete(
                    (data, ctx) -> {
                      throw new RejectedException("host", "error.declined");
                    }));
    wizard.navigation().goNext().join();
    assertThat(atHost(wizard, Locale.UK)).isEqualTo("Declined");
  }

  @Test
  void wordsAndUnknownKeysStayAsTheyAre() {
    for (String message : List.of("taken", "Taken.", "Taken. Sorry", "{{host}}")) {
      texts.put("en:" + message, "Something else");
      assertThat(atHost(refused("host", message), Locale.UK)).isEqualTo(message);
    }
    assertThat(atHost(refused("host", "error.none"), Locale.UK)).isEqualTo("error.none");
  }

  private Wizard<Party> onHubWithErrorAt(String field) {
    WizardDefinition<Job> job =
        WizardDefinition.createLinearWizard("job", Job.class)
            .step("title", s -> s.fields("title"))
            .step("code", s -> s.fields("code"))
            .build();
    WizardDefinition<Guest> guest =
        WizardDefinition.createLinearWizard("guest", Guest.class)
            .step("name", s -> s.fields("name"))
            .step("email", s -> s.fields("email"))
            .repeat("jobs", Guest::jobs, job)
            .build();
    Wizard<Party> wizard =
        start(
            party()
                .repeat("guests", Party::guests, guest, r -> r.label(Guest::name))
                .configureStep(
                    "guests",
                    s -> s.validate((d, c) -> ValidationResult.error(field, "error.twice"))),
            new Guest("Bob", "b@example.com", List.of()),
            new Guest("Cy", "b@example.com", List.of(new Job("Cook", "7"))));
    assertThat(wizard.navigation().goNext().join()).isInstanceOf(Outcome.Invalid.class);
    return wizard;
  }

  @Test
  void anEntryWithAnErrorIsNotCalledDoneAndOpensAtTheField() {
    texts.put("en:Guest.email.label", "Email of {{name}}");
    texts.put("en:error.twice", "is used twice");
    Wizard<Party> wizard = onHubWithErrorAt("guests[1].email");
    BoundWizard form = binder.bind(wizard);
    List<Hub.Item> items = form.hub().orElseThrow().items();
    assertThat(items).extracting(Hub.Item::statusText).containsExactly("Done", "Needs a change");
    assertThat(items.get(1).errors()).containsExactly("Email of Cy is used twice");

    assertThat(wizard.navigation().goToStep("guests[1]").join())
        .isEqualTo(new Outcome.Moved("guests", "guests[1].email"));
    assertThat(form.step().fields().get(0).errors()).containsExactly("is used twice");
    wizard.actions().updateField("guests[1].email", "c@example.com");
    assertThat(wizard.validation().errors()).isEmpty();
  }

  @Test
  void anErrorInANestedEntryLeadsAllTheWayDown() {
    Wizard<Party> wizard = onHubWithErrorAt("guests[1].jobs[0].code");
    wizard.navigation().goToStep("guests[1]").join();
    assertThat(wizard.state().currentStepId()).isEqualTo("guests[1].jobs[0].code");
    assertThat(wizard.validation().errors()).containsOnlyKeys("guests[1].jobs[0].code");
  }

  @Test
  void otherEntriesAndStepsOpenWithoutTheError() {
    Map.of("guests[0]", "guests[0].name", "guests[1].name", "guests[1].name")
        .forEach(
            (asked, opened) -> {
              Wizard<Party> wizard = onHubWithErrorAt("guests[1].email");
              wizard.navigation().goToStep(asked).join();
              assertThat(wizard.state().currentStepId()).isEqualTo(opened);
              assertThat(wizard.validation().errors()).isEmpty();
            });
  }
}
