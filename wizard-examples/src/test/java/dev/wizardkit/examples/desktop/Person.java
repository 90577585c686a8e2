package dev.wizardkit.examples.desktop;

import dev.wizardkit.core.Step;
import dev.wizardkit.core.WizardDefinition;
import java.time.LocalDate;
import java.util.function.Consumer;

/** The data of the tests' small wizards. */
record Person(String name, String city, LocalDate born) {
  /** The steps "who" (name, born) and "where" (city), with more for the first. */
  static WizardDefinition.Builder<Person> wizard(Consumer<Step.Builder<Person>> who) {
    return WizardDefinition.createLinearWizard("person", Person.class)
        .step("who", s -> who.accept(s.fields("name", "born").required("name")))
        .step("where", s -> s.fields("city"));
  }

  static WizardDefinition<Person> plain() {
    return wizard(s -> {}).build();
  }
}
