package com.example.models;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.binding.Binder;
import dev.wizardkit.forms.binding.BoundWizard;
import dev.wizardkit.forms.drafts.DraftFormat;
import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.validation.BeanRules;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelsTest {
  @ParameterizedTest
  @ValueSource(
      classes = {
        LombokModels.Immutable.class,
        LombokModels.Built.class,
        LombokModels.Mutable.class,
        LombokModels.Fluent.class,
        LombokModels.Inherited.class,
        NonNull.class,
        Defaults.class,
        Variables.class,
        Properties.class,
        WithValueClass.class
      })
  <T> void isDescribedTypedValidatedSavedRestoredAndCompleted(Class<T> type) {
    WizardDefinition<T> definition =
        WizardDefinition.createLinearWizard("order", type)
            .step("a", s -> s.fields("name", "isUrgent", "lines", "billing"))
            .validateEachStep(BeanRules.ofFields())
            .build();
    Binder.standard().check(definition);
    Wizard<T> wizard = Wizard.start(definition, definition.emptyData());
    BoundWizard form = Binder.standard().bind(wizard);
    form.addRow("a", "lines");
    assertEquals("1", form.step().field("lines[0].qty").orElseThrow().text());

    form.applyValues("a", Map.of("name", "Al", "lines[0].qty", "2", "billing.city", "Bath"));
    assertInstanceOf(Outcome.Stayed.class, form.applyValues("a", Map.of("name", "")));
    Outcome.Invalid invalid =
        assertInstanceOf(Outcome.Invalid.class, wizard.navigation().goNext().join());
    assertEquals(Set.of("name", "lines[0].product", "billing.street"), invalid.errors().keySet());

    form.applyValues(
        "a",
        Map.of("name", "Ada", "isUrgent", "yes", "lines[0].product", "Ink", "billing.city", ""));
    Wizard<T> resumed = restored(wizard);
    assertInstanceOf(Outcome.Completed.class, resumed.navigation().goNext().join());
    T answers = resumed.state().answers();
    Map.of("name", "Ada", "isUrgent", true, "lines[0].product", "Ink", "lines[0].qty", 2)
        .forEach((path, value) -> assertEquals(value, definition.read(answers, path)));
    assertNull(definition.read(answers, "billing"));
  }

  @Test
  void aSealedKotlinTypeHasTheFieldsOfWhatItHolds() {
    WizardDefinition<Owner> definition = KotlinModelsKt.ownerWizard();
    Wizard<Owner> wizard = Wizard.start(definition, new Owner(new Dog("")));
    Binder.standard().bind(wizard).applyValues("pet", Map.of("pet.breed", "Pug"));

    assertEquals(new Owner(new Dog("Pug")), restored(wizard).state().data());
    Owner alone = new Owner(NoPet.INSTANCE);
    assertEquals(alone, restored(Wizard.start(definition, alone)).state().data());
  }

  private static <T> Wizard<T> restored(Wizard<T> wizard) {
    DraftFormat<T> format = DraftFormat.of(wizard.definition());
    format.check();
    DraftKey key = new DraftKey(DraftKey.DEFAULT_TENANT, wizard.definition().id(), "1");
    return Wizard.builder(wizard.definition(), wizard.state().data())
        .restore(format.read(key, format.write(key, wizard.snapshot())));
  }
}
