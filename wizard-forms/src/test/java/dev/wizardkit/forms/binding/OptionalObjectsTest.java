package dev.wizardkit.forms.binding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.validation.BeanRules;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class OptionalObjectsTest {
  record Address(@NotBlank String street, @NotBlank String city, int floor, Boolean lift) {}

  record Note(@Size(max = 9) String text) {}

  record Stop(@NotBlank String name, @Valid Address address) {}

  record Order(
      @Valid Address billing,
      @Valid @NotNull Address home,
      @Valid Note note,
      @Size(max = 1) List<@Valid Stop> stops) {}

  private static final Order EMPTY = new Order(null, null, null, List.of());
  private static final Address BLANK = new Address("", null, 0, false);

  private static OneStep<Order> asking(String... fields) {
    return OneStep.of(Order.class, EMPTY, s -> s.fields(fields).validate(BeanRules.ofFields()));
  }

  private static void post(OneStep<Order> step, String object, String street, String floor) {
    step.form()
        .applyForm(
            "a",
            Map.of(
                object + ".street",
                List.of(street),
                object + ".city",
                List.of(""),
                object + ".floor",
                List.of(floor)));
  }

  private static Set<String> errors(Outcome outcome) {
    return outcome instanceof Outcome.Invalid invalid ? invalid.errors().keySet() : Set.of();
  }

  @Test
  void aPartlyFilledOneIsCheckedAndAnEmptiedOneIsNull() {
    OneStep<Order> step = asking("billing");
    post(step, "billing", "High St", "");
    assertThat(errors(step.next())).containsExactlyInAnyOrder("billing.city", "billing.floor");

    post(step, "billing", " ", "");
    assertThat(step.data().billing()).isNull();
    assertThat(step.next()).isInstanceOf(Outcome.Moved.class);
  }

  @Test
  void plainCodeEmptiesItTooAndRejectedTextStays() {
    OneStep<Order> step = asking("billing");
    step.wizard().actions().updateField("billing.street", "High St");
    step.form().applyValues("a", Map.of("billing.floor", "top"));
    step.wizard().actions().updateField("billing.street", "");

    assertThat(step.data().billing()).isNull();
    assertThat(errors(step.next())).containsExactly("billing.floor");
    assertThat(step.field("billing.floor").text()).isEqualTo("top");
    step.form().applyValues("a", Map.of("billing.floor", ""));
    assertThat(step.next()).isInstanceOf(Outcome.Moved.class);
  }

  @Test
  void aBlankOneThatTheRunStartedWithGoesOnNext() {
    OneStep<Order> step =
        OneStep.of(
            Order.class,
            new Order(BLANK, null, null, List.of()),
            s -> s.fields("billing").validate(BeanRules.ofFields()));

    assertThat(step.next()).isInstanceOf(Outcome.Moved.class);
    assertThat(step.data().billing()).isNull();
  }

  @Test
  void oneInARowIsLeftOutLikewise() {
    OneStep<Order> step = asking("stops");
    step.post("stops[0].name", "Bath");

    assertThat(step.next()).isInstanceOf(Outcome.Moved.class);
    assertThat(step.data().stops()).containsExactly(new Stop("Bath", null));
  }

  @Test
  void aRequiredOneShowsTheErrorsOfItsParts() {
    OneStep<Order> step =
        OneStep.of(
            Order.class,
            EMPTY,
            s -> s.fields("home").required("billing").validate(BeanRules.ofFields()));
    post(step, "home", "", "0");
    post(step, "billing", "", "0");

    assertThat(errors(step.next()))
        .containsExactlyInAnyOrder("home.street", "home.city", "billing.street", "billing.city");
  }

  @Test
  void aSectionsPartsAreAskedFor() {
    WizardDefinition<Address> address =
        WizardDefinition.createLinearWizard("address", Address.class)
            .step("street", s -> s.fields("street"))
            .build();
    Wizard<Order> wizard =
        Wizard.start(
            WizardDefinition.createLinearWizard("order", Order.class)
                .include("bill", Order::billing, address)
                .step("review")
                .validateEachStep(BeanRules.ofFields())
                .build(),
            EMPTY);
    wizard.actions().updateField("billing.street", "");

    assertThat(wizard.state().data().billing()).isNotNull();
    assertThat(errors(wizard.navigation().goNext().join())).containsExactly("billing.street");
  }

  @Test
  void anEntryLeavesOneOutAndItsListKeepsToItsSize() {
    WizardDefinition<Stop> stop =
        WizardDefinition.createLinearWizard("stop", Stop.class)
            .step("where", s -> s.fields("name", "address"))
            .build();
    Wizard<Order> wizard =
        Wizard.start(
            WizardDefinition.createLinearWizard("order", Order.class)
                .repeat("stops", Order::stops, stop)
                .step("review")
                .validateEachStep(BeanRules.ofFields())
                .build(),
            EMPTY);
    wizard.navigation().addEntry("stops").join();
    wizard.actions().updateFields(Map.of("stops[0].name", "Bath", "stops[0].address.city", ""));

    assertThat(wizard.navigation().goNext().join()).isInstanceOf(Outcome.Moved.class);
    assertThat(wizard.state().data().stops()).containsExactly(new Stop("Bath", null));
    assertThat(wizard.navigation().addEntry("stops").join()).isInstanceOf(Outcome.Refused.class);
  }

  @Test
  void oneThatIsValidWhenBlankStaysAnObject() {
    OneStep<Order> step = asking("note");
    step.post("note.text", "");

    assertThat(step.data().note()).isEqualTo(new Note(null));
  }
}
